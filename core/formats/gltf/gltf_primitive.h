#pragma once

#include "core/formats/gltf/gltf_accessor.h"
#include "core/formats/gltf/pbr_material.h"
#include "core/formats/interface/source_mesh.h"

namespace burnish {

/// How a node deforms its mesh.
struct GltfPose {
    std::vector<double> morphWeights;
    std::vector<glm::dmat4> jointMatrices; ///< With these, the mesh comes out in world coordinates.
};

/// The vertex at each corner of a primitive that has triangles, and that Draco has not compressed.
std::vector<std::uint32_t> readTriangleCorners(GltfAsset& asset, const Json& primitive);

/// Reads the primitives of one file. Many may share an accessor, which is decoded once.
class GltfPrimitiveReader {
public:
    GltfPrimitiveReader(GltfAsset& asset, const Progress& progress) : m_asset(asset), m_progress(progress) {}

    static bool hasTriangles(const Json& primitive);

    /// The primitive must have triangles. It is left to the caller to fill in the `materials`.
    SourceMesh read(const Json& primitive, const GltfMaterial& material, const GltfPose& pose);

    /// Frees what has been decoded, for when no other primitive is likely to need it.
    void releaseAccessors() { m_accessors.clear(); }

private:
    /// Null if `attributes` lack it.
    const GltfVectors* attribute(const Json& attributes, const QString& name);

    /// The values for the vertices that are being read, or none if the attribute is absent.
    template <class Item, class Convert>
    std::vector<Item> stream(const Json& attributes, const QString& name, Convert convert);

    void keepUsedVertices(std::vector<std::uint32_t>& indices, std::size_t vertexCount);
    void readSurface(const Json& attributes, const GltfMaterial& material, SourceMesh& mesh);
    void morph(const Json& targets, std::span<const double> weights, SourceMesh& mesh);
    void skin(const Json& attributes, std::span<const glm::dmat4> joints, SourceMesh& mesh);

    GltfAsset& m_asset;
    const Progress& m_progress;
    std::map<std::size_t, GltfVectors> m_accessors;
    std::map<const Json*, GltfVectors> m_fromDraco; ///< By the member of the current primitive's attributes.
    IndexRange m_vertices;                          ///< The vertices that the current primitive uses.
};

} // namespace burnish
