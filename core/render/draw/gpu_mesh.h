#pragma once

#include "core/render/draw/draw_list.h"
#include "core/render/draw/transparent_order.h"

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

    /// Binds the triangles in the mesh's own order. They are uploaded only then, since a culled drawing has its own.
    void bindSolid();

    /// Uploads and binds a choice of the triangles.
    void bindSome(const std::vector<std::uint32_t>& indices);

    /// Binds the transparent triangles from back to front, and returns their batches.
    const std::vector<Batch>& bindTransparent(const DrawList& drawList, const Transforms& transforms,
                                              const Progress& progress);

private:
    void bindVertices() const;

    template <class Item>
    void addStream(GLuint location, const std::vector<Item>& stream);

    std::shared_ptr<const Model> m_model;
    GlVertexArray m_vertexArray;
    std::vector<GlBuffer> m_streams;
    GlBuffer m_indices;
    GlBuffer m_chosenIndices;
    bool m_hasIndices = false;
    bool m_hasUvs = false;
    bool m_hasTangents = false;
    TransparentOrder m_transparent{m_model->mesh};
};

} // namespace burnish
