// Reads the maps at a fragment of the mesh, as core/render/passes/map_textures.cpp binds them.

#define VARYING in
#include "varyings.glsl"
#include "relief.glsl"

uniform sampler2D maps[8];
uniform vec4 mapPlacement[8]; // Scale in xy, offset in zw.
uniform bool hasAmbientMap;
uniform vec2 strengths; // Of the normal and the bump map; 0 where there is none.
uniform float farthest;

// From this alpha on, a fragment of a cut-out is drawn with the solid parts.
const float solidAlpha = 0.999;

#define PLACED(slot) (vertex.uv * mapPlacement[slot].xy + mapPlacement[slot].zw)
#define SAMPLED(slot) (USES(slot) ? texture(maps[slot], PLACED(slot)) : vec4(1))

vec3 mappedNormal(vec3 normal)
{
    vec3 local = vec3(0, 0, 1);
    if (USES(NORMAL_MAP) && strengths.x != 0.0) {
        local = (2.0 * SAMPLED(NORMAL_MAP).xyz - 1.0) * vec3(strengths.xx, 1);
    }
    if (USES(BUMP_MAP) && strengths.y != 0.0) {
        local.xy -= bumpSlope(maps[BUMP_MAP], PLACED(BUMP_MAP), mapPlacement[BUMP_MAP].xy, strengths.y) * local.z;
    }
    return tilted(normal, vertex.tangent, local);
}

SurfacePoint pointHere()
{
    SurfacePoint point;
    point.position = vertex.position;
    point.normal = unitOrZero(vertex.normal);
    if (USES(NORMAL_MAP) || USES(BUMP_MAP)) {
        point.normal = mappedNormal(point.normal);
    }
    point.normal *= gl_FrontFacing ? 1.0 : -1.0;
    point.material = vertex.material;
    point.color1 = vertex.color1;
    point.color2 = vertex.color2;
    point.maps.emissive = SAMPLED(EMISSIVE_MAP).rgb;
    point.maps.diffuse = SAMPLED(DIFFUSE_MAP).rgb;
    point.maps.ambient = USES(AMBIENT_MAP) && hasAmbientMap ? SAMPLED(AMBIENT_MAP).rgb : point.maps.diffuse;
    point.maps.specular = SAMPLED(SPECULAR_MAP).rgb;
    point.shininessMap = SAMPLED(SHININESS_MAP).r;
    return point;
}

float mapAlphaHere()
{
    return SAMPLED(DIFFUSE_MAP).a * SAMPLED(OPACITY_MAP).r;
}

// Depth is linear, so a close near plane costs no precision. A back face yields to a front face that it coincides
// with: it is pushed back by more than the rasteriser's rounding can move either.
float depthHere()
{
    float depth = -vertex.position.z / farthest;
    float rounding = fwidth(depth) / 32.0 + 2e-6;
    return min(gl_FrontFacing ? depth : depth + rounding, 0.999999); // 1 stands for no surface.
}
