// Compares two pictures of 8 bits, as heatMapOf does in core/render/passes/difference.cpp.

uniform sampler2D layers[8]; // The first two are the pictures.

struct PixelDifference {
    int level; // Of the most different channel, out of 255.
    bool isCovered;
    bool isSecondBrighter;
};

PixelDifference differenceAt(ivec2 pixel)
{
    ivec4 first = ivec4(round(255.0 * texelFetch(layers[0], pixel, 0)));
    ivec4 second = ivec4(round(255.0 * texelFetch(layers[1], pixel, 0)));
    ivec3 excess = first.rgb - second.rgb;
    ivec3 gaps = abs(excess);
    int level = max(gaps.r, max(gaps.g, gaps.b));
    return PixelDifference(level, first.a > 0 || second.a > 0 || level > 0, excess.r + excess.g + excess.b < 0);
}
