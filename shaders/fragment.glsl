// Reads the maps at a fragment of the mesh, as core/render/draw/map_textures.cpp binds them.

#define VARYING in
#include "varyings.glsl"
#include "relief.glsl"

uniform sampler2D maps[8];
uniform vec4 mapPlacement[8]; // Scale in xy, offset in zw.
uniform vec4 mapAxes[8];      // The rotation's cosine and sine in xy. z is 1 for the second UV set, w for flipped green.
uniform vec3 alphaRules;      // The cut-off or -1; 1 for vertex alpha; 1 for a single-sided material.
uniform bool hasAmbientMap;
uniform vec2 strengths; // Of the normal and the bump map; 0 where there is none.
uniform float farthest;

// From this alpha on, a fragment of a cut-out is drawn with the solid parts.
const float solidAlpha = 0.999;

#define ON_SECOND_UVS(slot) (SECOND_UVS != 0 && mapAxes[slot].z != 0.0)
#define TURN(slot) (ROTATED_MAPS != 0 ? mapAxes[slot].xy : vec2(1, 0))
#define SCALED(slot) ((ON_SECOND_UVS(slot) ? vertex.secondUv : vertex.uv) * mapPlacement[slot].xy)
#define PLACED(slot) (turned(SCALED(slot), TURN(slot)) + mapPlacement[slot].zw)
#define SAMPLED(slot) (USES(slot) ? texture(maps[slot], PLACED(slot)) : vec4(1))

vec3 mappedNormal(vec3 normal)
{
    vec3 local = vec3(0, 0, 1);
    if (USES(NORMAL_MAP) && strengths.x != 0.0) {
        vec3 texel = SAMPLED(NORMAL_MAP).xyz;
        local = storedNormal(mapAxes[NORMAL_MAP].w != 0.0 ? greenFlipped(texel) : texel, TURN(NORMAL_MAP), strengths.x);
    }
    if (USES(BUMP_MAP) && strengths.y != 0.0) {
        local.xy -= bumpSlope(maps[BUMP_MAP], PLACED(BUMP_MAP), mapPlacement[BUMP_MAP].xy, TURN(BUMP_MAP), strengths.y) * local.z;
    }
    bool onSecondUvs = strengths.x != 0.0 ? ON_SECOND_UVS(NORMAL_MAP) : ON_SECOND_UVS(BUMP_MAP);
    return tilted(normal, onSecondUvs ? tangentAlong(vertex.secondUv, vertex.position, normal) : vertex.tangent, local);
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

// All that multiplies the material's opacity.
float alphaHere()
{
    float alpha = SAMPLED(DIFFUSE_MAP).a * SAMPLED(OPACITY_MAP).r;
    if (ALPHA_RULES != 0) {
        alpha *= alphaRules.y != 0.0 ? clamp(vertex.alpha, 0.0, 1.0) : 1.0;
        alpha = alphaRules.x >= 0.0 ? step(alphaRules.x, alpha) : alpha;
        alpha *= gl_FrontFacing ? 1.0 : 1.0 - alphaRules.z;
    }
    return alpha;
}

// Depth is linear, so a close near plane costs no precision. A back face yields to a front face that it coincides
// with: it is pushed back by more than the rasteriser's rounding can move either.
float depthHere()
{
    float depth = -vertex.position.z / farthest;
    float rounding = fwidth(depth) / 32.0 + 2e-6;
    return min(gl_FrontFacing ? depth : depth + rounding, 0.999999); // 1 stands for no surface.
}
