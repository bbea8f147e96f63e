// The lighting equation of docs/lighting.md. The shaders include this file, and so does core/lighting/equation.cpp,
// so it keeps to what is both GLSL and C++ with GLM: no swizzles, no out parameters, and an f on every float.

// No input exceeds this and no product is left above it, so nothing overflows to infinity and then to NaN.
const float largest = 1e18f;

vec3 times(vec3 a, vec3 b)
{
    return min(a * b, largest);
}

vec3 saturated(vec3 color)
{
    return clamp(color, 0.0f, 1.0f);
}

vec3 unitOrZero(vec3 v)
{
    return v * inversesqrt(max(dot(v, v), 1e-36f));
}

vec3 decodeSrgb(vec3 color)
{
    vec3 curved = pow((clamp(color, 0.0f, 1e7f) + 0.055f) / 1.055f, vec3(2.4f));
    return mix(curved, color / 12.92f, lessThanEqual(color, vec3(0.04045f)));
}

vec3 encodeSrgb(vec3 color)
{
    vec3 curved = 1.055f * pow(max(color, 1e-9f), vec3(1.0f / 2.4f)) - 0.055f;
    return mix(curved, color * 12.92f, lessThanEqual(color, vec3(0.0031308f)));
}

// min(dot(a, b)^n, 1e6) for unit vectors, or 0 where dot(a, b) is not positive.
float cosinePower(vec3 a, vec3 b, float n)
{
    // Near 1 a float cosine is too coarse for a large n, but 1 - dot(a, b) = |a - b|^2 / 2 keeps all its digits.
    float cosine = dot(a, b);
    float gap = 0.5f * dot(a - b, a - b);
    float logarithm = gap < 0.01f ? -gap * (1.0f + gap * (0.5f + gap / 3.0f)) : log(max(cosine, 1e-30f));
    return cosine > 0.0f ? exp(clamp(n * logarithm, -80.0f, 13.815511f)) : 0.0f;
}

float attenuationAt(GpuLight light, float d)
{
    float divisor = light.attenuation.x + (light.attenuation.y + light.attenuation.z * d) * d;
    return d > light.range ? 0.0f : 1.0f / clamp(divisor, 1e-6f, 1e36f);
}

float fadedAttenuationAt(GpuLight light, Switches switches, float d)
{
    return attenuationAt(light, d) * (switches.rangeFade ? max(1.0f - d / max(light.range, 1e-18f), 0.0f) : 1.0f);
}

float spotFactor(GpuLight light, vec3 toLight)
{
    float rho = -dot(toLight, light.direction);
    float width = light.cosInner - light.cosOuter;
    float across = width > 0.0f ? (rho - light.cosOuter) / width : 1.0f;
    float edge = across < 1.0f ? exp(max(light.falloff * log(max(across, 1e-30f)), -80.0f)) : 1.0f;
    return rho > light.cosOuter ? edge * cosinePower(-toLight, light.direction, light.exponent) : 0.0f;
}

// The lobe times the specular colour.
vec3 highlight(Switches switches, Surface surface, vec3 normal, vec3 toLight, vec3 toEye)
{
    float facing = dot(normal, toLight);
    vec3 halfway = unitOrZero(toLight + toEye);
    float n = min(max(surface.shininess, switches.shininessMin), switches.shininessMax);
    vec3 axis = switches.blinn ? normal : 2.0f * facing * normal - toLight;
    vec3 seen = switches.blinn ? halfway : toEye;
    float lobe = cosinePower(axis, seen, n);
    if (switches.lobeFloor > 0.0f && dot(axis, seen) < switches.lobeFloor) {
        lobe = exp(clamp(n * log(switches.lobeFloor), -80.0f, 13.815511f));
    }
    if (switches.gate && facing <= 0.0f) {
        lobe = 0.0f;
    }
    if (switches.normalized) {
        lobe *= max(facing, 0.0f) * (max(n, 0.0f) + 2.0f) / (switches.blinn ? 8.0f : 2.0f);
    } else if (switches.peakGain) {
        lobe *= n > 0.0f ? (n + 2.0f) / (switches.blinn ? 8.0f : 2.0f) : 0.0f;
    }
    vec3 color = surface.specular;
    if (switches.fresnel) {
        float c = clamp(dot(toEye, halfway), 0.0f, 1.0f);
        float grazing = min(exp2((-5.55473f * c - 6.98316f) * c), 1.0f);
        color = color * (1.0f - grazing) + grazing;
    }
    return color * lobe;
}

// What `gather` starts from.
Terms nothingGathered(vec3 sceneAmbient, Switches switches)
{
    Terms none;
    none.emissive = none.diffuse = none.specular = vec3(0.0f);
    none.ambient = switches.ambientLight == 0 ? sceneAmbient : vec3(0.0f);
    return none;
}

vec3 towardLight(GpuLight light, vec3 position)
{
    return light.type == 0 ? -light.direction : unitOrZero(light.position - position);
}

vec3 towardEye(Switches switches, vec3 position)
{
    return switches.infiniteViewer ? vec3(0.0f, 0.0f, 1.0f) : unitOrZero(-position);
}

float attenuationOn(GpuLight light, Switches switches, vec3 position)
{
    return light.type == 0 ? 1.0f : fadedAttenuationAt(light, switches, distance(light.position, position));
}

float coneOn(GpuLight light, vec3 toLight)
{
    return light.type == 2 ? spotFactor(light, toLight) : 1.0f;
}

// `gathered` plus what one light brings to a point. Ka, Kd and the specular intensity come later, in `reflected`.
Terms gather(Terms gathered, GpuLight light, Switches switches, Surface surface, vec3 position, vec3 normal)
{
    vec3 toLight = towardLight(light, position);
    float reach = attenuationOn(light, switches, position);
    if (switches.ambientLight == 3) {
        gathered.ambient += (dot(normal, toLight) > 0.0f ? reach : 1.0f) * light.diffuse;
    }
    reach *= coneOn(light, toLight);
    vec3 toEye = towardEye(switches, position);
    vec3 shine = min(highlight(switches, surface, normal, toLight, toEye), largest);
    if (switches.ambientLight == 0) {
        gathered.ambient += reach * light.ambient;
    }
    gathered.diffuse += reach * max(dot(normal, toLight), 0.0f) * light.diffuse;
    gathered.specular += times(times(vec3(reach), light.specular), shine);
    return gathered;
}

// What `gather` made of `before`, where only the share `lit` of that light arrives. Its ambient stays.
Terms shadowed(Terms before, Terms after, float lit)
{
    Terms result = after;
    result.diffuse = mix(before.diffuse, after.diffuse, lit);
    result.specular = mix(before.specular, after.specular, lit);
    return result;
}

vec3 diffuseOf(Surface surface, Switches switches)
{
    return switches.diffuseMap == 2 && surface.hasDiffuseMap ? vec3(1.0f) : surface.diffuse;
}

// E, A, D and S, from all that was gathered.
Terms reflected(Terms gathered, Switches switches, Surface surface)
{
    Terms terms;
    vec3 diffuse = diffuseOf(surface, switches);
    vec3 ambientLight = switches.ambientLight == 1 ? vec3(1.0f) : (switches.ambientLight == 2 ? diffuse : gathered.ambient);
    terms.emissive = surface.emissive;
    terms.ambient = times(min(ambientLight, largest), switches.ambientUsesDiffuse ? diffuse : surface.ambient);
    terms.diffuse = times(min(gathered.diffuse, largest), diffuse);
    terms.specular = times(min(gathered.specular, largest), vec3(surface.specularIntensity));
    if (switches.tint) {
        terms.specular = times(terms.specular, diffuse);
    }
    return terms;
}

// The terms as a per-vertex pane interpolates them. A clamp folds all that the diffuse map multiplies into one.
Terms folded(Terms terms, Switches switches, Surface surface)
{
    Terms result = terms;
    if (surface.unlit || switches.clampSum || switches.clampSeparate) {
        vec3 body = terms.emissive + terms.ambient + terms.diffuse;
        result.emissive = vec3(0.0f);
        result.ambient = vec3(0.0f);
        result.diffuse = surface.unlit ? diffuseOf(surface, switches) : saturated(switches.clampSum ? body + terms.specular : body);
        result.specular = surface.unlit || switches.clampSum ? vec3(0.0f) : saturated(terms.specular);
    }
    return result;
}

// The maps as the pane uses them. Without an ambient map, `maps` has the diffuse one in its place.
Terms usedMaps(Terms maps, Switches switches, Surface surface)
{
    Terms used = maps;
    if (switches.diffuseMap == 1) {
        used.emissive *= maps.diffuse;
        used.specular *= maps.diffuse;
    }
    bool ambientHoldsDiffuse = switches.ambientUsesDiffuse || switches.ambientLight == 2;
    if (switches.diffuseMap == 2 && !surface.hasAmbientMap && !ambientHoldsDiffuse) {
        used.ambient = vec3(1.0f);
    }
    return used;
}

vec3 mappedHighlight(Terms terms, Terms maps, Switches switches)
{
    vec3 specularMap = switches.tint ? maps.specular * maps.diffuse : maps.specular;
    return switches.clampSeparate ? terms.specular : terms.specular * specularMap;
}

// The sum of folded terms and their maps, before the last clamp.
vec3 summed(Terms terms, Terms maps, Switches switches)
{
    return terms.emissive * maps.emissive + terms.ambient * maps.ambient + terms.diffuse * maps.diffuse +
           mappedHighlight(terms, maps, switches);
}

vec3 onScreen(vec3 color, Switches switches)
{
    return switches.linear ? encodeSrgb(saturated(color)) : saturated(color);
}

// The colour of a pixel that mirrors nothing.
vec3 displayed(Terms terms, Terms maps, Switches switches)
{
    return onScreen(summed(terms, maps, switches), switches);
}

// The opacity of a material with `specular_over_alpha`. `shine` is its highlight and its reflection.
float opacityUnder(vec3 shine, float opacity, Switches switches)
{
    vec3 shown = switches.linear ? encodeSrgb(shine) : shine;
    return min(opacity + dot(shown, vec3(0.3f, 0.59f, 0.11f)), 1.0f);
}
