#version 330 core
#extension GL_GOOGLE_include_directive : require
// Colours each pixel by how much two pictures differ there. The third layer is a row with the colour of each level.

#include "difference.glsl"

uniform vec2 origin; // Where the pictures start in the target.

out vec4 color;

void main()
{
    color = texelFetch(layers[2], ivec2(differenceAt(ivec2(gl_FragCoord.xy - origin)).level, 0), 0);
}
