#pragma once

#include "core/render/draw/draw_list.h"
#include "core/render/draw/projection.h"
#include "core/render/draw/sample.h"

#include <atomic>

namespace burnish {

/// Triangles with an index buffer of their own, which the batches refer to.
struct CulledTriangles {
    std::vector<Batch> batches;
    std::vector<std::uint32_t> indices;
};

/// Finds the solid triangles that may show in a tile. It leaves out those that cover no pixel's centre, and those that
/// small front faces hide. All doubt counts for the triangle, so the picture is the same as with the whole mesh.
/// A GPU does this sooner by itself, but a software driver spends most of its time on setting up such triangles.
class TriangleCuller {
public:
    static constexpr std::size_t fewestTriangles = 100'000; ///< A smaller mesh is not worth culling.

    struct Target {
        QSize size;
        Transforms transforms;
        int subpixelBits = 0;                           ///< To which the driver rounds a vertex.
        bool mayHaveHoles = false;                      ///< Whether a fragment of a front face can be discarded.
        std::shared_ptr<const RoughBlocks> roughBlocks; ///< If set, no pixel outside them matters.
    };

    /// `mesh` must outlive it, and `batches` must be in order, and within the ranges of any rough blocks.
    TriangleCuller(const Mesh& mesh, std::span<const Batch> batches, const Target& target);

    /// The triangles keep their order. If `progress` breaks it off, the next call goes on from there.
    const CulledTriangles& run(const Progress& progress);

private:
    /// In fractions of a pixel, with the centres of pixels at whole ones.
    struct Point {
        glm::ivec2 place{0};
        /// It grows with the distance, and is linear across a triangle in the picture. It is NaN where the driver's own
        /// result cannot be foreseen.
        float depth = 0;
    };

    /// A pixel in which a triangle may show.
    struct Fragment {
        std::uint32_t pixel = 0;
        float nearest = 0;
    };

    /// A triangle that may show. One without fragments is drawn in any case.
    struct Candidate {
        std::uint32_t firstIndex = 0;
        std::uint32_t fragmentCount = 0;
    };

    struct Chunk {
        std::vector<Batch> batches;
        std::vector<Candidate> candidates;
        std::vector<Fragment> fragments; ///< Those of each candidate in turn.
    };

    using Depths = std::vector<std::atomic<float>>;

    template <class Work>
    void runInSlices(std::size_t count, std::size_t& done, const Progress& progress, Work work);
    void project(IndexRange vertices);
    void findCandidates(Chunk& chunk);
    void rasterize(const std::array<Point, 3>& corners, const QRect& pixels, std::vector<Fragment>& fragments);
    void dropHidden(Chunk& chunk) const;
    void collect(std::span<const Chunk> chunks);

    const Mesh& m_mesh;
    Target m_target;
    int m_tolerance; ///< How far the driver's vertex can be from a Point, along each axis.
    std::vector<Point> m_points;
    Depths m_depths; ///< For each pixel, the depth behind which nothing can show.
    std::vector<Chunk> m_chunks;
    std::size_t m_projectedChunks = 0;
    std::size_t m_searchedChunks = 0;
    std::size_t m_filteredChunks = 0;
    CulledTriangles m_culled;
};

} // namespace burnish
