#include "core/formats/assimp/assimp_geometry.h"

#include "core/assets/text_codec.h"

#include <QRegularExpression>

#include <assimp/scene.h>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

glm::dmat4 matrixOfAssimp(const aiMatrix4x4& matrix)
{
    return glm::transpose(glm::make_mat4(matrix[0]));
}

struct PlacedNode {
    const aiNode* node;
    glm::dmat4 toWorld{1};
};

/// Each before its children. It does without recursion, since a file decides how deep its nodes are.
std::vector<PlacedNode> nodesOf(const aiScene& scene)
{
    std::vector<PlacedNode> nodes;
    std::vector<PlacedNode> pending{{scene.mRootNode}};
    while (!pending.empty() && scene.mRootNode != nullptr) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        nodes.push_back({node, parent * matrixOfAssimp(node->mTransformation)});
        for (unsigned child = node->mNumChildren; child-- > 0;) {
            pending.push_back({node->mChildren[child], nodes.back().toWorld});
        }
    }
    return nodes;
}

/// The node's name, or else its mesh's. Assimp makes up names such as "<STL_BINARY>" and "$dummy_node".
QString partNameOf(const aiNode& node, const aiMesh& mesh)
{
    static const QRegularExpression madeUp(R"(^(<.*>|\$dummy_node|\$ColladaAutoName\$.*)?$)");
    for (const aiString* own : {&node.mName, &mesh.mName}) {
        if (QString name = decodeText(own->C_Str()); !madeUp.match(name).hasMatch()) {
            return name;
        }
    }
    return {};
}

template <class Item, class Own, class Convert>
std::vector<Item> streamOfAssimp(const Own* values, unsigned count, Convert convert)
{
    std::vector<Item> stream(values != nullptr ? count : 0);
    std::transform(values, values + stream.size(), stream.begin(), convert);
    return stream;
}

class AssimpGeometry {
public:
    AssimpGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials)
        : m_facts(facts), m_materials(materials)
    {
        const std::vector<PlacedNode> nodes = nodesOf(scene);
        for (const auto& [node, toWorld] : nodes) {
            const QByteArray name = node->mName.C_Str();
            m_bones.insert(name, m_bones.contains(name) ? std::nullopt : std::optional(toWorld));
        }
        for (const auto& [node, toWorld] : nodes) {
            bool startsPart = true;
            for (const unsigned index : std::span(node->mMeshes, node->mNumMeshes)) {
                if (index < scene.mNumMeshes && scene.mMeshes[index]->HasPositions()) {
                    place(*node, *scene.mMeshes[index], toWorld, std::exchange(startsPart, false));
                }
            }
        }
    }

    PlacedMeshes placed;
    Tally unposed;
    Tally surplusSets;
    Tally unmorphed;

private:
    void place(const aiNode& node, const aiMesh& own, const glm::dmat4& toWorld, bool startsPart)
    {
        const bool hasSurface = std::ranges::any_of(std::span(own.mFaces, own.mNumFaces),
                                                    [](const aiFace& face) { return face.mNumIndices >= 3; });
        const MaterialUsage usage = hasSurface ? m_materials.use(own.mMaterialIndex) : MaterialUsage();
        const std::optional<SkinPose> pose = poseOf(node, own);
        SourceMesh*& mesh = m_meshes[{&own, pose ? &node : nullptr, usage.material}];
        if (mesh == nullptr) {
            mesh = &placed.meshes.emplace_back(sourceMeshOf(own, usage));
            if (pose) {
                pose->applyTo(*mesh, toWorld);
            }
        }
        placed.instances.push_back({mesh, pose ? glm::dmat4(1) : toWorld, partNameOf(node, own), startsPart});
    }

    /// Assimp puts the transform that an FBX node has for its geometry alone into nodes above it.
    std::optional<glm::dmat4> fbxMeshToBone(const aiNode& node, const aiBone& bone) const
    {
        const auto found = m_facts.meshToBone.find({node.mName.C_Str(), bone.mName.C_Str()});
        if (found == m_facts.meshToBone.end()) {
            return std::nullopt;
        }
        glm::dmat4 geometric(1);
        for (const aiNode* above = node.mParent; above != nullptr; above = above->mParent) {
            const QByteArray name = above->mName.C_Str();
            if (!name.startsWith(node.mName.C_Str() + QByteArray("_$AssimpFbx$_Geometric"))) {
                break;
            }
            geometric = matrixOfAssimp(above->mTransformation) * geometric;
        }
        return found->second * geometric;
    }

    /// Null without a skin, or where a bone cannot be told by its name. Other formats hold their meshes in the pose.
    std::optional<SkinPose> poseOf(const aiNode& node, const aiMesh& mesh)
    {
        if (!mesh.HasBones() || (m_facts.format != SourceFormat::Fbx && m_facts.format != SourceFormat::Collada)) {
            return std::nullopt;
        }
        SkinPose pose(mesh.mNumVertices);
        for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
            const std::optional<glm::dmat4> boneToWorld = m_bones.value(bone->mName.C_Str());
            const std::optional<glm::dmat4> meshToBone =
                m_facts.format == SourceFormat::Fbx ? fbxMeshToBone(node, *bone) : matrixOfAssimp(bone->mOffsetMatrix);
            if (!boneToWorld || !meshToBone) {
                unposed.add();
                return std::nullopt;
            }
            const glm::dmat4 meshToWorld = *boneToWorld * *meshToBone;
            for (const aiVertexWeight& weight :
                 std::span(bone->mWeights, bone->mWeights != nullptr ? bone->mNumWeights : 0)) {
                pose.add(weight.mVertexId, weight.mWeight, meshToWorld);
            }
        }
        return pose;
    }

    SourceMesh sourceMeshOf(const aiMesh& own, const MaterialUsage& usage)
    {
        const auto vectorOf = [](const aiVector3D& vector) { return glm::vec3(vector.x, vector.y, vector.z); };
        SourceMesh mesh;
        mesh.positions = streamOfAssimp<glm::vec3>(own.mVertices, own.mNumVertices, vectorOf);
        mesh.normals =
            streamOfAssimp<glm::vec3>(m_facts.normalsAreWrong ? nullptr : own.mNormals, own.mNumVertices, vectorOf);
        const std::span faces(own.mFaces, own.mNumFaces);
        mesh.indices.reserve(3 * faces.size());
        for (const aiFace& face : faces) {
            mesh.indices.insert(mesh.indices.end(), face.mIndices, face.mIndices + face.mNumIndices);
        }
        if (std::ranges::any_of(faces, [](const aiFace& face) { return face.mNumIndices != 3; })) {
            mesh.faceSizes.resize(faces.size());
            std::ranges::transform(faces, mesh.faceSizes.begin(), &aiFace::mNumIndices);
        }
        mesh.materials.assign(own.mNumVertices, usage.material);

        // Assimp 6 leaves gaps among the sets where a COLLADA file's numbers for them have gaps.
        std::vector<const aiVector3D*> uvSets(std::begin(own.mTextureCoords), std::end(own.mTextureCoords));
        std::erase(uvSets, nullptr);
        const auto uvsOf = [&](std::size_t channel) {
            return streamOfAssimp<glm::vec2>(channel < uvSets.size() ? uvSets[channel] : nullptr, own.mNumVertices,
                                             vectorOf);
        };
        mesh.uvs = uvsOf(usage.uvChannels.first);
        mesh.secondUvs = uvsOf(usage.uvChannels.second);
        if (mesh.uvs.empty()) {
            mesh.uvs = std::exchange(mesh.secondUvs, {});
        }
        for (std::size_t set = 0; set < mesh.colors.size(); ++set) {
            mesh.colors[set] =
                streamOfAssimp<glm::vec4>(own.mColors[set], own.mNumVertices, [](const aiColor4D& color) {
                    return glm::vec4(glm::max(glm::vec3(color.r, color.g, color.b), 0.0F), 1);
                });
        }
        mesh.alphas =
            streamOfAssimp<float>(own.mColors[0], own.mNumVertices, [](const aiColor4D& color) { return color.a; });
        if (std::ranges::any_of(std::span(own.mAnimMeshes, own.mNumAnimMeshes),
                                [](const aiAnimMesh* target) { return target->mWeight != 0; })) {
            unmorphed.add();
        }
        if (uvSets.size() > 2 || own.HasVertexColors(2)) {
            surplusSets.add();
        }
        return mesh;
    }

    const SourceFacts& m_facts;
    AssimpMaterials& m_materials;
    QHash<QByteArray, std::optional<glm::dmat4>> m_bones; ///< Every node's way to the world. It is null for namesakes.

    /// By the mesh, the node if it has a skin, and the material.
    std::map<std::tuple<const aiMesh*, const aiNode*, std::uint32_t>, SourceMesh*> m_meshes;
};

} // namespace

PlacedMeshes readGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials,
                          Imported& imported)
{
    AssimpGeometry geometry(scene, facts, materials);
    reportUnposedMeshes(geometry.unposed, imported);
    reportSurplusSets(geometry.surplusSets, imported);
    reportUnmorphedMeshes(geometry.unmorphed, imported);
    return std::move(geometry.placed);
}

} // namespace burnish
