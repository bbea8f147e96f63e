#include "core/formats/collada/collada_source.h"

#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/text/statements.h"
#include "core/formats/text/xml.h"

#include <glm/gtc/type_ptr.hpp>
#include <pugixml.hpp>

#include <charconv>

namespace burnish {
namespace {

/// The content of a <source>, which the document leaves unparsed in a mesh.
class ParsedSource {
public:
    explicit ParsedSource(const XmlElement& element) : m_markup(element.markup())
    {
        if (!m_xml.load_buffer_inplace(m_markup.data(), m_markup.size(), pugi::parse_cdata | pugi::parse_escapes,
                                       pugi::encoding_utf8)) {
            refuseCollada(element, tr("the tags do not match"));
        }
    }

    pugi::xml_node accessor() const
    {
        return localChild(localChild(m_xml.first_child(), "technique_common"), "accessor");
    }

    pugi::xml_node array() const
    {
        return m_xml.first_child().find_child(
            [](const pugi::xml_node& child) { return std::string_view(child.name()).ends_with("_array"); });
    }

private:
    QByteArray m_markup;
    pugi::xml_document m_xml;
};

std::vector<double> numbersOfArray(const pugi::xml_node& array, const XmlElement& source)
{
    std::vector<double> numbers;
    for (const pugi::xml_node& piece : array.children()) {
        const std::string_view text = piece.value();
        numbers.reserve(std::min<std::size_t>(array.attribute("count").as_uint(), text.size()));
        Words words(text);
        while (const std::optional<double> number = words.number()) {
            numbers.push_back(*number);
        }
        if (!words.rest().empty() && numbers.size() < array.attribute("count").as_uint(UINT_MAX)) {
            refuseCollada(source, tr("a value is not a number"));
        }
    }
    return numbers;
}

/// Where each component stands in an element. The usual names of <param>s may come in any order, as in Assimp. Others
/// count in their own order, and one without a name is skipped if any has one.
std::vector<std::size_t> componentPlacesOf(const pugi::xml_node& accessor, std::size_t stride)
{
    static constexpr std::array<std::string_view, 4> usualNames{"XRSU", "YGTV", "ZBP", "AQW"};
    std::vector<std::pair<std::size_t, std::size_t>> named; // The rank of its name, and its place.
    std::size_t place = 0;
    for (const pugi::xml_node& param : accessor.children()) {
        if (localName(param) != "param") {
            continue;
        }
        if (const std::string_view name = param.attribute("name").value(); !name.empty()) {
            const auto rank = std::ranges::find_if(usualNames, [name](std::string_view usual) {
                return name.size() == 1 && usual.find(name) != std::string_view::npos;
            });
            named.emplace_back(rank - usualNames.begin(), place);
        }
        ++place;
    }
    std::ranges::sort(named);
    std::vector<std::size_t> places(std::min(named.empty() ? stride : named.size(), usualNames.size()));
    for (std::size_t component = 0; component < places.size(); ++component) {
        places[component] = named.empty() ? component : named[component].second;
    }
    return places;
}

QString placeOfFlaw(const XmlElement& element)
{
    XmlElement named = element;
    while (named.attribute("id").isEmpty() && named.parent()) {
        named = named.parent();
    }
    constexpr qsizetype longest = 80;
    const QByteArray id = named.attribute("id");
    const QByteArray tag = id.isEmpty() ? element.name() : named.name() + " id=\"" + id.left(longest) + '"';
    return printable(decodeText(tag));
}

} // namespace

ColladaFlaw::ColladaFlaw(const XmlElement& element, const QString& flaw)
    : ColladaFlaw(element.file(), tr("in <%1>, %2").arg(placeOfFlaw(element), flaw))
{
}

ColladaFlaw::ColladaFlaw(const QString& file, QString clause)
    : Error(file, tr("The file is damaged: %1.").arg(clause)), m_clause(std::move(clause))
{
}

void refuseCollada(const XmlElement& element, const QString& flaw)
{
    throw ColladaFlaw(element, flaw);
}

void ColladaRepairs::add(const QString& remedy, const ColladaFlaw& flaw)
{
    m_byRemedy.try_emplace(remedy, Tally(), flaw.clause()).first->second.first.add();
}

void ColladaRepairs::reportTo(Report& report, const QString& file) const
{
    for (const auto& [remedy, flaws] : m_byRemedy) {
        flaws.first.reportTo(report, ReportLine::Repaired, file, remedy);
        report.back().text += ' ' + tr("The first flaw: %1.").arg(flaws.second);
    }
}

std::vector<double> colladaNumbers(const XmlElement& element, std::size_t count)
{
    const QByteArray text = element.text();
    Words words(viewOf(text));
    std::vector<double> numbers(count);
    for (double& number : numbers) {
        const std::optional<double> read = words.number();
        if (!read) {
            refuseCollada(element, tr("a <%1> has fewer than %2 numbers").arg(element.name()).arg(count));
        }
        number = *read;
    }
    return numbers;
}

glm::dmat4 colladaMatrix(const XmlElement& element)
{
    return glm::transpose(glm::make_mat4(colladaNumbers(element, 16).data()));
}

void appendIndices(const XmlElement& list, std::vector<std::uint32_t>& indices, std::uint32_t forNegative)
{
    constexpr std::uint32_t pastAnyCount = 1'000'000'000;
    const QByteArray text = list.text();
    const char* const end = text.constData() + text.size();
    for (const char* at = text.constData(); at != end;) {
        if (isBlank(*at)) {
            ++at;
            continue;
        }
        const bool isNegative = *at == '-';
        at += isNegative || *at == '+' ? 1 : 0;
        std::uint32_t index = 0;
        const std::from_chars_result read = std::from_chars(at, end, index);
        if (read.ec != std::errc() || index >= pastAnyCount) {
            refuseCollada(list, tr("a <%1> holds something that is not an index").arg(list.name()));
        }
        indices.push_back(isNegative ? forNegative : index);
        at = read.ptr;
    }
}

ColladaSource::ColladaSource(const XmlElement& element, const ColladaDocument& document) : m_element(element)
{
    const ParsedSource own(element);
    const pugi::xml_node accessor = own.accessor();
    m_offset = accessor.attribute("offset").as_uint();
    m_stride = accessor.attribute("stride").as_uint(1);
    m_components = componentPlacesOf(accessor, m_stride);
    m_width = m_components.empty() ? 0 : std::ranges::max(m_components) + 1;

    std::optional<ParsedSource> other;
    if (const QByteArray url = asUrl(accessor.attribute("source").value());
        url.mid(1) != own.array().attribute("id").value() && document.sourceHolding(url)) {
        other.emplace(document.sourceHolding(url));
    }
    const pugi::xml_node array = other ? other->array() : own.array();
    const std::string_view kind = array.name();
    m_holdsIds = kind == "IDREF_array";
    if (m_holdsIds || kind == "Name_array" || kind == "SIDREF_array") {
        m_names = QByteArray(array.child_value()).simplified().split(' ');
    } else {
        m_numbers = numbersOfArray(array, element);
    }
    const std::size_t values = m_numbers.size() + m_names.size();
    m_statedCount = accessor.attribute("count").as_uint();
    m_count =
        values > m_offset && !accessor.empty() ? (values - m_offset - 1) / std::max<std::size_t>(m_stride, 1) + 1 : 0;
}

void ColladaSource::refuseIndex(std::size_t index) const
{
    refuseCollada(m_element, tr("there is no element for the index %1").arg(index));
}

std::size_t ColladaSource::startOf(std::size_t index, std::size_t width, std::size_t size) const
{
    const std::size_t start = m_offset + index * m_stride;
    if (index >= m_count || start + width > size) {
        refuseIndex(index);
    }
    return start;
}

glm::dvec4 ColladaSource::vectorAt(std::size_t index) const
{
    const std::size_t start = startOf(index, m_width, m_numbers.size());
    glm::dvec4 vector(0, 0, 0, 1);
    for (int axis = 0; const std::size_t place : m_components) {
        vector[axis++] = m_numbers[start + place];
    }
    return vector;
}

glm::dmat4 ColladaSource::matrixAt(std::size_t index) const
{
    return glm::transpose(glm::make_mat4(&m_numbers[startOf(index, 16, m_numbers.size())]));
}

const QByteArray& ColladaSource::nameAt(std::size_t index) const
{
    return m_names[static_cast<qsizetype>(startOf(index, 1, m_names.size()))];
}

ColladaSources::ColladaSources(const XmlElement& owner, const ColladaDocument& document) : m_document(document)
{
    for (const XmlElement& source : owner.children("source")) {
        m_elements[urlOf(source)] = source;
    }
}

const ColladaSource& ColladaSources::of(const XmlElement& input)
{
    const QByteArray url = asUrl(input.attribute("source"));
    const XmlElement own = lookUpUrl(m_elements, url);
    const XmlElement element = own ? own : m_document.sourceHolding(url);
    if (!element) {
        refuseCollada(input, tr("an <input> names a source that is not there"));
    }
    return m_sources.try_emplace(url, element, m_document).first->second;
}

} // namespace burnish
