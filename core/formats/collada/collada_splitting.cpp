#include "core/formats/collada/collada_splitting.h"

#include "core/formats/collada/collada_faces.h"

namespace burnish {
namespace {

ColladaFaces facesOf(const XmlElement& primitive)
{
    ColladaRepairs unwanted;
    ColladaFaces faces = readColladaFaces(primitive, unwanted);
    if (faces.sizes.empty()) {
        faces.sizes.assign(faces.cornerCount() / 3, 3);
    }
    return faces;
}

/// The bridge to each hole adds two.
std::size_t triangleCountOfFace(const ColladaFaces& faces, std::size_t face)
{
    const auto holes = faces.holeStarts.find(face);
    return std::max<std::size_t>(faces.sizes[face], 2) - 2 +
           (holes == faces.holeStarts.end() ? 0 : 2 * holes->second.size());
}

/// The piece of each face, or nothing if one lies in several. A point or a line goes into the first.
std::vector<std::uint32_t> piecesOfFaces(const ColladaFaces& faces, std::span<const std::uint32_t> ofTriangles)
{
    std::vector<std::uint32_t> pieces;
    for (std::size_t face = 0; face < faces.sizes.size(); ++face) {
        const std::span own = ofTriangles.first(triangleCountOfFace(faces, face));
        if (std::ranges::adjacent_find(own, std::not_equal_to()) != own.end()) {
            return {};
        }
        pieces.push_back(own.empty() ? 0 : own.front());
        ofTriangles = ofTriangles.subspan(own.size());
    }
    return pieces;
}

/// Returns `first`, and as many copies after it as make `count`.
std::vector<XmlElement> withCopies(const XmlElement& first, std::size_t count)
{
    std::vector<XmlElement> elements{first};
    while (elements.size() < count) {
        elements.push_back(elements.back().duplicate());
    }
    return elements;
}

/// Each face of a <polygons> is an element of its own, which keeps its bytes and the space before it.
std::vector<XmlElement> splitPolygons(const XmlElement& primitive, std::span<const std::uint32_t> piecesOfFaces)
{
    const QByteArray markup = primitive.markup();
    QByteArrayList bodies(std::ranges::max(piecesOfFaces) + 1);
    QByteArray head;
    qsizetype end = 0;
    for (std::size_t face = 0; const XmlElement& child : primitive.children()) {
        const QByteArray own = child.markup();
        const qsizetype start = std::exchange(end, markup.indexOf(own, end) + own.size());
        const bool isFace = child.name() == "p" || child.name() == "ph";
        if (!isFace && face == piecesOfFaces.size()) {
            end = start;
            break;
        }
        (isFace ? bodies[piecesOfFaces[face++]] : head) += markup.sliced(start, end - start);
    }
    std::vector<XmlElement> elements = withCopies(primitive.replace(head + markup.sliced(end)), bodies.size());
    for (qsizetype piece = 0; XmlElement & element : elements) {
        element = element.replace(head + bodies[piece++] + markup.sliced(end));
    }
    return elements;
}

/// All other kinds get one list of indices for each piece.
std::vector<XmlElement> splitLists(const XmlElement& primitive, const ColladaFaces& faces,
                                   std::span<const std::uint32_t> piecesOfFaces)
{
    const std::size_t count = std::ranges::max(piecesOfFaces) + 1;
    std::vector<QByteArray> indices(count);
    std::vector<QByteArray> sizes(count);
    std::span<const std::uint32_t> unwritten = faces.indices;
    for (std::size_t face = 0; face < piecesOfFaces.size(); ++face) {
        const std::span own = unwritten.first(faces.sizes[face] * faces.indicesPerCorner);
        for (const std::uint32_t index : own) {
            indices[piecesOfFaces[face]] += QByteArray::number(index) + ' ';
        }
        sizes[piecesOfFaces[face]] += QByteArray::number(faces.sizes[face]) + ' ';
        unwritten = unwritten.subspan(own.size());
    }

    const std::vector<XmlElement> lists = primitive.children("p");
    std::for_each(lists.rbegin(), lists.rend() - 1, std::mem_fn(&XmlElement::remove));
    lists.front().replaceContent({});
    if (primitive.name() != "polylist") {
        primitive.setName("triangles");
    }
    std::vector<XmlElement> elements = withCopies(primitive, count);
    for (std::size_t piece = 0; piece < count; ++piece) {
        elements[piece]["p"].replaceContent(indices[piece].trimmed());
        elements[piece]["vcount"].replaceContent(sizes[piece].trimmed());
    }
    return elements;
}

} // namespace

std::size_t triangleCountOfPrimitive(const XmlElement& primitive)
{
    const ColladaFaces faces = facesOf(primitive);
    std::size_t count = 0;
    for (std::size_t face = 0; face < faces.sizes.size(); ++face) {
        count += triangleCountOfFace(faces, face);
    }
    return count;
}

bool splitColladaPrimitive(const XmlElement& primitive, const PieceNumbers& pieces)
{
    const ColladaFaces faces = facesOf(primitive);
    const std::vector<std::uint32_t> ofFaces = piecesOfFaces(faces, pieces);
    if (ofFaces.empty()) {
        return false;
    }
    const std::vector<XmlElement> elements =
        primitive.name() == "polygons" ? splitPolygons(primitive, ofFaces) : splitLists(primitive, faces, ofFaces);
    for (std::uint32_t piece = 0; piece < elements.size(); ++piece) {
        elements[piece].setAttribute("count", QByteArray::number(std::ranges::count(ofFaces, piece)));
    }
    return true;
}

} // namespace burnish
