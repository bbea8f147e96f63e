#include "core/mesh/part_index.h"

#include <cmath>
#include <map>

namespace burnish {
namespace {

/// Between 0.5 and 1 in size, with either sign, and never in a pattern that a regular mesh could share.
double fingerprintWeight(std::uint64_t number)
{
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
    const double share = std::ldexp(static_cast<double>(((number + 1) * (number + 1) * goldenRatio) >> 32U), -32);
    return share < 0.5 ? share - 1 : share;
}

/// The members of `set` at the positions `wanted`. Null if it has too few.
std::optional<TriangleSet> membersAt(const TriangleSet& set, const TriangleSet& wanted)
{
    TriangleSet found;
    auto run = set.runs().begin();
    std::uint32_t before = 0;
    for (TriangleRun positions : wanted.runs()) {
        while (positions.first < positions.end) {
            for (; run != set.runs().end() && before + run->count() <= positions.first; ++run) {
                before += run->count();
            }
            if (run == set.runs().end()) {
                return std::nullopt;
            }
            const std::uint32_t end = std::min(positions.end, before + run->count());
            found.append({run->first + positions.first - before, run->first + end - before});
            positions.first = end;
        }
    }
    return found;
}

} // namespace

PartIndex::PartIndex(const Mesh& mesh) : m_mesh(mesh), m_order(mesh), m_parts(mesh.layout.parts.sets())
{
    for (const QString& name : mesh.layout.partNames) {
        m_partsByName.insert(name, m_partsByName.size());
    }
    std::vector<std::uint32_t> counts(m_parts.size());
    mesh.layout.parts.forEachRun([&](TriangleRun run, std::uint32_t part) {
        m_othersBefore.extendTo(run.end, run.first - counts[part]);
        counts[part] += run.count();
    });
}

std::vector<PartTriangles> PartIndex::describe(const TriangleSet& triangles) const
{
    std::map<std::uint32_t, std::pair<TriangleSet, TriangleSet>> inModelAndInPart;
    for (const TriangleRun wanted : triangles.runs()) {
        m_mesh.layout.parts.forEachRunIn(wanted, [&](TriangleRun run, std::uint32_t part) {
            auto& [inModel, inPart] = inModelAndInPart[part];
            const std::uint32_t others = m_othersBefore.at(run.first);
            inModel.append(run);
            inPart.append({run.first - others, run.end - others});
        });
    }
    std::vector<PartTriangles> described;
    described.reserve(inModelAndInPart.size());
    for (const auto& [part, sets] : inModelAndInPart) {
        described.push_back({m_mesh.layout.partNames[part],
                             sets.first == m_parts[part] ? std::nullopt : std::optional(sets.second),
                             fingerprintOf(sets.first)});
    }
    return described;
}

std::optional<TriangleSet> PartIndex::locate(const PartTriangles& wanted) const
{
    const auto part = m_partsByName.find(wanted.part);
    if (part == m_partsByName.end()) {
        return std::nullopt;
    }
    std::optional<TriangleSet> found = wanted.triangles ? membersAt(m_parts[*part], *wanted.triangles) : m_parts[*part];
    if (!found || !wanted.fingerprint) {
        return found;
    }
    const double tolerance = 2e-6 * m_mesh.bounds.radius() + 1e-12 * glm::length(m_mesh.origin);
    return glm::distance(fingerprintOf(*found), *wanted.fingerprint) <= tolerance ? found : std::nullopt;
}

glm::dvec3 PartIndex::fingerprintOf(const TriangleSet& triangles) const
{
    glm::dvec3 sum(0);
    double weights = 0;
    std::uint64_t count = 0;
    for (const IndexRange range : m_order.rangesOf(triangles)) {
        for (std::size_t corner = range.first; corner < range.first + range.count; corner += 3) {
            const double weight = fingerprintWeight(count++);
            weights += weight;
            sum += weight / 3 *
                   (glm::dvec3(m_mesh.cornerPosition(corner)) + glm::dvec3(m_mesh.cornerPosition(corner + 1)) +
                    glm::dvec3(m_mesh.cornerPosition(corner + 2)));
        }
    }
    return (sum + weights * m_mesh.origin) / std::sqrt(static_cast<double>(std::max<std::uint64_t>(count, 1)));
}

} // namespace burnish
