#include "core/formats/scans/plain_scan.h"
#include "core/mesh/normals.h"

#include <QtEndian>

#include <numeric>

namespace burnish {
namespace {

constexpr std::size_t stlHeaderBytes = 84;
constexpr std::size_t facetBytes = 50;

} // namespace

std::optional<std::size_t> binaryStlFacets(QIODevice& file)
{
    const QByteArray header = file.peek(stlHeaderBytes);
    if (header.size() < qsizetype{stlHeaderBytes}) {
        return std::nullopt;
    }
    const std::size_t facets = qFromLittleEndian<quint32>(header.last(4).constData());
    return std::cmp_equal(file.size(), stlHeaderBytes + facetBytes * facets) ? std::optional(facets) : std::nullopt;
}

bool readPlainStl(QIODevice& file, Imported& imported, Progress& progress)
{
    const std::optional<std::size_t> facets = binaryStlFacets(file);
    if (!facets) {
        return false;
    }
    imported.checkSize(*facets, 3 * *facets);
    Mesh& mesh = imported.model.mesh;
    mesh.positions.reserve(3 * *facets);
    mesh.normals.reserve(3 * *facets);
    const auto takeFacet = [&](const char* row) {
        constexpr unsigned hasColor = 0x8000;
        std::array<glm::vec3, 4> normalAndCorners{};
        qFromLittleEndian<quint32>(row, sizeof(normalAndCorners) / sizeof(quint32), normalAndCorners.data());
        const glm::vec3 normal = usableNormal(normalAndCorners[0]);
        for (const glm::vec3& corner : std::span(normalAndCorners).last<3>()) {
            mesh.positions.push_back(corner);
            mesh.normals.push_back(normal);
        }
        return (qFromLittleEndian<quint16>(row + sizeof(normalAndCorners)) & hasColor) == 0;
    };
    if (!file.seek(stlHeaderBytes) || !takeRows(file, *facets, facetBytes, progress, takeFacet)) {
        return false;
    }
    mesh.indices.resize(mesh.positions.size());
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0);
    return true;
}

} // namespace burnish
