#version 330 core
#extension GL_GOOGLE_include_directive : require
// Copies a weighted, premultiplied picture over a background, which may itself be transparent.

#ifndef GRID // For the validator.
#define GRID 1
#define GRADIENT 1
#define SKY 1
#define BLURRED 1
#define GROUND_SHADOW 1
#define PICTURE 1
#define MASKED 1
#endif

#include "backdrop.glsl"

uniform sampler2D picture;
uniform float weight;
uniform sampler2D roughBlocks; // A texel for each block of 4 by 4 pixels. Where it is 0, the next weight counts.
uniform float smoothWeight;
uniform bool unpremultiply;
uniform bool keepsAlpha; // Whatever the background, alpha says how much of the pixel the model covers.

out vec4 color;

void main()
{
    if (PICTURE == 0) {
        color = backdropAt(gl_FragCoord.xy);
        return;
    }
    bool isSmooth = MASKED != 0 && texelFetch(roughBlocks, ivec2(gl_FragCoord.xy) / 4, 0).r == 0.0;
    if (isSmooth && smoothWeight == 0.0) {
        discard;
    }
    vec4 front = (isSmooth ? smoothWeight : weight) * texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
    color = front + (1.0 - front.a) * backdropAt(gl_FragCoord.xy);
    color.a = keepsAlpha ? front.a : color.a;
    if (unpremultiply) {
        color.rgb /= max(color.a, 1e-6);
    }
}
