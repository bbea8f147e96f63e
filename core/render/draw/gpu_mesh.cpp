#include "core/render/draw/gpu_mesh.h"

#include "core/mesh/tangents.h"

namespace burnish {
namespace {

/// The attribute locations of shaders/mesh.vert.
enum Attribute : GLuint {
    PositionStream,
    NormalStream,
    MaterialStream,
    UvStream,
    TangentStream,
    Color1Stream,
    Color2Stream,
    SecondUvStream,
    AlphaStream
};

} // namespace

template <class Item>
void GpuMesh::addStream(GLuint location, const std::vector<Item>& stream)
{
    if (stream.empty()) {
        return;
    }
    glBindVertexArray(m_vertexArray.id());
    fillBuffer(GL_ARRAY_BUFFER, m_streams.emplace_back(), stream);
    glEnableVertexAttribArray(location);
    if constexpr (std::is_integral_v<Item>) {
        glVertexAttribIPointer(location, 1, GL_UNSIGNED_INT, 0, nullptr);
    } else if constexpr (std::is_floating_point_v<Item>) {
        glVertexAttribPointer(location, 1, GL_FLOAT, GL_FALSE, 0, nullptr);
    } else {
        glVertexAttribPointer(location, Item::length(), GL_FLOAT, GL_FALSE, 0, nullptr);
    }
}

GpuMesh::GpuMesh(std::shared_ptr<const Model> model) : m_model(std::move(model))
{
    const Mesh& mesh = m_model->mesh;
    addStream(PositionStream, mesh.positions);
    addStream(NormalStream, mesh.normals);
    if (mesh.materialRanges.size() > 1) {
        addStream(MaterialStream, mesh.materials);
    }
    addStream(Color1Stream, mesh.colors[0]);
    addStream(Color2Stream, mesh.colors[1]);
    addStream(AlphaStream, mesh.alphas);
}

void GpuMesh::requireUvs()
{
    if (!std::exchange(m_hasUvs, true)) {
        addStream(UvStream, m_model->mesh.uvs);
        addStream(SecondUvStream, m_model->mesh.secondUvs);
    }
}

void GpuMesh::requireTangents()
{
    if (!std::exchange(m_hasTangents, true)) {
        addStream(TangentStream, computeTangents(m_model->mesh));
    }
}

void GpuMesh::bindSolid()
{
    bindVertices();
    if (!std::exchange(m_hasIndices, true)) {
        fillBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices, m_model->mesh.indices);
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices.id());
}

void GpuMesh::bindVertices() const
{
    glBindVertexArray(m_vertexArray.id());
    for (const GLuint optional : {UvStream, TangentStream, Color1Stream, Color2Stream, SecondUvStream, AlphaStream}) {
        glVertexAttrib4f(optional, 0, 0, 0, 0); // What the shader reads where the mesh has no such stream.
    }
    glVertexAttribI4ui(MaterialStream, 0, 0, 0, 0);
}

void GpuMesh::bindSome(const std::vector<std::uint32_t>& indices)
{
    bindVertices();
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, m_chosenIndices, indices);
}

const std::vector<Batch>& GpuMesh::bindTransparent(const DrawList& drawList, const Transforms& transforms,
                                                   const Progress& progress)
{
    bindVertices();
    return m_transparent.bind(drawList, transforms, progress);
}

} // namespace burnish
