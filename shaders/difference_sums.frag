#version 330 core
#extension GL_GOOGLE_include_directive : require
// Each fragment stands for a block of pixels: it has their largest level, the sum of the levels, and how many are covered.

#include "difference.glsl"

uniform int blockSide;

out vec4 sums;

void main()
{
    ivec2 start = ivec2(gl_FragCoord.xy) * blockSide;
    ivec2 end = min(start + blockSide, textureSize(layers[0], 0));
    int largest = 0;
    int levels = 0;
    int coveredPixels = 0;
    for (int y = start.y; y < end.y; ++y) {
        for (int x = start.x; x < end.x; ++x) {
            PixelDifference difference = differenceAt(ivec2(x, y));
            largest = max(largest, difference.level);
            levels += difference.level;
            coveredPixels += difference.isCovered ? 1 : 0;
        }
    }
    sums = vec4(largest, levels, coveredPixels, 1);
}
