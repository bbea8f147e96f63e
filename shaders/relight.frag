#version 330 core
#extension GL_GOOGLE_include_directive : require
// The lighting pass: lights what surface_buffer.frag stored, without drawing the mesh.

#include "variant.glsl"
#include "stage_lighting.glsl"

uniform sampler2D layers[8];

out vec4 color;

#define LAYER(index, stored) ((stored) ? texelFetch(layers[index], ivec2(gl_FragCoord.xy), 0) : vec4(1))

void main()
{
    vec4 positionAndMaterial = LAYER(0, true);
    if (positionAndMaterial.w == 0.0) {
        discard;
    }
    vec4 normalAndShininess = LAYER(1, true);

    SurfacePoint point;
    point.position = positionAndMaterial.xyz;
    point.material = int(positionAndMaterial.w) - 1;
    point.normal = normalAndShininess.xyz;
    point.shininessMap = normalAndShininess.w;
    point.maps.diffuse = LAYER(2, USES(DIFFUSE_MAP)).rgb;
    point.maps.ambient = USES(AMBIENT_MAP) ? LAYER(3, true).rgb : point.maps.diffuse;
    point.maps.specular = LAYER(4, USES(SPECULAR_MAP)).rgb;
    point.maps.emissive = LAYER(5, USES(EMISSIVE_MAP)).rgb;
    point.color1 = LAYER(6, VERTEX_COLORS != 0);
    point.color2 = LAYER(7, VERTEX_COLORS != 0);
    color = vec4(colorAt(point, termsAt(point)), 1);
}
