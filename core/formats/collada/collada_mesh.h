#pragma once

#include "core/formats/collada/collada_materials.h"
#include "core/formats/interface/source_mesh.h"

namespace burnish {

/// Is thrown at the first thing in a file that only Assimp reads, and at any flaw of its geometry.
struct NotPlainCollada : std::exception {};

inline void requirePlain(bool isPlain)
{
    if (!isPlain) {
        throw NotPlainCollada();
    }
}

/// The first `count` numbers of `text`, which must have that many. It is for floats and doubles.
template <class Number>
std::vector<Number> colladaNumbers(std::string_view text, std::size_t count);

/// Reads the primitives of one <mesh>, and each of its sources only once.
class ColladaMeshReader {
public:
    explicit ColladaMeshReader(const XmlElement& mesh);

    XmlElement mesh() const { return m_mesh; }

    /// Reads the faces of a primitive, and returns whether it has any.
    bool readFaces(const XmlElement& primitive);

    /// Whether any of those is more than a point or a line.
    bool hasSurface() const;

    /// Whether they have more sets of UVs or colours than a Mesh holds.
    bool hasSurplusSets() const { return m_uvSets.size() > 2 || m_colorSets.size() > 2; }

    /// Those faces with their vertices. It can be called once for them.
    SourceMesh takeMesh(const ColladaMaterials::Worn& worn);

private:
    /// A <source>, as its accessor describes it.
    struct Source {
        std::vector<float> numbers;
        std::size_t offset = 0;
        std::size_t stride = 1;
        std::size_t count = 0;
        int width = 0;

        /// The components that it lacks are those of (0, 0, 0, 1).
        glm::vec4 at(std::size_t element) const;
    };

    struct Input {
        const Source* source = nullptr;
        std::size_t offset = 0; ///< Among the indices of a corner.
    };

    static Source readSource(const XmlElement& element);
    void addInput(const XmlElement& input, std::size_t offset);

    /// Numbers the corners so that those with the same indices are one vertex, and returns a corner of each vertex.
    std::vector<std::uint32_t> findVertices(std::vector<std::uint32_t>& vertexOfCorner);

    XmlElement m_mesh;
    std::map<QByteArray, XmlElement> m_sourceElements; ///< By URL, as are the next.
    std::map<QByteArray, Source> m_sources;
    std::vector<std::uint32_t> m_latestVertex; ///< At each position. It holds none between primitives.

    // Of the primitive that was last read.
    Input m_positions;
    Input m_normals;
    std::map<unsigned, Input> m_uvSets;
    std::map<unsigned, Input> m_colorSets;
    std::size_t m_indicesPerCorner = 1;
    std::vector<std::uint32_t> m_indices;
    std::vector<std::uint32_t> m_faceSizes; ///< As in SourceMesh.
};

} // namespace burnish
