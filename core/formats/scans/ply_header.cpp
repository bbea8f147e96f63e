#include "core/formats/scans/ply_header.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <QHash>
#include <QtEndian>

namespace burnish {
namespace {

template <class Number>
PlyType plyType()
{
    return {sizeof(Number),
            [](const char* at, bool bigEndian) {
                return static_cast<double>(bigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at));
            },
            std::is_integral_v<Number> ? static_cast<double>(std::numeric_limits<Number>::max()) : 1};
}

PlyType typeNamed(std::string_view name, const QString& path)
{
    static const QHash<QByteArray, PlyType> types{
        {"char", plyType<qint8>()},     {"uchar", plyType<quint8>()},   {"short", plyType<qint16>()},
        {"ushort", plyType<quint16>()}, {"int", plyType<qint32>()},     {"uint", plyType<quint32>()},
        {"float", plyType<float>()},    {"double", plyType<double>()},  {"int8", plyType<qint8>()},
        {"uint8", plyType<quint8>()},   {"int16", plyType<qint16>()},   {"uint16", plyType<quint16>()},
        {"int32", plyType<qint32>()},   {"uint32", plyType<quint32>()}, {"float32", plyType<float>()},
        {"float64", plyType<double>()}, {"int64", plyType<qint64>()},   {"uint64", plyType<quint64>()}};
    if (!types.contains(bytesOf(name))) {
        throw Error(path, tr("The file's header is cut short, or names a type that PLY does not have."));
    }
    return types[bytesOf(name)];
}

} // namespace

std::optional<std::size_t> PlyElement::find(std::initializer_list<std::string_view> names, bool isList) const
{
    for (const std::string_view wanted : names) {
        for (std::size_t place = 0; place < properties.size(); ++place) {
            if (properties[place].name == wanted && properties[place].lengthType.has_value() == isList) {
                return place;
            }
        }
    }
    return std::nullopt;
}

PlyHeader PlyHeader::parse(std::string_view content, const QString& path)
{
    PlyHeader header;
    for (std::size_t start = 0, end = 0; (end = content.find_first_of("\r\n", start)) != std::string_view::npos;
         start = end + 1) {
        Words words(content.substr(start, end - start));
        const std::string_view keyword = words.word();
        if (keyword == "format") {
            header.format = words.word();
        } else if (keyword == "element") {
            header.elements.push_back({std::string(words.word()), words.number().value_or(0)});
        } else if (keyword == "property" && !header.elements.empty()) {
            const std::string_view type = words.word();
            const std::optional lengthType =
                type == "list" ? std::optional(typeNamed(words.word(), path)) : std::nullopt;
            header.elements.back().properties.push_back(
                {typeNamed(lengthType ? words.word() : type, path), lengthType, std::string(words.word())});
        } else if (keyword == "comment" && bytesOf(words.word()).toLower() == "texturefile") {
            header.textureFiles << bytesOf(words.rest());
        } else if (keyword == "end_header") {
            // The data may start with a line feed, so one counts only if the line before has it too.
            const bool endsInPair = content.substr(end, 2) == "\r\n" && start > 0 && content[start - 1] == '\n';
            header.bytes = end + (endsInPair ? 2 : 1);
            return header;
        }
    }
    throw Error(path, tr("This is not a PLY file, or it is cut short: its header has no end."));
}

} // namespace burnish
