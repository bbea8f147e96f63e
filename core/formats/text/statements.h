#pragma once

#include <QByteArray>

#include <array>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

// The syntax that OBJ and MTL share.
namespace burnish {

/// Control characters count as blanks: files are padded with NUL, and old ones end in Ctrl+Z.
inline bool isBlank(char character)
{
    return static_cast<unsigned char>(character) <= ' ';
}

inline bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

inline QByteArray bytesOf(std::string_view text)
{
    return {text.data(), static_cast<qsizetype>(text.size())};
}

inline std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// `name` up to a comment. A '#' inside a word or before a digit, as in "Material #25", starts none.
std::string_view viewWithoutComment(std::string_view name);

inline QByteArray withoutComment(const QByteArray& name)
{
    return bytesOf(viewWithoutComment(viewOf(name)));
}

/// The first line end in `text`, or a line feed if it has none.
QByteArray lineEndOf(const QByteArray& text);

/// Whether `line`, which has no line end, goes on in the next.
bool isContinued(std::string_view line);

/// Steps through the lines of a text with any line ends, and joins those that are continued.
class StatementReader {
public:
    explicit StatementReader(std::string_view text, std::size_t firstLine = 1);

    bool next();

    std::string_view statement() const { return m_statement; }
    std::size_t line() const { return m_line; }
    std::size_t nextLine() const { return m_nextLine; }

    /// Where the statement stands in the text, with its line end.
    std::size_t start() const { return m_start; }
    std::size_t end() const { return m_end; }

private:
    std::string_view takeLine();

    std::string_view m_text;
    std::string_view m_statement;
    std::string m_joined;
    std::size_t m_line = 0;
    std::size_t m_nextLine;
    std::size_t m_start = 0;
    std::size_t m_end = 0;
    std::size_t m_nextFeed;
    std::size_t m_nextReturn;
};

/// Takes words and numbers off the front of a statement.
class Words {
public:
    explicit Words(std::string_view text) : m_at(text.data()), m_end(text.data() + text.size()) {}

    /// Empty at the end.
    std::string_view word()
    {
        skipBlanks();
        const char* start = m_at;
        while (m_at != m_end && !isBlank(*m_at)) {
            ++m_at;
        }
        return {start, m_at};
    }

    /// Takes nothing unless the next word is a number. It may have a decimal comma, and may be NaN or infinite.
    std::optional<double> number();

    std::string_view rest() const { return trimmed({m_at, m_end}); }

private:
    void skipBlanks()
    {
        while (m_at != m_end && isBlank(*m_at)) {
            ++m_at;
        }
    }

    std::optional<double> oddNumber();

    const char* m_at;
    const char* m_end;
};

} // namespace burnish
