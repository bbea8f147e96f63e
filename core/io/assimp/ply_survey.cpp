#include "core/io/assimp/ply_survey.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/statements.h"

#include <QHash>
#include <QtEndian>

namespace burnish {
namespace {

struct PlyType {
    std::size_t size = 0;
    double (*read)(const char*, bool bigEndian) = nullptr;
    double full = 1; ///< What stands for 100%.
};

template <class Number>
PlyType plyType()
{
    return {sizeof(Number),
            [](const char* at, bool bigEndian) {
                return static_cast<double>(bigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at));
            },
            std::is_integral_v<Number> ? static_cast<double>(std::numeric_limits<Number>::max()) : 1};
}

struct PlyProperty {
    PlyType type;
    std::optional<PlyType> lengthType; ///< Of a list.
    std::string name;
};

struct PlyElement {
    std::string name;
    double count = 0;
    std::vector<PlyProperty> properties;
};

class PlyWalker {
public:
    PlyWalker(const QByteArray& content, QString path) : m_path(std::move(path)), m_data(viewOf(content)), m_words({})
    {
    }

    void walk(SourceFacts& facts)
    {
        for (const PlyElement& element : readHeader()) {
            if (!couldHold(element.count)) {
                refuseAsShort();
            }
            for (auto left = static_cast<std::size_t>(element.count); left > 0 && !element.properties.empty(); --left) {
                readRow(element, facts);
            }
        }
    }

private:
    bool couldHold(double count) const { return count >= 0 && count <= static_cast<double>(m_data.size()); }

    [[noreturn]] void refuseAsShort() const
    {
        throw Error(m_path, tr("The file is cut short or damaged: it holds less than its header says."));
    }

    PlyType typeNamed(std::string_view name) const
    {
        static const QHash<QByteArray, PlyType> types{
            {"char", plyType<qint8>()},     {"uchar", plyType<quint8>()},   {"short", plyType<qint16>()},
            {"ushort", plyType<quint16>()}, {"int", plyType<qint32>()},     {"uint", plyType<quint32>()},
            {"float", plyType<float>()},    {"double", plyType<double>()},  {"int8", plyType<qint8>()},
            {"uint8", plyType<quint8>()},   {"int16", plyType<qint16>()},   {"uint16", plyType<quint16>()},
            {"int32", plyType<qint32>()},   {"uint32", plyType<quint32>()}, {"float32", plyType<float>()},
            {"float64", plyType<double>()}};
        if (!types.contains(bytesOf(name))) {
            throw Error(m_path, tr("Its header is cut short, or names a type that PLY does not have."));
        }
        return types[bytesOf(name)];
    }

    std::vector<PlyElement> readHeader()
    {
        std::vector<PlyElement> elements;
        for (StatementReader reader(m_data); reader.next();) {
            Words words(reader.statement());
            const std::string_view keyword = words.word();
            if (keyword == "format") {
                m_format = words.word();
            } else if (keyword == "element") {
                elements.push_back({std::string(words.word()), words.number().value_or(0)});
            } else if (keyword == "property" && !elements.empty()) {
                const std::string_view type = words.word();
                const std::optional lengthType = type == "list" ? std::optional(typeNamed(words.word())) : std::nullopt;
                elements.back().properties.push_back(
                    {typeNamed(lengthType ? words.word() : type), lengthType, std::string(words.word())});
            } else if (keyword == "end_header") {
                m_data.remove_prefix(reader.end());
                m_words = Words(m_data);
                m_isText = m_format == "ascii";
                m_bigEndian = m_format == "binary_big_endian";
                return elements;
            }
        }
        throw Error(m_path, tr("This is not a PLY file, or it is cut short: its header has no end."));
    }

    double take(const PlyType& type)
    {
        if (m_isText) {
            const std::optional<double> number = m_words.number();
            return number ? *number : (refuseAsShort(), 0);
        }
        if (m_data.size() < type.size) {
            refuseAsShort();
        }
        const double number = type.read(m_data.data(), m_bigEndian);
        m_data.remove_prefix(type.size);
        return number;
    }

    void readRow(const PlyElement& element, SourceFacts& facts)
    {
        const bool isMaterial = element.name == "material";
        if (isMaterial) {
            facts.opacities.push_back(1);
        }
        for (const PlyProperty& property : element.properties) {
            if (property.lengthType) {
                readList(property, *property.lengthType, facts);
            } else if (const double value = take(property.type); isMaterial && property.name == "opacity") {
                facts.opacities.back() = value / property.type.full;
            }
        }
    }

    void readList(const PlyProperty& property, const PlyType& lengthType, SourceFacts& facts)
    {
        const double length = take(lengthType);
        if (!couldHold(length)) {
            refuseAsShort();
        }
        const bool isUvs = property.name == "texcoord";
        for (std::size_t i = 0; i < static_cast<std::size_t>(length); ++i) {
            const auto value = static_cast<float>(take(property.type));
            if (isUvs && i % 2 == 0) {
                facts.cornerUvs.emplace_back(value, 0);
            } else if (isUvs) {
                facts.cornerUvs.back().y = value;
            }
        }
    }

    QString m_path;
    std::string_view m_data;
    Words m_words;
    std::string m_format;
    bool m_isText = false;
    bool m_bigEndian = false;
};

} // namespace

void surveyPly(const QByteArray& content, const QString& path, SourceFacts& facts)
{
    PlyWalker(content, path).walk(facts);
}

} // namespace burnish
