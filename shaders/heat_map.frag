#version 330 core
#extension GL_GOOGLE_include_directive : require
// Colours each pixel by how much two pictures differ there. The third layer is a row of HeatScale::colors.

#include "difference.glsl"

uniform vec2 origin; // Where the pictures start in the target.

out vec4 color;

void main()
{
    PixelDifference difference = differenceAt(ivec2(gl_FragCoord.xy - origin));
    int entry = difference.level + (difference.isSecondBrighter ? 256 : 0);
    color = difference.isCovered ? texelFetch(layers[2], ivec2(entry, 0), 0) : vec4(0, 0, 0, 1);
}
