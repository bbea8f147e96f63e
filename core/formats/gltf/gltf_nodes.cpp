#include "core/formats/gltf/gltf_nodes.h"

#include "core/formats/gltf/gltf_accessor.h"
#include "core/formats/interface/placements.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// `rotation` is a quaternion with w last.
glm::dmat4 matrixOf(const glm::dvec3& translation, const glm::dvec4& rotation, const glm::dvec3& scale)
{
    const glm::dquat turn = glm::normalize(glm::dquat(rotation.w, rotation.x, rotation.y, rotation.z));
    return glm::scale(glm::translate(glm::dmat4(1), translation) * glm::mat4_cast(turn), scale);
}

glm::dvec4 vectorOr(const Json& numbers, glm::dvec4 otherwise)
{
    for (int axis = 0; axis < glm::dvec4::length(); ++axis) {
        otherwise[axis] = numbers.at(axis).toNumber(otherwise[axis]);
    }
    return otherwise;
}

glm::dmat4 toParent(const Json& node)
{
    constexpr int matrixNumbers = 16;
    if (node["matrix"].items.size() != matrixNumbers) {
        return matrixOf(vectorOr(node["translation"], glm::dvec4(0)), vectorOr(node["rotation"], {0, 0, 0, 1}),
                        vectorOr(node["scale"], glm::dvec4(1)));
    }
    glm::dmat4 matrix(1);
    for (int at = 0; at < matrixNumbers; ++at) {
        matrix[at / 4][at % 4] = node["matrix"].at(at).toNumber(0);
    }
    return matrix;
}

} // namespace

GltfNodes::GltfNodes(GltfAsset& asset, const Progress& progress)
    : m_asset(asset), m_nodes(asset.root()["nodes"].items), m_parents(m_nodes.size())
{
    for (std::size_t index = 0; index < m_nodes.size(); ++index) {
        for (const Json& child : m_nodes[index]["children"].items) {
            m_parents[asset.indexIn("nodes", child)] = index;
        }
    }
    checkPlacementCount(progress);

    // Without recursion, since a file decides how deep its nodes are.
    struct Step {
        std::size_t index;
        glm::dmat4 toWorld;
        std::size_t nextChild = 0;
    };
    std::vector<Step> path;
    std::vector<bool> isListed(m_nodes.size());
    const auto enter = [&](std::size_t index, const glm::dmat4& parent) {
        path.push_back({index, parent * toParent(m_nodes[index])});
        if (!m_nodes[index]["mesh"].isNull()) {
            m_placements.push_back({&m_nodes[index], path.back().toWorld});
        }
    };
    for (const std::size_t root : roots()) {
        for (enter(root, glm::dmat4(1)); !path.empty();) {
            Step& step = path.back();
            const Json& node = m_nodes[step.index];
            if (const std::vector<Json>& children = node["children"].items; step.nextChild < children.size()) {
                enter(asset.indexIn("nodes", children[step.nextChild++]), step.toWorld);
                continue;
            }
            if (!isListed[step.index] && !node["mesh"].isNull()) {
                m_childrenFirst.push_back(&node);
            }
            isListed[step.index] = true;
            path.pop_back();
        }
    }
}

void GltfNodes::checkPlacementCount(const Progress& progress) const
{
    const Json& root = m_asset.root();
    const auto contentOf = [&](std::size_t index) {
        const Json& node = m_nodes[index];
        std::size_t copies = 1;
        for (const Json& accessor : node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"].items) {
            copies = std::max(copies, root["accessors"].at(accessor.toIndex())["count"].toIndex().value_or(0));
        }
        NodeContent<std::size_t> content{copies * root["meshes"].at(node["mesh"].toIndex())["primitives"].items.size()};
        for (const Json& child : node["children"].items) {
            content.children.push_back(m_asset.indexIn("nodes", child));
        }
        return content;
    };
    if (checkPlacements(NodeContent<std::size_t>{0, roots()}, contentOf, m_asset.path(), progress)) {
        m_asset.refuse(tr("a node is among its own children"));
    }
}

std::vector<std::size_t> GltfNodes::roots() const
{
    const Json& scene = m_asset.root()["scenes"].at(m_asset.root()["scene"].toIndex().value_or(0));
    std::vector<std::size_t> indices;
    for (const Json& node : scene["nodes"].items) {
        indices.push_back(m_asset.indexIn("nodes", node));
    }
    for (std::size_t index = 0; index < m_nodes.size() && scene.isNull(); ++index) {
        if (!m_parents[index]) {
            indices.push_back(index);
        }
    }
    return indices;
}

glm::dmat4 GltfNodes::toWorld(std::size_t index) const
{
    glm::dmat4 matrix(1);
    std::size_t depth = 0;
    for (std::optional at = index; at && depth++ < m_nodes.size(); at = m_parents[*at]) {
        matrix = toParent(m_nodes[*at]) * matrix;
    }
    return matrix;
}

std::vector<glm::dmat4> GltfNodes::jointMatrices(const Json& skin) const
{
    constexpr std::size_t matrixNumbers = 16;
    const GltfVectors inverseBinds =
        skin["inverseBindMatrices"].isNull() ? GltfVectors() : readVectors(m_asset, skin["inverseBindMatrices"]);
    std::vector<glm::dmat4> matrices;
    for (const Json& joint : skin["joints"].items) {
        const std::size_t first = matrices.size() * matrixNumbers;
        const bool isGiven = first + matrixNumbers <= inverseBinds.numbers.size();
        matrices.push_back(toWorld(m_asset.indexIn("nodes", joint)) *
                           (isGiven ? glm::dmat4(glm::make_mat4(&inverseBinds.numbers[first])) : glm::dmat4(1)));
    }
    return matrices;
}

std::vector<glm::dmat4> GltfNodes::instanceMatrices(const Json& node) const
{
    const Json& attributes = node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"];
    const auto read = [&](const char* name) {
        return attributes[name].isNull() ? GltfVectors() : readVectors(m_asset, attributes[name]);
    };
    const GltfVectors translations = read("TRANSLATION");
    const GltfVectors rotations = read("ROTATION");
    const GltfVectors scales = read("SCALE");
    const std::size_t count = std::max({std::size_t{1}, translations.count(), rotations.count(), scales.count()});
    std::vector<glm::dmat4> matrices;
    for (std::size_t at = 0; at < count; ++at) {
        const auto valueOr = [at](const GltfVectors& vectors, const glm::vec4& otherwise) {
            return glm::dvec4(at < vectors.count() ? vectors.at(at) : otherwise);
        };
        matrices.push_back(matrixOf(valueOr(translations, glm::vec4(0)), valueOr(rotations, {0, 0, 0, 1}),
                                    valueOr(scales, glm::vec4(1))));
    }
    return matrices;
}

} // namespace burnish
