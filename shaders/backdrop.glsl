// What lies behind the model, as core/render/backdrop.cpp binds it.

uniform vec4 background;
uniform vec3 backgroundTop;
uniform vec2 rowToHeight;
uniform float skyBlur;
uniform mat3 pixelToGround; // In cells about the model's foot.
uniform sampler2D groundShadow;
uniform float shadowStrength;
uniform float cellsAcrossShadow;

#if SKY
#include "lighting_types.glsl"
#include "lighting.glsl"
#include "reflection.glsl"
#include "environment.glsl"
#endif

// The lines fade with the distance from the model, and where they would crowd.
float gridAt(vec2 cell)
{
    vec2 span = max(fwidth(cell), 1e-9);
    vec2 lines = max(1.0 - abs(fract(cell + 0.5) - 0.5) / span, 0.0) * max(1.0 - 4.0 * span, 0.0);
    return 0.16 * max(lines.x, lines.y) * max(1.0 - dot(cell, cell) / 64.0, 0.0);
}

// An even pattern of up to half a level either way, which keeps a slow gradient from showing bands.
float ditherAt(vec2 pixel)
{
    return (fract(dot(floor(pixel), vec2(0.625, 0.25))) - 0.4375) / 255.0;
}

// The colour is premultiplied.
vec4 backdropAt(vec2 pixel)
{
    vec4 color = background;
#if SKY
    color.rgb = saturated(environmentAlong(vec3(pixel, 1), skyBlur));
#elif GRADIENT
    color.rgb = mix(color.rgb, backgroundTop, pixel.y * rowToHeight.x + rowToHeight.y) + ditherAt(pixel);
#endif
    vec3 projected = pixelToGround * vec3(pixel, 1);
    vec2 cell = projected.xy / max(projected.z, 1e-9);
#if GRID
    color.rgb = mix(color.rgb, vec3((GRADIENT != 0 ? 0.5 * (background.g + backgroundTop.g) : background.g) < 0.5 ? 1.0 : 0.0), gridAt(cell));
#endif
#if GROUND_SHADOW
    float darkness = textureLod(groundShadow, clamp(0.5 + cell / cellsAcrossShadow, 0.0, 1.0), 0.0).r;
    color = mix(color, vec4(0, 0, 0, 1), shadowStrength * darkness);
#endif
    return color;
}
