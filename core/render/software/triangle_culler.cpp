#include "core/render/software/triangle_culler.h"

#include "core/base/parallel.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/software/rough_blocks.h"

#include <bit>

namespace burnish {
namespace {

constexpr std::size_t itemsPerChunk = 16'384;
constexpr int fractionBits = 10;
constexpr int unitsPerPixel = 1 << fractionBits;
constexpr int coverageSide = 4;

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

enum class Coverage { Outside, Doubtful, Front, Back };

/// Whether the origin is in a triangle, if each of its corners may be off by `tolerance` along each axis.
Coverage coverageOfOrigin(const std::array<glm::vec2, 3>& corners, float tolerance)
{
    int leftOf = 0;
    int rightOf = 0;
    for (std::size_t edge = 0; edge < 3; ++edge) {
        const glm::vec2 from = corners[edge];
        const glm::vec2 to = corners[(edge + 1) % 3];
        const glm::vec2 reach = glm::abs(from) + glm::abs(to) + tolerance;
        const float doubt = tolerance * (reach.x + reach.y);
        const float area = from.x * to.y - from.y * to.x;
        leftOf += area > doubt ? 1 : 0;
        rightOf += area < -doubt ? 1 : 0;
    }
    if (leftOf > 0 && rightOf > 0) {
        return Coverage::Outside;
    }
    return leftOf == 3 ? Coverage::Front : rightOf == 3 ? Coverage::Back : Coverage::Doubtful;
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
    runInSlices(m_chunks.size(), m_filteredChunks, progress, [this](std::size_t chunk) {
        std::erase_if(m_chunks[chunk].candidates, [this](const Candidate& candidate) { return isHidden(candidate); });
    });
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
        m_points[vertex] = isReliable ? Point{place, static_cast<float>(glm::dot(toDepth, position))} : Point{{}, NAN};
    }
}

void TriangleCuller::findCandidates(Chunk& chunk)
{
    const glm::ivec2 lastPixel(m_target.size.width() - 1, m_target.size.height() - 1);
    for (const auto& [indices, mapSet] : chunk.batches) {
        for (std::size_t first = indices.first; first < indices.first + indices.count; first += 3) {
            const std::array corners{m_points[m_mesh.indices[first]], m_points[m_mesh.indices[first + 1]],
                                     m_points[m_mesh.indices[first + 2]]};
            const auto& [a, b, c] = corners;
            const glm::ivec2 low = glm::min(a.place, glm::min(b.place, c.place)) - m_tolerance + (unitsPerPixel - 1);
            const glm::ivec2 high = glm::max(a.place, glm::max(b.place, c.place)) + m_tolerance;
            const QRect pixels(
                QPoint(std::max(low.x >> fractionBits, 0), std::max(low.y >> fractionBits, 0)),
                QPoint(std::min(high.x >> fractionBits, lastPixel.x), std::min(high.y >> fractionBits, lastPixel.y)));
            Candidate candidate{.firstIndex = static_cast<std::uint32_t>(first)};
            if (std::isnan(a.depth + b.depth + c.depth) || (pixels.isValid() && cover(candidate, corners, pixels))) {
                chunk.candidates.push_back(candidate);
            }
        }
    }
    chunk.candidates.shrink_to_fit();
}

/// Notes which of `pixels` the triangle covers, and what it hides there. Returns whether it may show in any.
bool TriangleCuller::cover(Candidate& candidate, const std::array<Point, 3>& corners, const QRect& pixels)
{
    const RoughBlocks* rough = m_target.roughBlocks.get();
    if (pixels.width() > coverageSide || pixels.height() > coverageSide) {
        return rough == nullptr || rough->touches(pixels);
    }
    // The driver works a depth out from the triangle's plane, and can round it to a little beyond that of any corner.
    const auto [nearest, farthest] = std::minmax({corners[0].depth, corners[1].depth, corners[2].depth});
    const float slack = farthest - nearest + 1e-5F * static_cast<float>(m_target.transforms.farthest);
    candidate.nearest = nearest - slack;
    candidate.firstPixel = pixels.top() * m_target.size.width() + pixels.left();
    bool isInDoubt = false;
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        for (int x = pixels.left(); x <= pixels.right(); ++x) {
            if (rough != nullptr && !rough->contains({x, y})) {
                continue;
            }
            const glm::ivec2 centre = glm::ivec2(x, y) * unitsPerPixel;
            const Coverage coverage =
                coverageOfOrigin({corners[0].place - centre, corners[1].place - centre, corners[2].place - centre},
                                 static_cast<float>(m_tolerance));
            isInDoubt = isInDoubt || coverage == Coverage::Doubtful;
            if (coverage == Coverage::Front || coverage == Coverage::Back) {
                candidate.coverage |= 1U << ((y - pixels.top()) * coverageSide + x - pixels.left());
            }
            if (coverage == Coverage::Front && !m_target.mayHaveHoles) {
                lowerAtomically(m_depths[y * m_target.size.width() + x], farthest + slack);
            }
        }
    }
    const bool coversAny = isInDoubt || candidate.coverage != 0;
    candidate.coverage = isInDoubt ? 0 : candidate.coverage;
    return coversAny && !isHidden(candidate);
}

bool TriangleCuller::isHidden(const Candidate& candidate) const
{
    for (std::uint32_t left = candidate.coverage; left != 0; left &= left - 1) {
        const int bit = std::countr_zero(left);
        const std::size_t pixel =
            candidate.firstPixel + bit / coverageSide * m_target.size.width() + bit % coverageSide;
        if (candidate.nearest <= m_depths[pixel].load(std::memory_order_relaxed)) {
            return false;
        }
    }
    return candidate.coverage != 0;
}

void TriangleCuller::collect(std::span<const Chunk> chunks)
{
    std::vector<std::uint32_t>& indices = m_culled.indices;
    std::size_t count = indices.size();
    for (const Chunk& chunk : chunks) {
        count += 3 * chunk.candidates.size();
    }
    indices.reserve(count);
    for (const auto& [batches, candidates] : chunks) {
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
