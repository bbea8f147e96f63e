#version 330 core
#extension GL_GOOGLE_include_directive : require
// Takes the mesh to view space, and lights its vertices in a per-vertex pane.

#include "variant.glsl"
#define VARYING out
#include "varyings.glsl"
#if PER_VERTEX
#include "stage_lighting.glsl"
#endif

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in uint material;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec4 tangent;
layout(location = 5) in vec4 color1;
layout(location = 6) in vec4 color2;
layout(location = 7) in vec2 secondUv;
layout(location = 8) in float alpha;

uniform mat4 meshToView;
uniform mat3 normalToView;
uniform mat4 viewToClip;

vec4 workingColor(vec4 color)
{
    return LINEAR != 0 ? vec4(decodeSrgb(color.rgb), color.a) : color;
}

void main()
{
    SurfacePoint point;
    point.position = (meshToView * vec4(position, 1)).xyz;
    point.normal = normalToView * normal;
    point.material = int(material);
    point.color1 = workingColor(color1);
    point.color2 = workingColor(color2);
    point.shininessMap = 1.0;

    gl_Position = viewToClip * vec4(point.position, 1);
    vertex.position = point.position;
    vertex.normal = point.normal;
    vertex.uv = uv;
    vertex.secondUv = secondUv;
    vertex.alpha = alpha;
    vertex.tangent = vec4(normalToView * tangent.xyz, tangent.w);
    vertex.color1 = point.color1;
    vertex.color2 = point.color2;
    vertex.material = point.material;

#if PER_VERTEX
    Terms front = termsAt(point, Switches(SWITCHES));
    point.normal = -point.normal;
    Terms back = termsAt(point, Switches(SWITCHES));
    vertex.emissive = front.emissive;
    vertex.frontAmbient = front.ambient;
    vertex.frontDiffuse = front.diffuse;
    vertex.frontSpecular = front.specular;
    vertex.backAmbient = back.ambient;
    vertex.backDiffuse = back.diffuse;
    vertex.backSpecular = back.specular;
#endif
}
