#include "core/formats/assimp/assimp_geometry.h"

#include "core/assets/limits.h"
#include "core/assets/text_decoding.h"
#include "core/lighting/equation.h"
#include "core/mesh/normals.h"
#include "core/mesh/triangulate.h"

#include <QRegularExpression>

#include <assimp/scene.h>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

struct Instance {
    const aiNode* node;
    const aiMesh* mesh;
    glm::dmat4 transform{0};

    /// Null for a vertex that is absent or not finite.
    std::optional<glm::dvec3> position(unsigned vertex) const
    {
        if (vertex >= mesh->mNumVertices) {
            return std::nullopt;
        }
        const aiVector3D& own = mesh->mVertices[vertex];
        const glm::dvec3 placed(transform * glm::dvec4(own.x, own.y, own.z, 1));
        return glm::all(glm::lessThanEqual(glm::abs(placed), glm::dvec3(limits::coordinate))) ? std::optional(placed)
                                                                                              : std::nullopt;
    }

    std::span<const aiFace> faces() const { return {mesh->mFaces, mesh->mNumFaces}; }
};

/// Without recursion, since a file decides how deep its nodes are.
std::vector<Instance> instancesOf(const aiScene& scene)
{
    std::vector<Instance> instances;
    std::vector<std::pair<const aiNode*, glm::dmat4>> pending{{scene.mRootNode, glm::dmat4(1)}};
    while (!pending.empty() && scene.mRootNode != nullptr) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        const glm::dmat4 transform = parent * glm::dmat4(glm::transpose(glm::make_mat4(node->mTransformation[0])));
        for (const unsigned mesh : std::span(node->mMeshes, node->mNumMeshes)) {
            if (mesh < scene.mNumMeshes && scene.mMeshes[mesh]->HasPositions()) {
                instances.push_back({node, scene.mMeshes[mesh], transform});
            }
        }
        for (unsigned child = node->mNumChildren; child-- > 0;) {
            pending.emplace_back(node->mChildren[child], transform);
        }
    }
    return instances;
}

/// Checks the size before anything is allocated for it, and returns the box around all vertices.
Bounds measure(std::span<const Instance> instances, const Imported& imported)
{
    std::size_t faces = 0;
    std::size_t vertices = 0;
    for (const Instance& instance : instances) {
        faces += instance.mesh->mNumFaces;
        vertices += instance.mesh->mNumVertices;
    }
    imported.checkSize(faces, vertices);
    std::optional<Bounds> bounds;
    for (const Instance& instance : instances) {
        for (unsigned vertex = 0; vertex < instance.mesh->mNumVertices; ++vertex) {
            if (const std::optional<glm::dvec3> position = instance.position(vertex)) {
                bounds = bounds.value_or(Bounds{*position, *position});
                bounds->include(*position);
            }
        }
    }
    return bounds.value_or(Bounds());
}

/// The node's name, or else its mesh's. Assimp makes up names such as "<STL_BINARY>" and "nodes[3]".
QString partNameOf(const Instance& instance)
{
    static const QRegularExpression madeUp(R"(^(<.*>|(nodes|meshes)(\[\d+\]|_\d+)(-\d+)?|\$ColladaAutoName\$.*)?$)");
    for (const aiString* own : {&instance.node->mName, &instance.mesh->mName}) {
        if (QString name = decodeText(own->C_Str()); !madeUp.match(name).hasMatch()) {
            return name;
        }
    }
    return {};
}

class InstanceMerger {
public:
    InstanceMerger(const SourceFacts& facts, AssimpMaterials& materials, Imported& imported)
        : m_facts(facts), m_materials(materials), m_imported(imported), m_mesh(imported.model.mesh)
    {
    }

    void add(const Instance& instance)
    {
        m_instance = &instance;
        m_normalTransform = glm::transpose(glm::inverse(glm::dmat3(instance.transform)));
        m_vertexOf.assign(instance.mesh->mNumVertices, unplaced);
        m_usage.reset();
        const bool mirrored = glm::determinant(glm::dmat3(instance.transform)) < 0;
        std::size_t cornerCount = 0;
        for (const aiFace& face : instance.faces()) {
            cornerCount += face.mNumIndices;
        }
        std::span<const glm::vec2> cornerUvs = m_facts.cornerUvs;
        cornerUvs = cornerUvs.size() == cornerCount ? cornerUvs : cornerUvs.first(0);

        for (const aiFace& face : instance.faces()) {
            const std::span corners(face.mIndices, face.mNumIndices);
            const std::span uvs = cornerUvs.first(cornerUvs.empty() ? 0 : corners.size());
            cornerUvs = cornerUvs.subspan(uvs.size());
            if (corners.size() < 3) {
                m_pointsAndLines.add();
            } else if (std::ranges::all_of(corners,
                                           [&](unsigned vertex) { return instance.position(vertex).has_value(); })) {
                addFace(corners, uvs, mirrored);
            } else {
                m_lostFaces.add();
            }
        }
        m_imported.checkSize(m_mesh.triangleCount(), m_mesh.positions.size());
        if (m_mesh.triangleCount() > m_mesh.layout.parts.size()) {
            if (std::exchange(m_lastNode, instance.node) != instance.node) {
                m_part = m_imported.addPart(partNameOf(instance));
            }
            m_mesh.layout.parts.extendTo(m_mesh.triangleCount(), m_part);
        }
    }

    void finish()
    {
        forEachStream(m_mesh, [&](auto& stream) { stream.resize(stream.empty() ? 0 : m_mesh.positions.size()); });
        if (!m_mesh.indices.empty()) {
            weldVertices(m_mesh);
        }
        m_pointsAndLines.reportTo(m_imported.report, ReportLine::LeftOut, m_imported.path,
                                  tr("Points and lines, which have no surface: %1."));
        m_lostFaces.reportTo(m_imported.report, ReportLine::LeftOut, m_imported.path,
                             tr("Faces with a vertex that is absent or not finite: %1."));
        m_tangled.reportTo(m_imported.report, ReportLine::Guessed, m_imported.path,
                           tr("Polygons that cross themselves, and are filled roughly: %1."));
    }

private:
    static constexpr std::uint32_t unplaced = std::numeric_limits<std::uint32_t>::max();

    void addFace(std::span<const unsigned> corners, std::span<const glm::vec2> uvs, bool mirrored)
    {
        m_polygon.clear();
        m_outline.clear();
        for (std::size_t i = 0; i < corners.size(); ++i) {
            std::uint32_t& vertex = m_vertexOf[corners[i]];
            if (vertex == unplaced || !uvs.empty()) {
                vertex = addVertex(corners[i]);
            }
            if (!uvs.empty()) {
                setLast(m_mesh.uvs, uvs[i]);
            }
            m_polygon.push_back(vertex);
            m_outline.push_back(m_mesh.positions[vertex]);
        }
        m_split.clear();
        if (!triangulate(m_outline, m_split)) {
            m_tangled.add();
        }
        const auto firstTriangle = static_cast<std::uint32_t>(m_mesh.triangleCount());
        m_mesh.layout.addPolygon({firstTriangle, firstTriangle + static_cast<std::uint32_t>(m_split.size() / 3)});
        for (std::size_t first = 0; first < m_split.size(); first += 3) {
            const std::size_t second = first + (mirrored ? 2 : 1);
            const std::size_t third = first + (mirrored ? 1 : 2);
            m_mesh.indices.insert(m_mesh.indices.end(),
                                  {m_polygon[m_split[first]], m_polygon[m_split[second]], m_polygon[m_split[third]]});
        }
    }

    /// Gives the newest vertex `item`, or zeros if that is not finite. Earlier vertices that lack one get zeros too.
    template <class Item>
    void setLast(std::vector<Item>& stream, const Item& item)
    {
        stream.resize(m_mesh.positions.size());
        stream.back() = glm::all(glm::lessThanEqual(glm::abs(item), Item(limits::coordinate))) ? item : Item(0);
    }

    std::uint32_t addVertex(unsigned vertex)
    {
        const aiMesh& source = *m_instance->mesh;
        if (!m_usage) {
            m_usage = m_materials.use(source);
        }
        m_mesh.positions.emplace_back(m_instance->position(vertex).value_or(m_mesh.origin) - m_mesh.origin);
        m_mesh.materials.push_back(m_usage->material);
        const aiVector3D normal =
            source.HasNormals() && !m_facts.normalsAreWrong ? source.mNormals[vertex] : aiVector3D();
        m_mesh.normals.push_back(usableNormal(m_normalTransform * glm::dvec3(normal.x, normal.y, normal.z)));
        if (const unsigned set = source.HasTextureCoords(m_usage->uvSet) ? m_usage->uvSet : 0;
            source.HasTextureCoords(set)) {
            setLast(m_mesh.uvs, glm::vec2(source.mTextureCoords[set][vertex].x, source.mTextureCoords[set][vertex].y));
        }
        for (unsigned set = 0; set < m_mesh.colors.size(); ++set) {
            if (const unsigned from = m_usage->colorSets.at(set); source.HasVertexColors(from)) {
                const aiColor4D& own = source.mColors[from][vertex];
                const glm::vec3 color = glm::max(glm::vec3(own.r, own.g, own.b), 0.0F);
                setLast(m_mesh.colors[set],
                        glm::vec4(m_facts.importer == Importer::Gltf ? equation::encodeSrgb(color) : color, 1));
            }
        }
        return static_cast<std::uint32_t>(m_mesh.positions.size() - 1);
    }

    const SourceFacts& m_facts;
    AssimpMaterials& m_materials;
    Imported& m_imported;
    Mesh& m_mesh;

    const Instance* m_instance = nullptr;
    const aiNode* m_lastNode = nullptr; ///< That has had a face.
    std::uint32_t m_part = 0;
    glm::dmat3 m_normalTransform{0};
    std::optional<AssimpMaterials::Usage> m_usage;
    std::vector<std::uint32_t> m_vertexOf;
    std::vector<std::uint32_t> m_polygon;
    std::vector<glm::vec3> m_outline;
    std::vector<std::uint32_t> m_split;
    Tally m_pointsAndLines;
    Tally m_lostFaces;
    Tally m_tangled;
};

} // namespace

void addGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials, Imported& imported)
{
    const std::vector<Instance> instances = instancesOf(scene);
    imported.model.mesh.origin = originFor(measure(instances, imported));
    InstanceMerger merger(facts, materials, imported);
    for (const Instance& instance : instances) {
        merger.add(instance);
    }
    merger.finish();
}

} // namespace burnish
