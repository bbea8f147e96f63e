#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/formats/scans/scan_readers.h"
#include "core/mesh/normals.h"

#include <QIODevice>
#include <QtEndian>

#include <numeric>

namespace burnish {
namespace {

constexpr std::size_t stlHeaderBytes = 84;
constexpr std::size_t facetBytes = 50;
constexpr unsigned facetFlag = 0x8000;

/// The three times five bits of a facet's attribute, the lowest first.
glm::vec3 levelsIn(unsigned attribute)
{
    constexpr unsigned full = 31;
    return glm::vec3(attribute & full, (attribute >> 5U) & full, (attribute >> 10U) & full) / float{full};
}

/// Magics names the object's colour in the header, and clears the flag of a facet that has its own.
std::optional<glm::vec3> magicsColorIn(const QByteArray& header)
{
    const QByteArray key = "COLOR=";
    const qsizetype at = header.indexOf(key);
    if (at < 0 || at + key.size() + 3 > header.size()) {
        return std::nullopt;
    }
    const auto* levels = reinterpret_cast<const uchar*>(header.constData() + at + key.size());
    return glm::vec3(levels[0], levels[1], levels[2]) / float{UINT8_MAX};
}

/// VisCAM and SolidView set the flag of a facet that has a colour, and put blue lowest.
glm::vec4 facetColor(unsigned attribute, const std::optional<glm::vec3>& magicsColor)
{
    const bool isFlagged = (attribute & facetFlag) != 0;
    const glm::vec3 levels = levelsIn(attribute);
    if (magicsColor) {
        return {isFlagged ? *magicsColor : levels, 1};
    }
    return isFlagged ? glm::vec4(levels.z, levels.y, levels.x, 1) : glm::vec4(0);
}

void colorFacets(const QByteArray& header, std::span<const quint16> attributes, Imported& imported)
{
    const std::optional<glm::vec3> magicsColor = magicsColorIn(header);
    const bool areAlike = std::ranges::adjacent_find(attributes, std::not_equal_to()) == attributes.end();
    if (magicsColor && areAlike && !attributes.empty()) {
        // A single colour is easier to edit as the material's. Attributes that are all 0 were never filled in.
        const Color color =
            attributes.front() == 0 ? *magicsColor : glm::vec3(facetColor(attributes.front(), magicsColor));
        const std::uint32_t material = imported.defaultMaterial();
        imported.materials[material].values.diffuse = glm::round(color * 1e4) / 1e4;
    } else if (magicsColor || std::ranges::any_of(attributes, [](unsigned bits) { return (bits & facetFlag) != 0; })) {
        for (const unsigned attribute : attributes) {
            std::vector<glm::vec4>& colors = imported.model.mesh.colors[0];
            colors.insert(colors.end(), 3, facetColor(attribute, magicsColor));
        }
    }
}

std::size_t statedFacetsOf(const QByteArray& start)
{
    return qFromLittleEndian<quint32>(start.constData() + stlHeaderBytes - sizeof(quint32));
}

} // namespace

std::optional<std::size_t> binaryStlFacets(QIODevice& file)
{
    const QByteArray start = file.peek(stlHeaderBytes + facetBytes);
    if (start.size() < qsizetype{stlHeaderBytes}) {
        return std::nullopt;
    }
    const std::size_t stated = statedFacetsOf(start);
    const std::size_t held = (file.size() - stlHeaderBytes) / facetBytes;
    const bool endsWithFacet = (file.size() - stlHeaderBytes) % facetBytes == 0;
    if (endsWithFacet && held == stated) {
        return stated;
    }
    const bool isCutShort = stated > held && (stated <= limits::triangles || !endsWithFacet);
    if (isCutShort || held == 0 || !textOfFile(start).contains('\0')) {
        return std::nullopt;
    }
    return endsWithFacet || stated == 0 ? held : stated;
}

bool readBinaryStl(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress)
{
    constexpr std::size_t facetsPerBlock = 5000;
    const std::optional<std::size_t> facets = binaryStlFacets(file);
    if (!facets) {
        return false;
    }
    imported.checkSize(*facets, 3 * *facets);
    Mesh& mesh = imported.model.mesh;
    mesh.positions.reserve(3 * *facets);
    mesh.normals.reserve(3 * *facets);

    if (const std::size_t stated = statedFacetsOf(file.peek(stlHeaderBytes)); stated != *facets) {
        imported.note(ReportLine::Repaired, {},
                      tr("The file's header counts %1 facets, but its length is that of %2, which are shown.")
                          .arg(formatCount(stated), formatCount(*facets)));
    }
    Tally{file.size() - stlHeaderBytes - facetBytes * *facets}.reportTo(
        imported.report, ReportLine::LeftOut, imported.path, tr("Bytes after the last facet: %1."));
    const QByteArray header = file.read(stlHeaderBytes).chopped(4);
    std::vector<quint16> attributes;
    std::vector<char> block;
    while (attributes.size() < *facets) {
        block.resize(std::min(facetsPerBlock, *facets - attributes.size()) * facetBytes);
        if (file.read(block.data(), std::ssize(block)) != std::ssize(block)) {
            throw Error(imported.path, tr("The file is cut short: it holds less than its header says."));
        }
        for (std::size_t row = 0; row < block.size(); row += facetBytes) {
            std::array<glm::vec3, 4> normalAndCorners{};
            qFromLittleEndian<quint32>(&block[row], sizeof(normalAndCorners) / sizeof(quint32),
                                       normalAndCorners.data());

            const glm::vec3 normal = usableNormal(normalAndCorners[0]);
            for (const glm::vec3& corner : std::span(normalAndCorners).last<3>()) {
                mesh.positions.push_back(corner);
                mesh.normals.push_back(normal);
            }
            attributes.push_back(qFromLittleEndian<quint16>(&block[row + sizeof(normalAndCorners)]));
        }
        progress.advance(scanReadingShare * static_cast<double>(attributes.size()) / static_cast<double>(*facets));
    }
    if (builder.areAllVerticesUsable()) {
        mesh.indices.resize(mesh.positions.size());
        std::iota(mesh.indices.begin(), mesh.indices.end(), 0);
    } else {
        for (std::uint32_t first = 0; first < mesh.positions.size(); first += 3) {
            builder.addFace(std::array{first, first + 1, first + 2});
        }
    }
    colorFacets(header, attributes, imported);
    return true;
}

} // namespace burnish
