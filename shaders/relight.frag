#version 330 core
#extension GL_GOOGLE_include_directive : require
// The lighting pass: lights what g_buffer.frag stored, without drawing the mesh.
// Panes that differ only in their switches are lit in one pass, so that the compiler shares what they have in common.

#include "variant.glsl"
#include "stage_lighting.glsl"
#include "pixel_color.glsl"

uniform sampler2D layers[8];
uniform vec4 pixelToView; // Scale in xy, offset in zw. In a perspective view, it gives the point at a depth of 1.
uniform bool perspective;

layout(location = 0) out vec4 colors[PANES];

#define LAYER(index, stored) ((stored) ? texelFetch(layers[index], ivec2(gl_FragCoord.xy), 0) : vec4(1))
#define PANE(index, switches) colors[index] = vec4(colorAt(point, termsAt(point, switches), switches).rgb, 1);

vec3 positionFrom(vec4 stored)
{
    vec2 onRay = (gl_FragCoord.xy * pixelToView.xy + pixelToView.zw) * (perspective ? -stored.x : 1.0);
    return vec3(COMPACT != 0 ? onRay : stored.zw, stored.x);
}

void main()
{
    vec4 positionAndShininess = LAYER(0, true);
    vec4 normalAndMaterial = LAYER(1, true);

    SurfacePoint point;
    point.position = positionFrom(positionAndShininess);
    point.material = int(normalAndMaterial.w) - 1;
    point.normal = normalAndMaterial.xyz;
    point.shininessMap = USES(SHININESS_MAP) ? positionAndShininess.y : 1.0;
    point.maps.diffuse = LAYER(2, USES(DIFFUSE_MAP)).rgb;
    point.maps.ambient = USES(AMBIENT_MAP) ? LAYER(3, true).rgb : point.maps.diffuse;
    point.maps.specular = LAYER(4, USES(SPECULAR_MAP)).rgb;
    point.maps.emissive = LAYER(5, USES(EMISSIVE_MAP)).rgb;
    point.color1 = LAYER(6, VERTEX_COLORS != 0);
    point.color2 = LAYER(7, VERTEX_COLORS != 0);
    EACH_PANE
}
