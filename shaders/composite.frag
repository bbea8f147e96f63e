#version 330 core
// Copies a weighted, premultiplied picture over a background, which may itself be transparent.

#ifndef GRID // For the validator.
#define GRID 1
#define PICTURE 1
#define MASKED 1
#endif

uniform sampler2D picture;
uniform float weight;
uniform sampler2D roughBlocks; // A texel for each block of 4 by 4 pixels. Where it is 0, the next weight counts.
uniform float smoothWeight;
uniform vec4 background;
uniform bool unpremultiply;
uniform bool keepsAlpha; // Whatever the background, alpha says how much of the pixel the model covers.
uniform mat3 pixelToGrid; // To the ground, in cells about the model's foot.

out vec4 color;

#if GRID
// The lines fade with the distance from the model, and where they would crowd.
vec4 withGrid(vec4 behind, vec2 pixel)
{
    vec3 projected = pixelToGrid * vec3(pixel, 1);
    vec2 cell = projected.xy / max(projected.z, 1e-9);
    vec2 span = max(fwidth(cell), 1e-9);
    vec2 lines = max(1.0 - abs(fract(cell + 0.5) - 0.5) / span, 0.0) * max(1.0 - 4.0 * span, 0.0);
    float strength = 0.16 * max(lines.x, lines.y) * max(1.0 - dot(cell, cell) / 64.0, 0.0);
    return vec4(mix(behind.rgb, vec3(behind.g < 0.5 ? 1.0 : 0.0), strength), 1);
}
#else
#define withGrid(behind, pixel) behind
#endif

void main()
{
    if (PICTURE == 0) {
        color = withGrid(background, gl_FragCoord.xy);
        return;
    }
    bool isSmooth = MASKED != 0 && texelFetch(roughBlocks, ivec2(gl_FragCoord.xy) / 4, 0).r == 0.0;
    if (isSmooth && smoothWeight == 0.0) {
        discard;
    }
    vec4 front = (isSmooth ? smoothWeight : weight) * texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
    color = front + (1.0 - front.a) * withGrid(background, gl_FragCoord.xy);
    color.a = keepsAlpha ? front.a : color.a;
    if (unpremultiply) {
        color.rgb /= max(color.a, 1e-6);
    }
}
