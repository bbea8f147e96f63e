#pragma once

#include "core/formats/collada/collada_faces.h"
#include "core/formats/collada/collada_source.h"
#include "core/formats/interface/imported_maps.h"
#include "core/formats/interface/source_mesh.h"

namespace burnish {

/// A primitive with its vertices.
struct ColladaMesh : SourceMesh {
    std::vector<std::uint32_t> positionIndices; ///< Of each vertex. A skin's weights go by them.
    bool hasSurplusSets = false;                ///< The mesh has more sets of UVs or colours than a Mesh holds.
};

/// Reads the primitives of one <mesh>, and each of its sources only once.
class ColladaMeshReader {
public:
    /// Only flawed positions refuse the file. Any other input that is flawed is left out, and noted in `repairs`.
    ColladaMeshReader(const XmlElement& mesh, const ColladaDocument& document, ColladaRepairs& repairs)
        : m_mesh(mesh), m_sources(mesh, document), m_repairs(repairs)
    {
    }

    XmlElement mesh() const { return m_mesh; }

    /// `faces` are those of `primitive`.
    ColladaMesh read(const XmlElement& primitive, ColladaFaces faces, const MaterialUsage& usage);

private:
    struct Input {
        const ColladaSource* source = nullptr;
        std::size_t offset = 0; ///< Among the indices of a corner.
    };

    struct Inputs {
        Input positions;
        Input normals;
        std::map<unsigned, Input> uvSets;
        std::map<unsigned, Input> colorSets;

        /// Null for an <input> that Burnish does not read.
        Input* slotFor(const XmlElement& input);
    };

    Inputs inputsOf(const XmlElement& primitive);
    void leaveOut(const ColladaFlaw& flaw);

    /// Numbers the corners so that those with the same indices are one vertex, and returns a corner of each vertex.
    std::vector<std::uint32_t> findVertices(const ColladaFaces& faces, const Input& positions,
                                            std::vector<std::uint32_t>& vertexOfCorner);

    XmlElement m_mesh;
    ColladaSources m_sources;
    ColladaRepairs& m_repairs;
    std::vector<std::uint32_t> m_latestVertex; ///< At each position. It holds none between primitives.
};

} // namespace burnish
