#include "core/formats/gltf/gltf_primitive.h"

#include "core/formats/gltf/gltf_draco.h"
#include "core/formats/interface/mesh_builder.h"
#include "core/lighting/equation.h"

#include <numeric>

namespace burnish {
namespace {

enum PrimitiveMode : std::size_t { Triangles = 4, TriangleStrip, TriangleFan };

std::size_t modeOf(const Json& primitive)
{
    return primitive["mode"].toIndex().value_or(Triangles);
}

std::vector<std::uint32_t> asTriangles(std::vector<std::uint32_t> indices, std::size_t mode)
{
    if (mode == Triangles) {
        return indices;
    }
    std::vector<std::uint32_t> corners;
    for (std::size_t last = 2; last < indices.size(); ++last) {
        const std::size_t flip = last % 2;
        if (mode == TriangleStrip) {
            corners.insert(corners.end(), {indices[last - 2 + flip], indices[last - 1 - flip], indices[last]});
        } else {
            corners.insert(corners.end(), {indices[0], indices[last - 1], indices[last]});
        }
    }
    return corners;
}

/// Gives each triangle its own vertices and its own normal, as glTF demands where there are no normals.
void makeFlat(SourceMesh& mesh)
{
    const std::size_t vertexCount = mesh.positions.size();
    forEachStream(mesh, [&]<class Item>(std::vector<Item>& stream) {
        std::vector<Item> byCorner(stream.empty() ? 0 : mesh.indices.size());
        for (std::size_t corner = 0; corner < byCorner.size(); ++corner) {
            byCorner[corner] = mesh.indices[corner] < vertexCount ? stream[mesh.indices[corner]] : Item();
        }
        stream = std::move(byCorner);
    });
    mesh.normals.resize(mesh.positions.size());
    for (std::uint32_t corner = 0; corner < mesh.indices.size(); ++corner) {
        mesh.indices[corner] = mesh.indices[corner] < vertexCount ? corner : MeshBuilder::absentVertex;
    }
    for (std::size_t first = 0; first + 3 <= mesh.normals.size(); first += 3) {
        const bool isWhole = std::ranges::max(std::span(mesh.indices).subspan(first, 3)) != MeshBuilder::absentVertex;
        const glm::vec3 normal = isWhole ? mesh.faceNormal(first / 3) : glm::vec3(0);
        std::fill_n(&mesh.normals[first], 3, normal == glm::vec3(0) ? glm::vec3(0, 0, 1) : normal);
    }
}

} // namespace

std::vector<std::uint32_t> readTriangleCorners(GltfAsset& asset, const Json& primitive)
{
    if (!primitive["indices"].isNull()) {
        return asTriangles(readIndices(asset, primitive["indices"]), modeOf(primitive));
    }
    std::vector<std::uint32_t> indices(
        asset.entry("accessors", primitive["attributes"]["POSITION"])["count"].toIndex().value_or(0));
    std::iota(indices.begin(), indices.end(), 0);
    return asTriangles(std::move(indices), modeOf(primitive));
}

bool GltfPrimitiveReader::hasTriangles(const Json& primitive)
{
    return modeOf(primitive) >= Triangles && modeOf(primitive) <= TriangleFan &&
           !primitive["attributes"]["POSITION"].isNull();
}

const GltfVectors* GltfPrimitiveReader::attribute(const Json& attributes, const QString& name)
{
    const Json* index = attributes.find(name);
    if (index == nullptr) {
        return nullptr;
    }
    if (const auto decoded = m_fromDraco.find(index); decoded != m_fromDraco.end()) {
        return &decoded->second;
    }
    const auto [entry, isNew] = m_accessors.try_emplace(m_asset.indexIn("accessors", *index));
    if (isNew) {
        entry->second = readVectors(m_asset, *index);
    }
    return &entry->second;
}

template <class Item, class Convert>
std::vector<Item> GltfPrimitiveReader::stream(const Json& attributes, const QString& name, Convert convert)
{
    const GltfVectors* vectors = attribute(attributes, name);
    if (vectors == nullptr) {
        return {};
    }
    std::vector<Item> items(m_vertices.count);
    if (vectors->count() < m_vertices.first + m_vertices.count) {
        m_asset.refuse(tr("a primitive has fewer values of %1 than positions").arg(name));
    }
    for (std::size_t vertex = 0; vertex < items.size(); ++vertex) {
        items[vertex] = Item(convert(vectors->at(m_vertices.first + vertex)));
    }
    return items;
}

/// Many primitives may each use a little of one large accessor.
void GltfPrimitiveReader::keepUsedVertices(std::vector<std::uint32_t>& indices, std::size_t vertexCount)
{
    std::uint32_t first = MeshBuilder::absentVertex;
    std::uint32_t last = 0;
    for (const std::uint32_t vertex : indices) {
        if (vertex < vertexCount) {
            first = std::min(first, vertex);
            last = std::max(last, vertex);
        }
    }
    m_vertices = first <= last ? IndexRange{first, std::size_t{last} - first + 1} : IndexRange();
    for (std::uint32_t& vertex : indices) {
        vertex = vertex < vertexCount ? vertex - first : MeshBuilder::absentVertex;
    }
}

SourceMesh GltfPrimitiveReader::read(const Json& primitive, const GltfMaterial& material, const GltfPose& pose)
{
    const Json& attributes = primitive["attributes"];
    std::optional<DracoPrimitive> compressed = decodeDraco(m_asset, primitive, m_progress);
    SourceMesh mesh;
    m_fromDraco.clear();
    if (compressed) {
        mesh.indices = std::move(compressed->indices);
        for (auto& [name, vectors] : compressed->attributes) {
            m_fromDraco[attributes.find(name)] = std::move(vectors);
        }
    }
    const std::size_t vertexCount = attribute(attributes, "POSITION")->count();
    if (!compressed) {
        mesh.indices = readTriangleCorners(m_asset, primitive);
    }
    keepUsedVertices(mesh.indices, vertexCount);
    m_progress.expectBytes(static_cast<qint64>(m_vertices.count));
    mesh.positions = stream<glm::vec3>(attributes, "POSITION", std::identity());
    mesh.normals = stream<glm::vec3>(attributes, "NORMAL", std::identity());
    if (!mesh.normals.empty()) {
        mesh.tangents = stream<glm::vec4>(attributes, "TANGENT", std::identity());
    }
    readSurface(attributes, material, mesh);
    morph(primitive["targets"], pose.morphWeights, mesh);
    if (!pose.jointMatrices.empty()) {
        skin(attributes, pose.jointMatrices, mesh);
    }
    if (mesh.normals.empty()) {
        makeFlat(mesh);
    }
    return mesh;
}

void GltfPrimitiveReader::readSurface(const Json& attributes, const GltfMaterial& material, SourceMesh& mesh)
{
    const auto uvsOf = [&](std::size_t channel) {
        return stream<glm::vec2>(attributes, "TEXCOORD_" + QString::number(channel),
                                 [](const glm::vec4& uv) { return glm::vec2(uv.x, 1 - uv.y); });
    };
    mesh.uvs = uvsOf(material.uvChannels.first);
    mesh.secondUvs = uvsOf(material.uvChannels.second);
    if (mesh.uvs.empty()) {
        mesh.uvs = std::exchange(mesh.secondUvs, {});
    }
    for (std::size_t set = 0; set < mesh.colors.size(); ++set) {
        mesh.colors[set] = stream<glm::vec4>(
            attributes, "COLOR_" + QString::number(material.colorSets[set]), [](const glm::vec4& color) {
                return glm::vec4(equation::encodeSrgb(glm::max(glm::vec3(color), 0.0F)), 1);
            });
    }
    if (material.blendsOrMasks) {
        mesh.alphas = stream<float>(attributes, "COLOR_0", [](const glm::vec4& color) { return color.a; });
    }
}

void GltfPrimitiveReader::morph(const Json& targets, std::span<const double> weights, SourceMesh& mesh)
{
    for (std::size_t target = 0; target < weights.size(); ++target) {
        const auto displace = [&](std::vector<glm::vec3>& vectors, const char* name) {
            const auto steps = stream<glm::dvec3>(targets.at(target), name, std::identity());
            for (std::size_t vertex = 0; vertex < std::min(steps.size(), vectors.size()); ++vertex) {
                vectors[vertex] += glm::vec3(weights[target] * steps[vertex]);
            }
        };
        if (weights[target] != 0) {
            displace(mesh.positions, "POSITION");
            displace(mesh.normals, "NORMAL");
        }
    }
}

void GltfPrimitiveReader::skin(const Json& attributes, std::span<const glm::dmat4> joints, SourceMesh& mesh)
{
    SkinPose pose(mesh.positions.size());
    for (int set = 0; attributes.find("JOINTS_" + QString::number(set)) != nullptr; ++set) {
        const auto numbers = stream<glm::vec4>(attributes, "JOINTS_" + QString::number(set), std::identity());
        const auto weights = stream<glm::vec4>(attributes, "WEIGHTS_" + QString::number(set), std::identity());
        for (std::size_t vertex = 0; vertex < weights.size(); ++vertex) {
            for (int influence = 0; influence < glm::vec4::length(); ++influence) {
                if (const float joint = numbers[vertex][influence];
                    joint >= 0 && joint < static_cast<float>(joints.size())) {
                    pose.add(vertex, weights[vertex][influence], joints[static_cast<std::size_t>(joint)]);
                }
            }
        }
    }
    pose.applyTo(mesh, joints.front());
}

} // namespace burnish
