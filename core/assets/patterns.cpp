#include "core/assets/patterns.h"

#include <numbers>

namespace burnish {
namespace {

using glm::dvec2;
using glm::smoothstep;

/// A number from 0 to 1 for each cell of a grid that repeats after `period` cells.
double randomAt(dvec2 cell, dvec2 period, std::uint32_t seed = 0)
{
    const glm::uvec2 wrapped(glm::mod(glm::floor(cell), period));
    std::uint32_t bits = wrapped.x * 0x9e3779b1U + wrapped.y * 0x85ebca77U + seed * 0xc2b2ae3dU + 1;
    for (const std::uint32_t factor : {0x7feb352dU, 0x846ca68bU}) {
        bits = (bits ^ (bits >> 15U)) * factor;
    }
    return (bits ^ (bits >> 16U)) / 4294967296.0;
}

/// Smooth noise from −0.5 to 0.5, with `cells` bumps to a period, and finer ones for each further octave.
double noiseAt(dvec2 uv, dvec2 cells, int octaves = 1)
{
    double sum = 0;
    for (int octave = 0; octave < octaves; ++octave) {
        const dvec2 period = cells * std::exp2(octave);
        const dvec2 at = uv * period;
        const dvec2 share = smoothstep(0.0, 1.0, glm::fract(at));
        const auto row = [&](double up) {
            return glm::mix(randomAt(at + dvec2(0, up), period, octave), randomAt(at + dvec2(1, up), period, octave),
                            share.x);
        };
        sum += (glm::mix(row(0), row(1), share.y) - 0.5) * std::exp2(-octave);
    }
    return sum / (2 - std::exp2(1 - octaves));
}

double wave(double cycles)
{
    return 0.5 - 0.5 * std::cos(2 * std::numbers::pi * cycles);
}

/// One of rows of blocks, each row of which is shifted along by `stagger` of a block more than the last.
struct Block {
    double random = 0;
    double inset = 0; ///< How far the point is from the block's edge.

    Block(dvec2 uv, dvec2 count, double stagger)
    {
        const dvec2 at = uv * count + dvec2(stagger * std::floor(uv.y * count.y), 0);
        const dvec2 toEdge = (0.5 - glm::abs(glm::fract(at) - 0.5)) / count;
        random = randomAt(at - dvec2(count.y * stagger * std::floor(uv.y), 0), count, 7);
        inset = std::min(toEdge.x, toEdge.y);
    }
};

/// The grain runs along u. With no `boards`, it is one sheet.
Pattern wood(Color early, Color late, double rings, double boards)
{
    return [=](dvec2 uv) -> PatternPoint {
        const Block board(uv, {1, std::max(boards, 1.0)}, 0.5);
        const double tone = boards > 0 ? board.random : 0.5;
        const double groove = boards > 0 ? 1 - smoothstep(0.001, 0.005, board.inset) : 0;
        const dvec2 at = uv + dvec2(tone, 3 * tone);
        const double age = glm::fract(at.y * rings + 5 * noiseAt(at, {2, 4}, 2) + 0.5 * noiseAt(at, {8, 32}));
        const double ring = smoothstep(0.2, 0.85, age) * (1 - smoothstep(0.85, 1.0, age));
        const double fibre = noiseAt(at, {8, 128}, 2);
        const Color color = glm::mix(early, late, 0.75 * ring + 0.45 * fibre + 0.1) * (0.88 + 0.24 * tone);
        return {color * (1 - 0.65 * groove), 0.0005 * fibre - 0.0002 * ring - 0.003 * groove};
    };
}

/// Each weft thread passes over `over` threads of the warp and under the rest of `repeat`, one further on in each row.
Pattern weave(double threads, double over, double repeat, const std::function<Color(double place, bool isWeft)>& dye)
{
    return [=](dvec2 uv) -> PatternPoint {
        const dvec2 at = uv * threads;
        const dvec2 thread = glm::floor(at);
        const bool isWeft = glm::mod(thread.x - thread.y, repeat) < over;
        const double across = isWeft ? at.y : at.x;
        const double along = isWeft ? glm::mod(at.x - thread.y, repeat) / over
                                    : (glm::mod(thread.x - at.y + 1, repeat) - over) / (repeat - over);
        const double bulge = std::sqrt(wave(across)) * (0.55 + 0.45 * std::sqrt(wave(along)));
        const double slub = noiseAt(uv, isWeft ? dvec2(6, threads) : dvec2(threads, 6));
        return {dye(glm::fract((std::floor(across) + 0.5) / threads), isWeft) * (0.8 + 0.25 * bulge + 0.22 * slub),
                0.22 * bulge / threads};
    };
}

Color tartanDye(double place, bool /*isWeft*/)
{
    const double fromMiddle = std::abs(place - 0.5);
    if (fromMiddle < 0.02) {
        return {0.9, 0.75, 0.3};
    }
    if (fromMiddle > 0.33) {
        return {0.08, 0.24, 0.16};
    }
    return fromMiddle > 0.2 && fromMiddle < 0.26 ? Color(0.07, 0.1, 0.26) : Color(0.68, 0.1, 0.1);
}

/// 0 in the creases between irregular pebbles, and 1 on them.
double pebblesAt(dvec2 uv, double count)
{
    std::array<double, 9> distances{};
    for (int neighbour = 0; neighbour < 9; ++neighbour) {
        const dvec2 cell = glm::floor(uv * count) + dvec2(glm::ivec2(neighbour % 3 - 1, neighbour / 3 - 1));
        const dvec2 middle = cell + dvec2(randomAt(cell, dvec2(count), 1), randomAt(cell, dvec2(count), 2));
        distances.at(neighbour) = glm::distance(middle, uv * count);
    }
    std::ranges::partial_sort(distances, distances.begin() + 2);
    return smoothstep(0.0, 0.4, distances[1] - distances[0]);
}

/// With `diamonds` above 0, it is padded between diagonal seams.
Pattern leather(Color color, double diamonds)
{
    return [=](dvec2 uv) -> PatternPoint {
        const double pebble = pebblesAt(uv, 44);
        const double pad =
            diamonds > 0 ? std::pow(wave((uv.x + uv.y) * diamonds) * wave((uv.x - uv.y) * diamonds), 0.25) : 1;
        return {color * (0.86 + 0.14 * pebble + 0.3 * noiseAt(uv, {4, 4}, 3)) * (0.5 + 0.5 * smoothstep(0.0, 0.4, pad)),
                (diamonds > 0 ? 0.0004 : 0.0011) * pebble + 0.028 * pad};
    };
}

PatternPoint brickAt(dvec2 uv)
{
    const Block brick(uv, {3, 8}, 0.5);
    const double grit = noiseAt(uv, {48, 48}, 3);
    const double face = smoothstep(0.005, 0.011, brick.inset + 0.006 * noiseAt(uv, {32, 32}, 2));
    const Color clay =
        glm::mix(Color(0.5, 0.19, 0.13), Color(0.72, 0.36, 0.22), brick.random + 0.7 * noiseAt(uv, {8, 8}, 3));
    return {glm::mix(Color(0.72, 0.69, 0.63), clay, face) * (1 + 0.3 * grit), 0.006 * face + 0.003 * grit};
}

Pattern tiles(dvec2 count, double stagger, Color pale, Color deep, Color grout)
{
    return [=](dvec2 uv) -> PatternPoint {
        const Block tile(uv, count, stagger);
        const double glaze = smoothstep(0.003, 0.005, tile.inset);
        return {glm::mix(grout, glm::mix(pale, deep, tile.random), glaze),
                0.005 * smoothstep(0.002, 0.016, tile.inset) + 0.004 * glaze * noiseAt(uv + tile.random, {10, 10})};
    };
}

PatternPoint brushingAt(dvec2 uv)
{
    const double scratch = noiseAt(uv, {2, 64}, 3) + 0.5 * noiseAt(uv, {6, 256});
    return {Color(0.88 + 0.2 * scratch), 0.0009 * scratch};
}

/// Raised lugs, each turned a quarter from its neighbours.
PatternPoint treadAt(dvec2 uv)
{
    constexpr double lugs = 6;
    const dvec2 cell = glm::floor(uv * lugs);
    const dvec2 offset = (uv * lugs - cell - 0.5) * dvec2(glm::mod(cell.x + cell.y, 2.0) < 1 ? 1 : -1, 1);
    const double along = (offset.x + offset.y) / 0.8;
    const double lug = smoothstep(0.0, 0.09, 0.19 * (1 - along * along) - std::abs(offset.x - offset.y));
    const double wear = noiseAt(uv, {8, 8}, 4);
    return {Color(0.76 + 0.2 * lug + 0.25 * wear), 0.008 * lug + 0.001 * wear};
}

} // namespace

const std::map<QString, Pattern>& patterns()
{
    const auto dyed = [](Color weft, Color warp) {
        return [=](double /*place*/, bool isWeft) { return isWeft ? weft : warp; };
    };
    static const std::map<QString, Pattern> all{
        {"oak-planks", wood({0.76, 0.58, 0.36}, {0.5, 0.33, 0.17}, 26, 4)},
        {"pine-boards", wood({0.92, 0.78, 0.54}, {0.72, 0.46, 0.22}, 14, 2)},
        {"walnut-veneer", wood({0.46, 0.29, 0.17}, {0.2, 0.11, 0.07}, 12, 0)},
        {"woven-linen", weave(64, 1, 2, dyed({0.84, 0.79, 0.68}, {0.76, 0.7, 0.58}))},
        {"denim-twill", weave(64, 1, 4, dyed({0.5, 0.58, 0.7}, {0.14, 0.23, 0.42}))},
        {"tartan", weave(64, 2, 4, tartanDye)},
        {"grained-leather", leather({0.48, 0.25, 0.12}, 0)},
        {"quilted-leather", leather({0.42, 0.08, 0.09}, 3)},
        {"brick", brickAt},
        {"subway-tile", tiles({3, 6}, 0.5, {0.94, 0.95, 0.93}, {0.87, 0.89, 0.88}, {0.42, 0.42, 0.41})},
        {"mosaic", tiles({8, 8}, 0, {0.3, 0.68, 0.78}, {0.05, 0.24, 0.58}, {0.82, 0.82, 0.78})},
        {"brushing", brushingAt},
        {"tread-plate", treadAt},
    };
    return all;
}

} // namespace burnish
