#pragma once

#include "core/formats/gltf/gltf_asset.h"

#include <glm/mat4x4.hpp>

namespace burnish {

/// The tree of nodes of the scene that a glTF file shows by default.
class GltfNodes {
public:
    struct Placement {
        const Json* node = nullptr;
        glm::dmat4 toWorld{1};
    };

    GltfNodes(GltfAsset& asset, const Progress& progress);

    /// Of the nodes that have a mesh, each before its children.
    const std::vector<Placement>& placements() const { return m_placements; }

    /// The same nodes, each once and after its children.
    const std::vector<const Json*>& childrenFirst() const { return m_childrenFirst; }

    /// For each joint of a skin, what takes a vertex of the mesh into the world.
    std::vector<glm::dmat4> jointMatrices(const Json& skin) const;

    /// Where a node's mesh goes within the node: once, or as often as EXT_mesh_gpu_instancing says.
    std::vector<glm::dmat4> instanceMatrices(const Json& node) const;

private:
    std::vector<std::size_t> roots() const;
    void checkPlacementCount(const Progress& progress) const;
    glm::dmat4 toWorld(std::size_t index) const;

    GltfAsset& m_asset;
    const std::vector<Json>& m_nodes;
    std::vector<std::optional<std::size_t>> m_parents;
    std::vector<Placement> m_placements;
    std::vector<const Json*> m_childrenFirst;
};

} // namespace burnish
