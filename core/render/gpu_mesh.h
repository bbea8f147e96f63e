#pragma once

#include "core/render/draw_list.h"
#include "core/render/gl_object.h"
#include "core/render/projection.h"

namespace burnish {

/// A model's geometry on the GPU.
class GpuMesh {
public:
    explicit GpuMesh(std::shared_ptr<const Model> model);

    bool holds(const Model& model) const { return m_model.get() == &model; }

    /// Makes and uploads the tangents, the first time that it is called.
    void requireTangents();

    /// Binds the triangles in the mesh's own order.
    void bindSolid() const;

    /// Binds the see-through triangles from back to front, and returns their batches. Sorts only after a change.
    const std::vector<Batch>& bindSeeThrough(const DrawList& drawList, const Transforms& transforms);

    static void draw(const IndexRange& indices);

private:
    struct SortOrder {
        std::vector<IndexRange> ranges;
        std::vector<std::size_t> mapSetOfMaterial;
        glm::dmat4 meshToView{0};
        bool perspective = false;

        bool operator==(const SortOrder&) const = default;
    };

    template <class Item>
    void addStream(GLuint location, const std::vector<Item>& stream);
    void bindWith(const GlBuffer& indices) const;

    std::shared_ptr<const Model> m_model;
    GlVertexArray m_vertexArray;
    std::vector<GlBuffer> m_streams;
    GlBuffer m_indices;
    bool m_hasTangents = false;

    std::vector<bool> m_backed;
    SortOrder m_sortOrder;
    GlBuffer m_sortedIndices;
    std::vector<Batch> m_sortedBatches;
};

} // namespace burnish
