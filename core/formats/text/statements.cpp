#include "core/formats/text/statements.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <limits>

namespace burnish {
namespace {

/// Microsoft's runtimes write 1.#QNAN, -1.#IND00, 1.#INF and, rounded, 1.#J. Others write NaNQ and the like.
bool spellsNan(std::string_view word)
{
    const QByteArray lower = bytesOf(word.substr(word.starts_with('-') ? 1 : 0)).toLower();
    return lower.startsWith("1.#") || lower.startsWith("1,#") || lower.startsWith("nan(") || lower == "nanq" ||
           lower == "nans" || lower == "qnan" || lower == "snan";
}

/// Joining files leaves byte-order marks at the start of lines, and pasting from a web page leaves no-break spaces.
std::string_view withoutInvisibleStart(std::string_view statement)
{
    for (std::string_view rest = statement; !rest.empty();) {
        if (isBlank(rest.front())) {
            rest.remove_prefix(1);
        } else if (rest.starts_with("\xef\xbb\xbf") || rest.starts_with("\xc2\xa0") || rest.starts_with('\xa0')) {
            rest.remove_prefix(rest.front() == '\xef' ? 3 : 1 + rest.find('\xa0'));
            statement = rest;
        } else {
            break;
        }
    }
    return statement;
}

} // namespace

std::string_view viewWithoutComment(std::string_view name)
{
    for (std::size_t at = name.find('#', 1); at != std::string_view::npos; at = name.find('#', at + 1)) {
        if (isBlank(name[at - 1]) && (at + 1 == name.size() || !isDigit(name[at + 1]))) {
            return trimmed(name.substr(0, at));
        }
    }
    return name;
}

QByteArray lineEndOf(const QByteArray& text)
{
    const auto first = std::ranges::find_if(text, [](char byte) { return byte == '\n' || byte == '\r'; });
    if (first == text.end() || *first == '\n') {
        return "\n";
    }
    return first[1] == '\n' ? "\r\n" : "\r";
}

bool isContinued(std::string_view line)
{
    line = trimmed(line);
    if (!line.ends_with('\\')) {
        return false;
    }
    // In Shift_JIS and GBK, the backslash's byte can be the second half of a character.
    const bool endsCharacter = line.size() > 1 && static_cast<unsigned char>(line[line.size() - 2]) >= 0x80;
    const bool endsComment = line.starts_with('#') || line.find(" # ") != std::string_view::npos;
    return !endsCharacter && !endsComment;
}

StatementReader::StatementReader(std::string_view text, std::size_t firstLine)
    : m_text(text), m_nextLine(firstLine), m_nextFeed(text.find('\n')), m_nextReturn(text.find('\r'))
{
}

std::string_view StatementReader::takeLine()
{
    // Each is searched for only once it is passed, so a text without any costs a single search.
    if (m_nextFeed < m_end) {
        m_nextFeed = m_text.find('\n', m_end);
    }
    if (m_nextReturn < m_end) {
        m_nextReturn = m_text.find('\r', m_end);
    }
    const std::size_t stop = std::min({m_nextFeed, m_nextReturn, m_text.size()});
    const std::string_view line = m_text.substr(m_end, stop - m_end);
    m_end = std::min(m_text.size(), stop + (stop == m_nextReturn && stop + 1 == m_nextFeed ? 2 : 1));
    ++m_nextLine;
    return line;
}

bool StatementReader::next()
{
    if (m_end == m_text.size()) {
        return false;
    }
    m_start = m_end;
    m_line = m_nextLine;
    m_statement = takeLine();
    if (isContinued(m_statement)) {
        m_joined.clear();
        for (; isContinued(m_statement); m_statement = takeLine()) {
            m_joined.append(m_statement.substr(0, m_statement.rfind('\\'))).push_back(' ');
        }
        m_statement = m_joined.append(m_statement);
    }
    m_statement = withoutInvisibleStart(m_statement);
    return true;
}

std::optional<double> Words::number()
{
    skipBlanks();
    if (m_at == m_end) {
        return std::nullopt;
    }
    double value = 0;
    const auto [after, error] = fast_float::from_chars(m_at, m_end, value);
    if (error == std::errc() && (after == m_end || isBlank(*after))) {
        m_at = after;
        return value;
    }
    return oddNumber();
}

std::optional<double> Words::oddNumber()
{
    constexpr std::size_t longestNumber = 400;
    const char* start = m_at + (*m_at == '+' ? 1 : 0);
    std::string text(start, std::find_if(start, start + std::min<std::size_t>(m_end - start, longestNumber), isBlank));
    if (spellsNan(text)) {
        m_at = start + text.size();
        return std::numeric_limits<double>::quiet_NaN();
    }
    // A comma is decimal where it is the number's first mark and a digit follows. Any other parts two numbers.
    if (const std::size_t mark = text.find_first_of(".,"); mark != std::string::npos && isDigit(text[mark + 1])) {
        text[mark] = '.';
    }
    double value = 0; // A number that is out of range becomes zero or infinite.
    const auto [after, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::invalid_argument || (*after != '\0' && *after != ',' && *after != '#')) {
        return std::nullopt;
    }
    m_at = start + (after - text.data()) + (*after == ',' ? 1 : 0);
    return value;
}

} // namespace burnish
