#version 330 core
#extension GL_GOOGLE_include_directive : require
// Draws the edges of the triangles in a grey that shows on most colours. The colour is premultiplied.

#define VARYING in
#include "variant.glsl"
#include "varyings.glsl"

uniform float farthest;

out vec4 color;

void main()
{
    gl_FragDepth = -vertex.position.z / farthest - 0.001; // An edge lies just in front of its own triangles.
    color = vec4(vec3(0.72), 1) * 0.3;
}
