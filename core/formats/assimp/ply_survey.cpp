#include "core/formats/assimp/ply_survey.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/scans/ply_header.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

class PlyWalker {
public:
    PlyWalker(const QByteArray& content, QString path)
        : m_path(std::move(path)), m_header(PlyHeader::parse(viewOf(content), m_path)),
          m_data(viewOf(content).substr(m_header.bytes)), m_words(m_data)
    {
    }

    void walk(SourceFacts& facts)
    {
        for (const PlyElement& element : m_header.elements) {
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
    PlyHeader m_header;
    std::string_view m_data;
    Words m_words;
    bool m_isText = m_header.format == "ascii";
    bool m_bigEndian = m_header.isBigEndian();
};

} // namespace

void surveyPly(const QByteArray& content, const QString& path, SourceFacts& facts)
{
    PlyWalker(content, path).walk(facts);
}

} // namespace burnish
