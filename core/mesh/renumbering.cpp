#include "core/mesh/renumbering.h"

namespace burnish {

Renumbering::Renumbering(std::span<const std::uint32_t> newNumbers)
{
    for (std::size_t triangle = 0; triangle < newNumbers.size(); ++triangle) {
        m_shifts.extendTo(triangle + 1, std::int64_t{newNumbers[triangle]} - static_cast<std::int64_t>(triangle));
    }
}

TriangleSet Renumbering::of(const TriangleSet& triangles) const
{
    if (changesNothing()) {
        return triangles;
    }
    std::vector<TriangleRun> runs;
    for (const TriangleRun old : triangles.runs()) {
        m_shifts.forEachRunIn(old, [&](TriangleRun run, std::int64_t shift) {
            runs.push_back(
                {static_cast<std::uint32_t>(run.first + shift), static_cast<std::uint32_t>(run.end + shift)});
        });
    }
    std::ranges::sort(runs, {}, &TriangleRun::first);
    TriangleSet moved;
    for (const TriangleRun run : runs) {
        moved.append(run);
    }
    return moved;
}

} // namespace burnish
