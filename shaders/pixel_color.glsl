// Turns the terms of stage_lighting.glsl into a pixel, with the maps and the reflection.

#if REFLECTIONS
#include "reflection.glsl"
#include "environment.glsl"
#endif

// The alpha is the material's opacity there, without what its maps and vertices multiply that by.
vec4 colorAt(SurfacePoint point, Terms terms, Switches switches)
{
    Terms maps = mapsAt(point, switches);
    vec3 color = summed(terms, maps, switches);
    vec3 shine = mappedHighlight(terms, maps, switches);
#if REFLECTIONS && (TERM == 0 || TERM == 5)
    vec4 texel = materialTexel(point.material, 4);
    Mirror mirror = Mirror(texel.x, texel.y, texel.z, texel.w);
    vec3 share = mirrorShare(mirror, switches, point.maps.specular, point.position, point.normal);
    vec3 seen = environmentAlong(mirrorDirection(switches, point.position, point.normal), mirror.blur);
    vec3 reflection = mirrored(seen, share, switches, surfaceAt(point));
    color = TERM == 5 ? reflection : withReflection(color, reflection, share, switches);
    shine += reflection;
#endif
    float opacity = materialTexel(point.material, 1).a;
    if (OVER_ALPHA != 0 && (int(materialTexel(point.material, 0).a) & 256) != 0) {
        opacity = opacityUnder(shine, opacity, switches);
    }
    return vec4(TERM == 6 ? 0.5 * point.normal + 0.5 : onScreen(color, switches), opacity);
}
