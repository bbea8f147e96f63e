#include "core/render/software/triangle_culler.h"

#include "core/base/parallel.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/software/rough_blocks.h"

namespace burnish {
namespace {

constexpr std::size_t itemsPerChunk = 16'384;
constexpr int fractionBits = 10;
constexpr int unitsPerPixel = 1 << fractionBits;
constexpr int longestSide = 32;           ///< In pixels. A larger triangle is left to the driver.
constexpr std::size_t mostFragments = 32; ///< A triangle that may show in more is drawn without a second look.

/// The most by which the vertex shader's floats may move a point, in pixels. A point that could be off by more is never
/// relied on.
constexpr double mostFloatError = 1.0 / 256;

/// The least w of a point for which that holds.
double leastReliableW(const Mesh& mesh, const Transforms& transforms, QSize size)
{
    const glm::dvec3 reach =
        glm::max(glm::abs(mesh.bounds.low - mesh.origin), glm::abs(mesh.bounds.high - mesh.origin));
    const glm::dmat4& toView = transforms.meshToView;
    const double largestTerm = glm::length(toView[0]) * glm::length(reach) + glm::length(glm::dvec3(toView[3]));
    const glm::dmat4& toClip = transforms.viewToClip;
    const glm::dvec2 gain = glm::abs(glm::dvec2(toClip[0].x, toClip[1].y)) + glm::abs(glm::dvec2(toClip[2])) +
                            (transforms.perspective ? 1.0 : 0.0);
    const double pixelsPerUnit = std::max(gain.x * size.width(), gain.y * size.height()) / 2;
    return 2 * std::numeric_limits<float>::epsilon() * largestTerm * pixelsPerUnit / mostFloatError;
}

/// A function that is linear in the pixel's place.
struct Plane {
    float atOrigin = 0;
    glm::vec2 slope{0};

    float at(glm::vec2 pixel) const { return atOrigin + slope.x * pixel.x + slope.y * pixel.y; }
    float changeWithin(float distance) const { return distance * (std::abs(slope.x) + std::abs(slope.y)); }
};

/// Twice the area that a pixel makes with an edge. It is positive to the left.
Plane leftOf(glm::vec2 from, glm::vec2 to)
{
    const glm::vec2 along = to - from;
    return {along.y * from.x - along.x * from.y, {-along.y, along.x}};
}

/// The first and the last of `width` steps at which `start + count * step` may be positive in all three components.
std::pair<int, int> spanWithin(glm::vec3 start, glm::vec3 step, int width)
{
    float first = 0;
    auto last = static_cast<float>(width - 1);
    for (int edge = 0; edge < 3; ++edge) {
        const float crossing = -start[edge] / step[edge];
        first = std::max(first, step[edge] > 0 ? crossing : first);
        last = std::min(last, step[edge] < 0 ? crossing : last);
    }
    constexpr float margin = 1e-3F; // For the rounding of the division.
    return {static_cast<int>(std::min(first, static_cast<float>(width)) + 1 - margin),
            static_cast<int>(std::max(last, -1.0F) + 1 + margin) - 1};
}

void lowerAtomically(std::atomic<float>& depth, float nearer)
{
    float known = depth.load(std::memory_order_relaxed);
    while (nearer < known && !depth.compare_exchange_weak(known, nearer, std::memory_order_relaxed)) {
    }
}

} // namespace

TriangleCuller::TriangleCuller(const Mesh& mesh, std::span<const Batch> batches, const Target& target)
    : m_mesh(mesh), m_target(target),
      m_tolerance(std::max(unitsPerPixel >> target.subpixelBits, 1) + static_cast<int>(unitsPerPixel * mostFloatError)),
      m_points(mesh.positions.size()), m_depths(static_cast<std::size_t>(target.size.width()) * target.size.height())
{
    for (std::atomic<float>& depth : m_depths) {
        depth.store(std::numeric_limits<float>::infinity(), std::memory_order_relaxed);
    }
    std::size_t room = 0;
    for (Batch left : batches) {
        while (left.indices.count > 0) {
            if (room == 0) {
                m_chunks.emplace_back();
                room = 3 * itemsPerChunk;
            }
            const std::size_t count = std::min(left.indices.count, room);
            m_chunks.back().batches.push_back({{left.indices.first, count}, left.mapSet});
            left.indices = {left.indices.first + count, left.indices.count - count};
            room -= count;
        }
    }
}

template <class Work>
void TriangleCuller::runInSlices(std::size_t count, std::size_t& done, const Progress& progress, Work work)
{
    const std::size_t chunksPerSlice = std::size_t{8} * std::max(std::thread::hardware_concurrency(), 1U);
    while (done < count) {
        const std::size_t slice = std::min(count - done, chunksPerSlice);
        parallelFor(slice, [&](std::size_t index) { work(done + index); });
        done += slice;
        progress.checkpoint();
    }
}

const CulledTriangles& TriangleCuller::run(const Progress& progress)
{
    const DriverUnlock unlock;
    const std::size_t vertices = m_mesh.positions.size();
    runInSlices((vertices + itemsPerChunk - 1) / itemsPerChunk, m_projectedChunks, progress, [&](std::size_t chunk) {
        project({chunk * itemsPerChunk, std::min(itemsPerChunk, vertices - chunk * itemsPerChunk)});
    });
    runInSlices(m_chunks.size(), m_searchedChunks, progress,
                [this](std::size_t chunk) { findCandidates(m_chunks[chunk]); });
    m_points = std::vector<Point>();
    runInSlices(m_chunks.size(), m_filteredChunks, progress,
                [this](std::size_t chunk) { dropHidden(m_chunks[chunk]); });
    m_depths = Depths();
    collect(std::exchange(m_chunks, {}));
    return m_culled;
}

void TriangleCuller::project(IndexRange vertices)
{
    constexpr double farthestUnit = 1 << 30;
    const Transforms& transforms = m_target.transforms;
    const glm::dmat4 toClip = transforms.viewToClip * transforms.meshToView;
    const glm::dvec4 toDepth = -glm::transpose(transforms.meshToView)[2];
    const glm::dvec2 half = glm::dvec2(m_target.size.width(), m_target.size.height()) * (unitsPerPixel / 2.0);
    const double leastW = leastReliableW(m_mesh, transforms, m_target.size);
    const RoughBlocks* rough = m_target.roughBlocks.get();
    for (std::size_t vertex = vertices.first; vertex < vertices.first + vertices.count; ++vertex) {
        if (rough != nullptr && !rough->usesVertex(vertex)) {
            continue;
        }
        const glm::dvec4 position(m_mesh.positions[vertex], 1);
        const glm::dvec4 clip = toClip * position;
        const glm::dvec2 place = (glm::dvec2(clip) / clip.w + 1.0) * half - unitsPerPixel / 2.0;
        const bool isReliable = clip.w > leastW && std::abs(clip.z) < 0.9999 * clip.w &&
                                std::abs(place.x) + std::abs(place.y) < farthestUnit;
        const double depth = glm::dot(toDepth, position) / transforms.farthest;
        m_points[vertex] = {isReliable ? place : glm::dvec2(0),
                            isReliable ? static_cast<float>(transforms.perspective ? -1 / depth : depth) : NAN};
    }
}

void TriangleCuller::findCandidates(Chunk& chunk)
{
    const glm::ivec2 lastPixel(m_target.size.width() - 1, m_target.size.height() - 1);
    const RoughBlocks* rough = m_target.roughBlocks.get();
    for (const auto& [indices, mapSet] : chunk.batches) {
        for (std::size_t first = indices.first; first < indices.first + indices.count; first += 3) {
            const std::array corners{m_points[m_mesh.indices[first]], m_points[m_mesh.indices[first + 1]],
                                     m_points[m_mesh.indices[first + 2]]};
            const auto& [a, b, c] = corners;
            const glm::ivec2 low =
                (glm::min(a.place, glm::min(b.place, c.place)) - m_tolerance + (unitsPerPixel - 1)) >> fractionBits;
            const glm::ivec2 high = (glm::max(a.place, glm::max(b.place, c.place)) + m_tolerance) >> fractionBits;
            const QRect pixels(QPoint(std::max(low.x, 0), std::max(low.y, 0)),
                               QPoint(std::min(high.x, lastPixel.x), std::min(high.y, lastPixel.y)));
            const bool isUnforeseeable = std::isnan(a.depth + b.depth + c.depth);
            if (!isUnforeseeable && !pixels.isValid()) {
                continue;
            }
            const std::size_t before = chunk.fragments.size();
            if (isUnforeseeable || high.x - low.x >= longestSide || high.y - low.y >= longestSide) {
                if (isUnforeseeable || rough == nullptr || rough->touches(pixels)) {
                    chunk.candidates.push_back({static_cast<std::uint32_t>(first)});
                }
            } else if (rasterize(corners, pixels, chunk.fragments); chunk.fragments.size() > before) {
                if (chunk.fragments.size() > before + mostFragments) {
                    chunk.fragments.resize(before);
                }
                chunk.candidates.push_back(
                    {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(chunk.fragments.size() - before)});
            }
        }
    }
    chunk.candidates.shrink_to_fit();
    chunk.fragments.shrink_to_fit();
}

/// Adds those of `pixels` in which the triangle may show, and notes what it surely hides. The driver's corners can be
/// off by the tolerance, and so can each point between them.
void TriangleCuller::rasterize(const std::array<Point, 3>& corners, const QRect& pixels,
                               std::vector<Fragment>& fragments)
{
    const glm::ivec2 origin = glm::ivec2(pixels.left(), pixels.top()) * unitsPerPixel;
    const auto placeOf = [&](std::size_t corner) {
        return glm::vec2(corners[corner].place - origin) * (1.0F / unitsPerPixel);
    };
    const float tolerance = static_cast<float>(m_tolerance) / unitsPerPixel;
    std::array edges{leftOf(placeOf(1), placeOf(2)), leftOf(placeOf(2), placeOf(0)), leftOf(placeOf(0), placeOf(1))};
    const float area = edges[1].slope.x * edges[2].slope.y - edges[1].slope.y * edges[2].slope.x;
    const glm::vec3 doubt(edges[0].changeWithin(tolerance), edges[1].changeWithin(tolerance),
                          edges[2].changeWithin(tolerance));

    // The driver works a depth out from the triangle's plane, which for a sliver can give anything.
    const bool isSliver = std::abs(area) <= 4 * (doubt.x + doubt.y + doubt.z);
    const float perArea = isSliver ? 0 : 1 / area;
    const glm::vec2 rise =
        glm::vec2(corners[1].depth - corners[0].depth, corners[2].depth - corners[0].depth) * perArea;
    const Plane depth{corners[0].depth + rise.x * edges[1].atOrigin + rise.y * edges[2].atOrigin,
                      rise.x * edges[1].slope + rise.y * edges[2].slope};
    const float rounding = 1e-5F * (m_target.transforms.perspective ? corners[0].depth * corners[0].depth : 1);
    const float slack = isSliver ? HUGE_VALF : depth.changeWithin(2 * tolerance) + rounding;
    const bool hides = area > 0 && !m_target.mayHaveHoles;

    const float inward = area > 0 ? 1 : -1;
    const glm::vec3 step = inward * glm::vec3(edges[0].slope.x, edges[1].slope.x, edges[2].slope.x);
    const RoughBlocks* rough = m_target.roughBlocks.get();
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        const glm::vec2 start(0, y - pixels.top());
        glm::vec3 within = inward * glm::vec3(edges[0].at(start), edges[1].at(start), edges[2].at(start)) + doubt;
        const auto [first, last] =
            pixels.width() > 2 ? spanWithin(within, step, pixels.width()) : std::pair(0, pixels.width() - 1);
        within += static_cast<float>(first) * step;
        for (int x = pixels.left() + first; x <= pixels.left() + last; ++x, within += step) {
            if (std::min({within.x, within.y, within.z}) < 0 || (rough != nullptr && !rough->contains({x, y}))) {
                continue;
            }
            const auto pixel = static_cast<std::uint32_t>(y * m_target.size.width() + x);
            const float here = depth.at({x - pixels.left(), start.y});
            if (here - slack <= m_depths[pixel].load(std::memory_order_relaxed)) {
                fragments.push_back({pixel, here - slack});
                if (hides && glm::all(glm::greaterThan(within, 2.0F * doubt))) {
                    lowerAtomically(m_depths[pixel], here + slack);
                }
            }
        }
    }
}

void TriangleCuller::dropHidden(Chunk& chunk) const
{
    const std::vector<Fragment> fragments = std::move(chunk.fragments);
    auto next = fragments.begin();
    std::size_t kept = 0;
    for (const Candidate& candidate : chunk.candidates) {
        const std::span own(std::exchange(next, next + candidate.fragmentCount), candidate.fragmentCount);
        if (own.empty() || std::ranges::any_of(own, [this](const Fragment& fragment) {
                return fragment.nearest <= m_depths[fragment.pixel].load(std::memory_order_relaxed);
            })) {
            chunk.candidates[kept++] = candidate;
        }
    }
    chunk.candidates.resize(kept);
}

void TriangleCuller::collect(std::span<const Chunk> chunks)
{
    std::vector<std::uint32_t>& indices = m_culled.indices;
    std::size_t count = indices.size();
    for (const Chunk& chunk : chunks) {
        count += 3 * chunk.candidates.size();
    }
    indices.reserve(count);
    for (const auto& [batches, candidates, fragments] : chunks) {
        auto next = candidates.begin();
        for (const auto& [range, mapSet] : batches) {
            const std::size_t first = indices.size();
            for (; next != candidates.end() && next->firstIndex < range.first + range.count; ++next) {
                const std::span corners = std::span(m_mesh.indices).subspan(next->firstIndex, 3);
                indices.insert(indices.end(), corners.begin(), corners.end());
            }
            if (indices.size() > first) {
                appendBatch(m_culled.batches, {{first, indices.size() - first}, mapSet});
            }
        }
    }
}

} // namespace burnish
