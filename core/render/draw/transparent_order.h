#pragma once

#include "core/render/draw/draw_list.h"
#include "core/render/draw/projection.h"
#include "core/render/draw/sample.h"
#include "core/render/gl/gl_object.h"

#include <future>

namespace burnish {

/// A mesh's transparent triangles, from back to front. It sorts only after a change, and on another thread, since
/// millions take too long to wait for without a checkpoint.
class TransparentOrder {
public:
    /// `mesh` must outlive it.
    explicit TransparentOrder(const Mesh& mesh) : m_mesh(mesh) {}

    /// Binds their indices to the vertex array that is bound, and returns their batches.
    const std::vector<Batch>& bind(const DrawList& drawList, const Transforms& transforms, const Progress& progress);

private:
    /// All that the order depends on.
    struct Basis {
        std::vector<IndexRange> ranges;
        std::vector<std::size_t> mapSetOfMaterial;
        glm::dmat4 meshToView{0};
        bool perspective = false;

        bool operator==(const Basis&) const = default;
    };

    struct Sorted {
        Basis basis;
        std::vector<Batch> batches;
        std::vector<std::uint32_t> indices;
    };

    Sorted sort(const Basis& basis);

    const Mesh& m_mesh;
    std::vector<bool> m_backed; ///< Only `sort` uses it.
    Sorted m_sorted;
    GlBuffer m_indices;
    std::future<Sorted> m_sorting;
};

} // namespace burnish
