// The two stages of the shader that Copy as Code gives. core/formats/code/glsl_code.cpp puts the values before them.

uniform mat4 view;
uniform mat4 projection;

#ifdef VERTEX_SHADER
#define VARYING out
#else
#define VARYING in
#endif
VARYING Point {
    vec3 position;
    vec3 normal;
    vec2 uv;
    vec2 secondUv;
    float alpha;
    vec4 tangent;
    vec4 color1;
    vec4 color2;
    vec3 emissive;
    vec3 ambient[2];
    vec3 diffuse[2];
    vec3 specular[2];
} point;

vec3 sourcedColor(vec3 own, int source)
{
    vec4 vertexColor = source == 1 ? point.color1 : point.color2;
    return source != 0 && vertexColor.a > 0.5 ? vertexColor.rgb : own;
}

Surface surfaceAt(float shininessMap)
{
    Surface surface = material;
    surface.diffuse = sourcedColor(material.diffuse, diffuseSource);
    if (vertexColorMultiplies) {
        surface.ambient = times(material.ambient, sourcedColor(vec3(1), diffuseSource));
        surface.diffuse = times(material.diffuse, sourcedColor(vec3(1), diffuseSource));
    }
    surface.specular = sourcedColor(material.specular, specularSource);
    surface.shininess *= shininessMap;
    return surface;
}

Terms termsAt(vec3 normal, float shininessMap)
{
    Surface surface = surfaceAt(shininessMap);
    Terms gathered = nothingGathered(sceneAmbient, switches);
    for (int i = 0; i < lightCount; ++i) {
        GpuLight light = lights[i];
        if (!fixedToCamera[i]) {
            light.position = (view * vec4(light.position, 1)).xyz;
            light.direction = mat3(view) * light.direction;
        }
        gathered = gather(gathered, light, switches, surface, point.position, normal);
    }
    return folded(reflected(gathered, switches, surface), switches, surface);
}

#ifdef VERTEX_SHADER

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 tangent;
layout(location = 4) in vec4 color1;
layout(location = 5) in vec4 color2;
layout(location = 6) in vec2 secondUv;
layout(location = 7) in float alpha;

void main()
{
    mat4 toView = view * model;
    point.position = (toView * vec4(position, 1)).xyz;
    point.normal = unitOrZero(transpose(inverse(mat3(toView))) * normal);
    point.uv = uv;
    point.secondUv = secondUv;
    point.alpha = vertexAlpha ? alpha : 1.0;
    point.tangent = vec4(unitOrZero(mat3(toView) * tangent.xyz), tangent.w);
    point.color1 = switches.linear ? vec4(decodeSrgb(color1.rgb), color1.a) : color1;
    point.color2 = switches.linear ? vec4(decodeSrgb(color2.rgb), color2.a) : color2;
    gl_Position = projection * vec4(point.position, 1);
    if (perVertex) {
        Terms front = termsAt(point.normal, 1.0);
        Terms back = termsAt(-point.normal, 1.0);
        point.emissive = front.emissive;
        point.ambient = vec3[2](front.ambient, back.ambient);
        point.diffuse = vec3[2](front.diffuse, back.diffuse);
        point.specular = vec3[2](front.specular, back.specular);
    }
}

#else

#include "relief.glsl"

out vec4 color;

void main()
{
    vec3 normal = unitOrZero(point.normal);
#if defined(NORMAL_MAP) || defined(BUMP_SLOPE)
    vec3 local = vec3(0, 0, 1);
#ifdef NORMAL_MAP
    local = NORMAL_MAP;
#endif
#ifdef BUMP_SLOPE
    local.xy -= BUMP_SLOPE * local.z;
#endif
    normal = tilted(normal, TANGENT, local);
#endif
    Terms maps = Terms(EMISSIVE_MAP.rgb, AMBIENT_MAP.rgb, DIFFUSE_MAP.rgb, SPECULAR_MAP.rgb);
    float alpha = DIFFUSE_MAP.a * OPACITY_MAP * point.alpha;
    alpha = alphaCutoff >= 0.0 ? step(alphaCutoff, alpha) : alpha;
    Terms terms;
    if (perVertex) {
        int side = gl_FrontFacing ? 0 : 1;
        terms = Terms(max(point.emissive, 0.0), max(point.ambient[side], 0.0), max(point.diffuse[side], 0.0),
                      max(point.specular[side], 0.0));
    } else {
        terms = termsAt(gl_FrontFacing ? normal : -normal, SHININESS_MAP);
    }
    Terms used = usedMaps(maps, switches, material);
    vec3 lit = summed(terms, used, switches);
    vec3 shine = mappedHighlight(terms, used, switches);
#ifdef REFLECTS
    normal = perVertex ? unitOrZero(point.normal) : normal;
    vec3 direction = worldToEnvironment * (mirrorDirection(switches, point.position, normal) * mat3(view));
    vec3 seen = environmentIntensity * textureLod(environment, panoramaPoint(direction), 0.0).rgb;
    vec3 share = mirrorShare(mirror, switches, maps.specular, point.position, normal);
    vec3 reflection = mirrored(seen, share, switches, surfaceAt(1.0));
    lit = withReflection(lit, reflection, share, switches);
    shine += reflection;
#endif
    alpha *= specularOverAlpha ? opacityUnder(shine, opacity, switches) : opacity;
    if (alpha == 0.0 || (cull && !gl_FrontFacing)) {
        discard;
    }
    color = vec4(onScreen(lit, switches), alpha);
}

#endif
