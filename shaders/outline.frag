#version 330 core
// Draws a band just outside the covered pixels, so that none of them is hidden.

uniform sampler2D coverage;
uniform int width;

out vec4 color;

const vec4 bandColor = vec4(92, 200, 255, 255) / 255.0;

bool isCovered(ivec2 offset)
{
    ivec2 pixel = clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(coverage, 0) - 1);
    return texelFetch(coverage, pixel, 0).r > 0.0;
}

void main()
{
    bool isNear = false;
    for (int away = 1; away <= width; ++away) {
        isNear = isNear || isCovered(ivec2(away, 0)) || isCovered(ivec2(-away, 0)) || isCovered(ivec2(0, away)) ||
                 isCovered(ivec2(0, -away));
    }
    color = isNear && !isCovered(ivec2(0)) ? bandColor : vec4(0);
}
