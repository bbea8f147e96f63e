// How the environment joins the lit colour. Like lighting.glsl, this file is both GLSL and C++.

// Where an equirectangular picture shows `direction`, which may have any length.
vec2 panoramaPoint(vec3 direction)
{
    // GLSL leaves the angle of a zero vector open.
    float x = abs(direction.x) < 1e-20f ? 1e-20f : direction.x;
    float level = length(vec2(x, direction.z));
    return 0.5f + vec2(atan(direction.z, x) * 0.15915494f, atan(direction.y, level) * 0.31830989f);
}

vec3 mirrorDirection(Switches switches, vec3 position, vec3 normal)
{
    return reflect(-towardEye(switches, position), normal);
}

// The k of docs/lighting.md. `specularMap` is the map alone.
vec3 mirrorShare(Mirror mirror, Switches switches, vec3 specularMap, vec3 position, vec3 normal)
{
    float facing = clamp(abs(dot(normal, towardEye(switches, position))), 1e-9f, 1.0f);
    float share = mirror.reflectivity * (1.0f - mirror.fresnel * exp2(max(mirror.fresnelPower * log2(facing), -80.0f)));
    return switches.clampSum || switches.clampSeparate ? vec3(share) : share * specularMap;
}

// What is mirrored of `seen`, the environment's colour, before it joins the lit colour.
vec3 mirrored(vec3 seen, vec3 share, Switches switches, Surface surface)
{
    vec3 color = times(seen, share);
    return switches.reflection == 0 ? times(color, times(surface.specular, vec3(surface.specularIntensity))) : color;
}

vec3 withReflection(vec3 lit, vec3 reflection, vec3 share, Switches switches)
{
    vec3 kept = switches.reflection < 2 ? lit : lit * (1.0f - share);
    return kept + (switches.reflection == 3 ? times(min(lit, largest), reflection) : reflection);
}
