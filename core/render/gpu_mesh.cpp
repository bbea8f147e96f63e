#include "core/render/gpu_mesh.h"

#include "core/mesh/depth_order.h"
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
    Color2Stream
};

template <class Item>
void fillBuffer(GLenum target, const GlBuffer& buffer, const std::vector<Item>& items)
{
    glBindBuffer(target, buffer.id());
    glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
}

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
    } else {
        glVertexAttribPointer(location, Item::length(), GL_FLOAT, GL_FALSE, 0, nullptr);
    }
}

GpuMesh::GpuMesh(std::shared_ptr<const Model> model) : m_model(std::move(model))
{
    const Mesh& mesh = m_model->mesh;
    addStream(PositionStream, mesh.positions);
    addStream(NormalStream, mesh.normals);
    addStream(MaterialStream, mesh.materials);
    addStream(UvStream, mesh.uvs);
    addStream(Color1Stream, mesh.colors[0]);
    addStream(Color2Stream, mesh.colors[1]);
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices, mesh.indices);
}

void GpuMesh::requireTangents()
{
    if (!std::exchange(m_hasTangents, true)) {
        addStream(TangentStream, computeTangents(m_model->mesh));
    }
}

void GpuMesh::bindWith(const GlBuffer& indices) const
{
    glBindVertexArray(m_vertexArray.id());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices.id());
    for (const GLuint optional : {UvStream, TangentStream, Color1Stream, Color2Stream}) {
        glVertexAttrib4f(optional, 0, 0, 0, 0); // What the shader reads where the mesh has no such stream.
    }
}

void GpuMesh::bindSolid() const
{
    bindWith(m_indices);
}

const std::vector<Batch>& GpuMesh::bindSeeThrough(const DrawList& drawList, const Transforms& transforms)
{
    bindWith(m_sortedIndices);
    SortOrder order{drawList.seeThrough, drawList.mapSetOfMaterial, transforms.meshToView, transforms.perspective};
    if (order == m_sortOrder) {
        return m_sortedBatches;
    }
    const Mesh& mesh = m_model->mesh;
    if (m_backed.empty()) {
        m_backed = findBackedTriangles(mesh);
    }
    std::vector<std::uint32_t> indices;
    m_sortedBatches.clear();
    for (const std::size_t triangle : backToFront(mesh, order.ranges, m_backed, order.meshToView, order.perspective)) {
        appendBatch(m_sortedBatches, {{indices.size(), 3}, order.mapSetOfMaterial[mesh.materialOfTriangle(triangle)]});
        const std::span corners = std::span(mesh.indices).subspan(3 * triangle, 3);
        indices.insert(indices.end(), corners.begin(), corners.end());
    }
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, m_sortedIndices, indices);
    m_sortOrder = std::move(order);
    return m_sortedBatches;
}

void GpuMesh::draw(const IndexRange& indices)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset into the buffer as a pointer.
    const auto* offset = reinterpret_cast<const void*>(indices.first * sizeof(std::uint32_t));
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices.count), GL_UNSIGNED_INT, offset);
}

} // namespace burnish
