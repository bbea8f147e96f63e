#include "core/mesh/triangulate.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace burnish {
namespace {

/// Tests of a point against an ear, for each corner. It keeps the time in step with the polygon's size.
constexpr std::size_t effortPerCorner = 5000;

/// Looks along the axis nearest to a polygon's normal, from the side where it runs anticlockwise.
class Flattening {
public:
    explicit Flattening(std::span<const glm::vec3> polygon)
    {
        glm::dvec3 normal(0);
        for (std::size_t i = 2; i < polygon.size(); ++i) {
            normal += glm::cross(glm::dvec3(polygon[i - 1] - polygon[0]), glm::dvec3(polygon[i] - polygon[0]));
        }
        const glm::dvec3 size = glm::abs(normal);
        const int axis = size.x > std::max(size.y, size.z) ? 0 : 1 + static_cast<int>(size.z >= size.y);
        m_across = (axis + (normal[axis] < 0 ? 2 : 1)) % 3;
        m_upward = 3 - axis - m_across;
    }

    glm::dvec2 operator()(const glm::vec3& point) const { return {point[m_across], point[m_upward]}; }

private:
    int m_across = 0;
    int m_upward = 1;
};

/// Positive where the path turns left.
double turnOf(const glm::dvec2& a, const glm::dvec2& b, const glm::dvec2& c)
{
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

bool isConvex(std::span<const glm::vec3> polygon, const Flattening& flat)
{
    glm::dvec2 before = flat(polygon[polygon.size() - 2]);
    glm::dvec2 here = flat(polygon.back());
    for (const glm::vec3& corner : polygon) {
        const glm::dvec2 after = flat(corner);
        if (after == here) {
            continue; // A doubled corner would hide the turn.
        }
        if (turnOf(before, here, after) < 0) {
            return false;
        }
        before = std::exchange(here, after);
    }
    return true;
}

class EarClipper {
public:
    EarClipper(std::span<const glm::vec3> polygon, const Flattening& flat)
        : m_effortLeft(effortPerCorner * polygon.size())
    {
        const auto count = static_cast<std::uint32_t>(polygon.size());
        for (std::uint32_t i = 0; i < count; ++i) {
            m_ring.push_back({flat(polygon[i]), (i + count - 1) % count, (i + 1) % count});
            m_untried.insert(m_untried.end(), i);
        }
        for (std::uint32_t i = 0; i < count; ++i) {
            if (turnAt(i) <= 0) {
                m_reflexVertices.push_back(i);
            }
        }
        std::ranges::sort(m_reflexVertices, {}, [this](std::uint32_t i) { return m_ring[i].point.x; });
    }

    bool clipInto(std::vector<std::uint32_t>& corners)
    {
        bool exact = true;
        std::uint32_t at = 0;
        for (std::size_t left = m_ring.size(); left >= 3; --left) {
            exact = exact && (left == 3 || advanceToEar(at));
            Corner& tip = m_ring[at];
            corners.insert(corners.end(), {tip.before, at, tip.after});
            tip.clipped = true;
            m_untried.erase(at);
            m_untried.insert({tip.before, tip.after});
            m_ring[tip.before].after = tip.after;
            m_ring[tip.after].before = tip.before;
            at = m_ring[tip.after].after; // Skipping one avoids long slivers.
        }
        return exact;
    }

private:
    struct Corner {
        glm::dvec2 point{0};
        std::uint32_t before;
        std::uint32_t after;
        bool clipped = false;
    };

    double turnAt(std::uint32_t i) const
    {
        return turnOf(m_ring[m_ring[i].before].point, m_ring[i].point, m_ring[m_ring[i].after].point);
    }

    void spendEffort() { m_effortLeft -= std::min<std::size_t>(m_effortLeft, 1); }

    /// A corner that is no ear mostly stays so until a neighbour is clipped, so all are tried again only as a last
    /// resort. A spiral has ears at its ends alone, and would otherwise be walked around for each.
    bool advanceToEar(std::uint32_t& at)
    {
        for (bool hasTriedAll = false; m_effortLeft > 0;) {
            if (m_untried.empty() && std::exchange(hasTriedAll, true)) {
                return false;
            }
            if (m_untried.empty()) {
                for (std::uint32_t corner = at; m_untried.insert(corner).second;) {
                    corner = m_ring[corner].after;
                }
            }
            const auto next = m_untried.lower_bound(at);
            at = m_untried.extract(next == m_untried.end() ? m_untried.begin() : next).value();
            if (isEar(at)) {
                return true;
            }
        }
        return false;
    }

    bool isEar(std::uint32_t i)
    {
        spendEffort();
        const glm::dvec2 a = m_ring[m_ring[i].before].point;
        const glm::dvec2 b = m_ring[i].point;
        const glm::dvec2 c = m_ring[m_ring[i].after].point;
        if (turnAt(i) <= 0) {
            return a == b || b == c || a == c; // Cutting off nothing is always safe.
        }
        const auto xOf = [this](std::uint32_t reflex) { return m_ring[reflex].point.x; };
        const auto [left, right] = std::minmax({a.x, b.x, c.x});
        for (auto reflex = std::ranges::lower_bound(m_reflexVertices, left, {}, xOf);
             reflex != m_reflexVertices.end() && xOf(*reflex) <= right; ++reflex) {
            spendEffort();
            const glm::dvec2& p = m_ring[*reflex].point;
            if (!m_ring[*reflex].clipped && p != a && p != b && p != c && turnOf(a, b, p) >= 0 &&
                turnOf(b, c, p) >= 0 && turnOf(c, a, p) >= 0) {
                return false;
            }
        }
        return true;
    }

    std::vector<Corner> m_ring;
    std::vector<std::uint32_t> m_reflexVertices; ///< The corners that can lie inside an ear, from left to right.
    std::set<std::uint32_t> m_untried;
    std::size_t m_effortLeft;
};

/// Joins holes to an outline by a cut there and back, which leaves one polygon that can be clipped.
class HoleJoiner {
public:
    using Loop = std::vector<std::uint32_t>;

    HoleJoiner(std::span<const glm::vec3> polygon, std::span<const std::uint32_t> holeStarts)
        : m_outline(holeStarts.front())
    {
        std::ranges::transform(polygon, std::back_inserter(m_points), Flattening(polygon.first(holeStarts.front())));
        std::iota(m_outline.begin(), m_outline.end(), 0);
        for (std::size_t hole = 0; hole < holeStarts.size(); ++hole) {
            const std::size_t end = hole + 1 < holeStarts.size() ? holeStarts[hole + 1] : polygon.size();
            Loop& loop = m_holes.emplace_back(end - holeStarts[hole]);
            std::iota(loop.begin(), loop.end(), holeStarts[hole]);
            if (doubleAreaOf(loop) > 0) {
                std::ranges::reverse(loop);
            }
            std::ranges::rotate(loop,
                                std::ranges::max_element(loop, {}, [this](std::uint32_t i) { return m_points[i].x; }));
        }
        std::ranges::sort(m_holes, {}, [this](const Loop& loop) { return -m_points[loop.front()].x; });
    }

    /// From right to left, so that no hole that is still to come lies to the right of a cut's start.
    Loop join()
    {
        for (Loop& hole : m_holes) {
            const std::size_t end = endOfCutFrom(m_points[hole.front()]);
            hole.insert(hole.end(), {hole.front(), m_outline[end]});
            m_outline.insert(m_outline.begin() + static_cast<std::ptrdiff_t>(end) + 1, hole.begin(), hole.end());
        }
        return m_outline;
    }

private:
    double doubleAreaOf(const Loop& loop) const
    {
        double area = 0;
        for (std::size_t i = 2; i < loop.size(); ++i) {
            area += turnOf(m_points[loop[0]], m_points[loop[i - 1]], m_points[loop[i]]);
        }
        return area;
    }

    const glm::dvec2& outlineAt(std::size_t place) const { return m_points[m_outline[place % m_outline.size()]]; }

    /// Whether the cut reaches the corner from inside, which tells apart the copies that earlier cuts have made.
    bool isInSight(std::size_t place, const glm::dvec2& from) const
    {
        const glm::dvec2& before = outlineAt(place + m_outline.size() - 1);
        const glm::dvec2& corner = outlineAt(place);
        const glm::dvec2& after = outlineAt(place + 1);
        const bool isLeftOfLast = turnOf(before, corner, from) > 0;
        const bool isLeftOfNext = turnOf(corner, after, from) > 0;
        if (!(turnOf(before, corner, after) > 0 ? isLeftOfLast && isLeftOfNext : isLeftOfLast || isLeftOfNext)) {
            return false;
        }
        for (std::size_t edge = 0; edge < m_outline.size(); ++edge) {
            const glm::dvec2& a = outlineAt(edge);
            const glm::dvec2& b = outlineAt(edge + 1);
            if (turnOf(from, corner, a) * turnOf(from, corner, b) < 0 &&
                turnOf(a, b, from) * turnOf(a, b, corner) < 0) {
                return false;
            }
        }
        return true;
    }

    /// The place in the outline of the nearest corner that is in sight and to the right.
    std::size_t endOfCutFrom(const glm::dvec2& from) const
    {
        std::vector<std::pair<double, std::size_t>> candidates;
        for (std::size_t place = 0; place < m_outline.size(); ++place) {
            if (outlineAt(place).x > from.x) {
                candidates.emplace_back(glm::distance(outlineAt(place), from), place);
            }
        }
        std::ranges::sort(candidates);
        const auto found =
            std::ranges::find_if(candidates, [&](const auto& candidate) { return isInSight(candidate.second, from); });
        return found != candidates.end() ? found->second : 0;
    }

    std::vector<glm::dvec2> m_points;
    Loop m_outline;
    std::vector<Loop> m_holes;
};

} // namespace

bool triangulateWithHoles(std::span<const glm::vec3> polygon, std::span<const std::uint32_t> holeStarts,
                          std::vector<std::uint32_t>& corners)
{
    if (holeStarts.empty()) {
        return triangulate(polygon, corners);
    }
    const HoleJoiner::Loop joined = HoleJoiner(polygon, holeStarts).join();
    std::vector<glm::vec3> outline(joined.size());
    std::ranges::transform(joined, outline.begin(), [&](std::uint32_t corner) { return polygon[corner]; });
    std::vector<std::uint32_t> places;
    const bool exact = triangulate(outline, places);
    std::ranges::transform(places, std::back_inserter(corners), [&](std::uint32_t place) { return joined[place]; });
    return exact;
}

bool triangulate(std::span<const glm::vec3> polygon, std::vector<std::uint32_t>& corners)
{
    if (polygon.size() > 3) {
        if (const Flattening flat(polygon); !isConvex(polygon, flat)) {
            return EarClipper(polygon, flat).clipInto(corners);
        }
    }
    for (std::uint32_t corner = 2; corner < polygon.size(); ++corner) {
        corners.insert(corners.end(), {0, corner - 1, corner});
    }
    return true;
}

} // namespace burnish
