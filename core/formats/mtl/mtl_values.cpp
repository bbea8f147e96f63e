#include "core/formats/mtl/mtl_values.h"

#include "core/base/text.h"
#include "core/lighting/pbr.h"

#include <QHash>

#include <glm/mat3x3.hpp>

#include <cmath>

namespace burnish {
namespace {

constexpr int mostNotes = 16; ///< For one block, so that a file of rubbish does not flood the report.

Color srgbOfXyz(const glm::dvec3& xyz)
{
    const glm::dmat3 primaries(3.2406, -0.9689, 0.0557, -1.5372, 1.8758, -0.2040, -0.4986, 0.0415, 1.0570);
    return displayColorOf(primaries * glm::min(xyz, 1e9));
}

class ValueParser {
public:
    ValueParser(MtlValues& values, const Place& place, std::string_view statement)
        : m_values(values), m_place(place), m_words(statement), m_keyword(bytesOf(m_words.word()))
    {
    }

    void parse()
    {
        using V = MtlValues;
        static const QHash<QByteArray, std::optional<Stated<Color>> V::*> colors{
            {"ka", &V::ambient}, {"kd", &V::diffuse}, {"ks", &V::specular}, {"ke", &V::emissive}};
        static const QHash<QByteArray, std::optional<Stated<double>> V::*> numbers{
            {"ns", &V::shininess}, {"d", &V::dissolve}, {"tr", &V::transparency}, {"illum", &V::illumination}};
        const QByteArray keyword = m_keyword.toLower();
        if (colors.contains(keyword)) {
            readColor(m_values.*colors[keyword]);
        } else if (numbers.contains(keyword)) {
            readNumber(m_values.*numbers[keyword], keyword == "d" || keyword == "tr");
        } else if (const std::optional<MapSlot> slot = slotOfKeyword(keyword)) {
            readMap(*slot);
        } else if (!keyword.isEmpty() && !keyword.startsWith('#') && keyword != "newmtl" &&
                   m_values.otherKeywords.size() < mostNotes) {
            m_values.otherKeywords << m_keyword;
        }
        if (!slotOfKeyword(keyword) &&
            (keyword.startsWith("map_") || keyword == "disp" || keyword == "decal" || keyword == "refl")) {
            m_values.otherMaps.push_back(MtlMap::parse(m_words.rest()));
        }
    }

private:
    void note(ReportLine::Kind kind, const QString& text)
    {
        if (m_values.problems.size() < mostNotes) {
            m_values.problems.push_back(
                {.kind = kind, .place = m_place, .text = text.arg(QString::fromLatin1(m_keyword))});
        }
    }

    bool skipWord(const char* word)
    {
        Words ahead = m_words;
        const bool present = QByteArrayView(ahead.word()).compare(word, Qt::CaseInsensitive) == 0;
        m_words = present ? ahead : m_words;
        return present;
    }

    std::optional<double> finiteNumber()
    {
        const std::optional<double> number = m_words.number();
        return number && std::isfinite(*number) ? number : std::nullopt;
    }

    void readColor(std::optional<Stated<Color>>& target)
    {
        if (skipWord("spectral")) {
            note(ReportLine::LeftOut, tr("%1 is a spectral colour, which is not read."));
            return;
        }
        const bool isXyz = skipWord("xyz");
        const std::optional<double> first = finiteNumber();
        const bool alone = m_words.rest().empty() || m_words.rest().starts_with('#');
        const std::optional<double> second = alone ? first : finiteNumber();
        const std::optional<double> third = alone ? first : finiteNumber();
        if (!first || !second || !third) {
            note(ReportLine::LeftOut, tr("%1 needs three finite numbers, or one for grey."));
            return;
        }
        const Color written(*first, *second, *third);
        const Color color = glm::max(written, 0.0);
        if (color != written) {
            note(ReportLine::Repaired, tr("%1 has a negative number, which is taken as 0."));
        }
        target = {isXyz ? srgbOfXyz(color) : color, m_place.line};
    }

    void readNumber(std::optional<Stated<double>>& target, bool isShare)
    {
        skipWord("-halo");
        const std::optional<double> number = finiteNumber();
        if (!number) {
            note(ReportLine::LeftOut, tr("%1 needs a finite number."));
            return;
        }
        target = {isShare ? std::clamp(*number, 0.0, 1.0) : *number, m_place.line};
        if (target->value != *number) {
            note(ReportLine::Repaired, tr("%1 is outside 0 to 1, and is taken as the nearer of those."));
        }
    }

    void readMap(MapSlot slot)
    {
        MtlMap map = MtlMap::parse(m_words.rest());
        if (map.name.isEmpty() || map.name == "#") {
            note(ReportLine::LeftOut, tr("%1 names no image."));
        } else {
            if (const std::optional<Stated<MtlMap>>& overruled = m_values.maps[slot]) {
                m_values.otherMaps.push_back(overruled->value);
            }
            m_values.maps[slot] = {std::move(map), m_place.line};
        }
    }

    MtlValues& m_values;
    const Place& m_place;
    Words m_words;
    QByteArray m_keyword;
};

} // namespace

/// Comments that follow a statement directly, and have a blank line after them, are the block's own.
std::string_view ownTextOf(const MtlLibrary& library, const MtlBlock& block)
{
    const std::string_view text = library.textOf(block);
    std::size_t end = 0;
    bool isInComments = false;
    bool isAfterBlank = false;
    for (StatementReader reader(text); reader.next();) {
        if (const std::string_view statement = trimmed(reader.statement()); statement.empty()) {
            isInComments = isInComments && isAfterBlank;
            isAfterBlank = true;
        } else {
            isInComments = isPlainComment(statement);
            isAfterBlank = isAfterBlank && isInComments;
        }
        end = isInComments ? end : reader.end();
    }
    return text.substr(0, end);
}

MtlValues MtlValues::parse(const MtlLibrary& library, const MtlBlock& block)
{
    MtlValues values;
    for (StatementReader reader(library.textOf(block), block.line); reader.next();) {
        const Place place{library.path, reader.line()};
        const std::string_view statement = trimmed(reader.statement());
        if (statement.starts_with(commentMark) && statement.substr(commentMark.size()).starts_with('{')) {
            values.comment = {bytesOf(statement.substr(commentMark.size())), place.line};
        }
        ValueParser(values, place, statement).parse();
    }
    return values;
}

} // namespace burnish
