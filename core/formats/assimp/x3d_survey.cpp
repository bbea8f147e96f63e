#include "core/formats/assimp/source_facts.h"

#include <pugixml.hpp>

#include <sstream>

namespace burnish {
namespace {

QByteArrayList x3dValues(const pugi::xml_attribute& attribute)
{
    return QByteArray(attribute.value()).replace(',', ' ').simplified().split(' ');
}

/// Assimp fails on a quoted string without a blank in it. Only the first of the list is used anyway.
void unquoteUrl(pugi::xml_attribute url)
{
    const QByteArrayList pieces = QByteArray(url.value()).split('"');
    url.set_value(pieces.value(pieces.size() > 2 ? 1 : 0).trimmed().replace(' ', "%20").constData());
}

/// Assimp puts a face's colour or normal on the vertices that the face shares with others. So each corner gets its own.
void separateX3dCorners(pugi::xml_node faces, const QByteArrayList& points)
{
    QByteArrayList ownPoints;
    QByteArrayList ownIndices;
    for (const QByteArray& word : x3dValues(faces.attribute("coordIndex"))) {
        const qsizetype index = word.toInt();
        if (3 * index + 3 > points.size()) {
            return;
        }
        ownIndices << (index < 0 ? word : QByteArray::number(ownPoints.size() / 3));
        ownPoints << (index < 0 ? QByteArrayList() : points.sliced(3 * index, 3));
    }
    const QByteArray shared = faces.attribute("coordIndex").value();
    for (const auto& [list, perVertex] :
         {std::pair("texCoordIndex", ""), {"normalIndex", "normalPerVertex"}, {"colorIndex", "colorPerVertex"}}) {
        if (faces.attribute(list).empty() && faces.attribute(perVertex).as_bool(true)) {
            faces.append_attribute(list).set_value(shared.constData()); // Without it, the new indices would count.
        }
    }
    faces.attribute("coordIndex").set_value(ownIndices.join(' ').constData());
    faces.child("Coordinate").attribute("point").set_value(ownPoints.join(' ').constData());
}

/// Gives a <Coordinate> that uses another its own points, so that either can be changed alone.
void resolveCoordinates(const pugi::xml_document& document)
{
    QHash<QByteArray, pugi::xml_attribute> defined;
    for (const pugi::xpath_node& found : document.select_nodes("//Coordinate")) {
        pugi::xml_node coordinate = found.node();
        if (const QByteArray used = coordinate.attribute("USE").value(); used.isEmpty()) {
            defined[coordinate.attribute("DEF").value()] = coordinate.attribute("point");
        } else if (defined.contains(used)) {
            coordinate.remove_attribute("USE");
            coordinate.append_copy(defined[used]);
        }
    }
}

} // namespace

void surveyX3d(const QByteArray& content, SourceFacts& facts)
{
    pugi::xml_document document;
    if (!document.load_buffer(content.constData(), content.size())) {
        return;
    }
    for (const pugi::xpath_node& url : document.select_nodes("//ImageTexture/@url")) {
        unquoteUrl(url.attribute());
    }
    const pugi::xpath_node_set flat = document.select_nodes(
        "//IndexedFaceSet[@colorPerVertex='false' and (Color or ColorRGBA) or @normalPerVertex='false' and Normal]");
    if (!flat.empty()) {
        resolveCoordinates(document);
    }
    for (const pugi::xpath_node& faces : flat) {
        separateX3dCorners(faces.node(), x3dValues(faces.node().child("Coordinate").attribute("point")));
    }
    std::ostringstream text;
    document.save(text, "", pugi::format_raw);
    facts.repairedContent = QByteArray::fromStdString(text.str());
}

} // namespace burnish
