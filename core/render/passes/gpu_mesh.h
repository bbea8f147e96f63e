#pragma once

#include "core/render/passes/transparent_order.h"

namespace burnish {

/// A model's geometry on the GPU.
class GpuMesh {
public:
    explicit GpuMesh(std::shared_ptr<const Model> model);

    const Model& model() const { return *m_model; }
    bool holds(const Model& other) const { return m_model.get() == &other; }

    // Only maps need these streams, so each is uploaded when it is first required.
    void requireUvs();
    void requireTangents();

    /// Binds the triangles in the mesh's own order.
    void bindSolid() const;

    /// Binds other indices of the mesh's vertices, which are uploaded anew.
    void bindIndices(const std::vector<std::uint32_t>& indices);

    /// Binds the transparent triangles from back to front, and returns their batches.
    const std::vector<Batch>& bindTransparent(const DrawList& drawList, const Transforms& transforms,
                                              const Checkpoint& checkpoint);

private:
    template <class Item>
    void addStream(GLuint location, const std::vector<Item>& stream);

    std::shared_ptr<const Model> m_model;
    GlVertexArray m_vertexArray;
    std::vector<GlBuffer> m_streams;
    GlBuffer m_indices;
    GlBuffer m_otherIndices;
    bool m_hasUvs = false;
    bool m_hasTangents = false;
    TransparentOrder m_transparent{m_model->mesh};
};

} // namespace burnish
