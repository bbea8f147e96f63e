// Lights a point with the stage's lights and materials, as core/render/draw/gpu_lighting.cpp uploads them.

#include "term_alone.glsl"

layout(std140) uniform Lights
{
    GpuLight lights[MAX_LIGHTS];
};
uniform int lightCount;
uniform vec3 sceneAmbient;
uniform sampler2D materials;

const int materialsPerRow = 256;
const int texelsPerMaterial = 5;

vec4 materialTexel(int material, int texel)
{
    return texelFetch(materials, ivec2(material % materialsPerRow * texelsPerMaterial + texel, material / materialsPerRow), 0);
}



vec3 sourcedColor(vec3 own, int source, SurfacePoint point)
{
    vec4 vertexColor = source == 1 ? point.color1 : point.color2;
    return VERTEX_COLORS != 0 && source != 0 && vertexColor.a > 0.5 ? clamp(vertexColor.rgb, 0.0, largest) : own;
}

Surface surfaceAt(SurfacePoint point)
{
    vec4 ambientAndFlags = materialTexel(point.material, 0);
    vec4 specularAndIntensity = materialTexel(point.material, 2);
    vec4 emissiveAndShininess = materialTexel(point.material, 3);
    int flags = int(ambientAndFlags.a);

    Surface surface;
    vec3 diffuse = materialTexel(point.material, 1).rgb;
    surface.ambient = ambientAndFlags.rgb;
    surface.diffuse = sourcedColor(diffuse, flags & 3, point);
    if (VERTEX_COLORS != 0 && (flags & 32) != 0) {
        vec3 tint = sourcedColor(vec3(1), flags & 3, point);
        surface.ambient = times(surface.ambient, tint);
        surface.diffuse = times(diffuse, tint);
    }
    surface.specular = sourcedColor(specularAndIntensity.rgb, (flags >> 2) & 3, point);
    surface.emissive = emissiveAndShininess.rgb;
    surface.specularIntensity = specularAndIntensity.a;
    surface.shininess = emissiveAndShininess.a * point.shininessMap;
    surface.unlit = (flags & 16) != 0;
    surface.hasDiffuseMap = (flags & 64) != 0;
    surface.hasAmbientMap = (flags & 128) != 0;
    return surface;
}

GpuLight ofType(GpuLight light, int type)
{
    light.type = type;
    return light;
}

#ifdef USER_SHADER
#include "user_shade.glsl"

// As `gather`, but the user's shader gives the diffuse and the specular term, with their colours and maps. Only a pane
// that shows one term alone parts them: the diffuse is what the shader gives for a black specular colour.
Terms gatherAt(Terms gathered, GpuLight light, Switches switches, Surface surface, SurfacePoint point)
{
    vec3 toLight = towardLight(light, point.position);
    vec3 toEye = towardEye(switches, point.position);
    vec3 arriving = times(light.diffuse, vec3(attenuationOn(light, switches, point.position) * coneOn(light, toLight)));
    vec3 diffuse = surface.diffuse * point.maps.diffuse;
    vec3 specular = times(surface.specular, surface.specularIntensity * point.maps.specular);
    vec3 whole = shadedByUser(point.normal, toLight, toEye, diffuse, specular, surface.shininess);
    vec3 body = TERM == 0 ? whole : shadedByUser(point.normal, toLight, toEye, diffuse, vec3(0), surface.shininess);
    return Terms(gathered.emissive, gather(gathered, light, switches, surface, point.position, point.normal).ambient,
                 gathered.diffuse + arriving * body, gathered.specular + arriving * (whole - body));
}

Terms reflectedAt(Terms gathered, Switches switches, Surface surface)
{
    Terms own = reflected(gathered, switches, surface);
    return Terms(own.emissive, own.ambient, gathered.diffuse, gathered.specular);
}

Terms mapsAt(SurfacePoint point, Switches switches)
{
    return Terms(point.maps.emissive, point.maps.ambient, surfaceAt(point).unlit ? point.maps.diffuse : vec3(1), vec3(1));
}
#else
#define gatherAt(gathered, light, switches, surface, point) gather(gathered, light, switches, surface, point.position, point.normal)
#define reflectedAt reflected

Terms mapsAt(SurfacePoint point, Switches switches)
{
    return switches.diffuseMap == 0 ? point.maps : usedMaps(point.maps, switches, surfaceAt(point));
}
#endif

#if SHADOWS
#include "shadows.glsl"

Terms gatherInShadow(Terms gathered, GpuLight light, Shadow shadow, int kind, Switches switches, Surface surface, SurfacePoint point)
{
    float lit = kind == 0 ? 1.0 : litShare(shadow, kind, point.position, point.normal, towardLight(light, point.position));
    return shadowed(gathered, gatherAt(gathered, light, switches, surface, point), lit);
}

#define LIGHT(index, type, kind) gathered = gatherInShadow(gathered, ofType(lights[index], type), shadows[index], kind, switches, surface, point);
#else
#define LIGHT(index, type, kind) gathered = gatherAt(gathered, ofType(lights[index], type), switches, surface, point);
#endif

Terms termsAt(SurfacePoint point, Switches switches)
{
    Surface surface = surfaceAt(point);
    Terms gathered = nothingGathered(sceneAmbient, switches);
#ifdef EACH_LIGHT
    EACH_LIGHT
#else
    for (int i = 0; i < lightCount; ++i) {
        LIGHT(i, lights[i].type, shadows[i].kind)
    }
#endif
    return foldedAlone(reflectedAt(gathered, switches, surface), switches, surface, TERM);
}


