#include "core/formats/collada/collada_faces.h"

#include "core/base/text.h"
#include "core/formats/collada/collada_source.h"

#include <numeric>

namespace burnish {
namespace {

/// Returns how many corners the <p> or <h> has.
std::uint32_t appendCorners(const XmlElement& list, ColladaFaces& faces)
{
    const std::size_t before = faces.indices.size();
    appendIndices(list, faces.indices);
    if (faces.indices.size() % faces.indicesPerCorner != 0) {
        refuseCollada(list, tr("a list of indices ends in the middle of a corner"));
    }
    return static_cast<std::uint32_t>((faces.indices.size() - before) / faces.indicesPerCorner);
}

void readPolygons(const XmlElement& primitive, ColladaFaces& faces)
{
    for (const XmlElement& polygon : primitive.children()) {
        const QByteArray kind = polygon.name();
        if (kind != "p" && kind != "ph") {
            continue;
        }
        std::uint32_t size = appendCorners(kind == "p" ? polygon : polygon["p"], faces);
        for (const XmlElement& hole : polygon.children("h")) {
            const std::uint32_t corners = appendCorners(hole, faces);
            if (corners >= 3 && size >= 3) {
                faces.holeStarts[faces.sizes.size()].push_back(size);
                size += corners;
            } else {
                faces.indices.resize(faces.indices.size() - corners * faces.indicesPerCorner);
            }
        }
        faces.sizes.push_back(size);
    }
}

void readStripsOrFans(const XmlElement& primitive, ColladaFaces& faces)
{
    const QByteArray kind = primitive.name();
    const bool isLine = kind == "linestrips";
    const bool isFan = kind == "trifans";
    ColladaFaces strip{faces.indicesPerCorner};
    const auto addFace = [&](std::initializer_list<std::size_t> corners) {
        for (const std::size_t corner : corners) {
            std::ranges::copy(strip.indicesOf(corner), std::back_inserter(faces.indices));
        }
    };
    for (const XmlElement& list : primitive.children("p")) {
        strip.indices.clear();
        const std::size_t corners = appendCorners(list, strip);
        for (std::size_t last = isLine ? 1 : 2; last < corners; ++last) {
            if (isLine) {
                addFace({last - 1, last});
                faces.sizes.push_back(2);
            } else if (isFan) {
                addFace({0, last - 1, last});
            } else {
                addFace({last - 2 + last % 2, last - 1 - last % 2, last});
            }
        }
    }
}

/// Triangles, lines and polylists, whose faces are all in one list.
void readListedFaces(const XmlElement& primitive, ColladaFaces& faces, ColladaRepairs& repairs)
{
    const QByteArray kind = primitive.name();
    const std::size_t count = primitive.attribute("count").trimmed().toUInt();
    const std::vector<XmlElement> lists = primitive.children("p");
    for (const XmlElement& list : lists) {
        appendCorners(list, faces);
    }
    if (faces.indices.empty()) {
        return;
    }
    if (kind == "lines") { // SketchUp writes a wrong count for them.
        faces.sizes.assign(faces.cornerCount() / 2, 2);
        faces.indices.resize(2 * faces.sizes.size() * faces.indicesPerCorner);
        return;
    }
    bool isWhole = faces.cornerCount() % 3 == 0;
    bool isCountRight = faces.cornerCount() == 3 * count || faces.cornerCount() == 3 * count * lists.size();
    if (kind == "polylist") {
        appendIndices(primitive["vcount"], faces.sizes);
        std::size_t corners = 0;
        std::size_t polygons = 0;
        while (polygons < faces.sizes.size() && corners < faces.cornerCount()) {
            corners += faces.sizes[polygons++];
        }
        faces.sizes.resize(polygons);
        isWhole = corners == faces.cornerCount();
        isCountRight = polygons == count;
    }
    if (!isWhole || !isCountRight) {
        const QString flaw = tr("the indices of a <%1> do not match its count").arg(kind);
        if (!isWhole) {
            refuseCollada(primitive, flaw);
        }
        repairs.add(tr("Lists of faces that are shown whole, although their count is another: %1."), {primitive, flaw});
    }
}

} // namespace

ColladaFaces readColladaFaces(const XmlElement& primitive, ColladaRepairs& repairs)
{
    ColladaFaces faces{indicesPerCornerOf(primitive)};
    if (const QByteArray kind = primitive.name(); kind == "polygons") {
        readPolygons(primitive, faces);
    } else if (kind == "tristrips" || kind == "trifans" || kind == "linestrips") {
        readStripsOrFans(primitive, faces);
    } else {
        readListedFaces(primitive, faces, repairs);
    }
    return faces;
}

} // namespace burnish
