#include "core/formats/json/json_spans.h"

#include "core/formats/json/json.h"

namespace burnish {
namespace {

class SpanScanner {
public:
    explicit SpanScanner(const QByteArray& text) : m_text(text) {}

    JsonSpan value()
    {
        skipSpace();
        JsonSpan span{.memberStart = m_at, .start = m_at};
        if (const char first = peek(); first == '{' || first == '[') {
            ++m_at;
            readItems(span, first == '{');
        } else if (first == '"') {
            skipString();
        } else {
            do {
                ++m_at;
            } while (peek() > ' ' && !QByteArrayView(",]}/").contains(peek()));
        }
        span.end = m_at;
        return span;
    }

private:
    char peek() const { return m_at < m_text.size() ? m_text[m_at] : '\0'; }

    void readItems(JsonSpan& container, bool isObject)
    {
        for (skipSpace(); m_at < m_text.size() && peek() != '}' && peek() != ']'; skipSpace()) {
            JsonSpan item = value();
            if (isObject) {
                const JsonSpan key = item;
                skipSpace();
                ++m_at; // The colon.
                item = value();
                item.memberStart = key.start;
                item.key = parseJson(m_text.sliced(key.start, key.end - key.start), {}).text;
            }
            skipSpace();
            item.comma = peek() == ',' ? m_at++ : -1;
            container.items.push_back(std::move(item));
        }
        ++m_at;
    }

    void skipString()
    {
        for (++m_at; m_at < m_text.size() && peek() != '"';) {
            m_at += peek() == '\\' ? 2 : 1;
        }
        ++m_at;
    }

    /// Comments too.
    void skipSpace()
    {
        while (m_at < m_text.size()) {
            const QByteArrayView rest = QByteArrayView(m_text).sliced(m_at);
            if (rest.startsWith("//")) {
                m_at +=
                    std::ranges::find_if(rest, [](char byte) { return byte == '\n' || byte == '\r'; }) - rest.begin();
            } else if (rest.startsWith("/*")) {
                m_at += rest.indexOf("*/", 2) + 2;
            } else if (peek() > '\0' && peek() <= ' ') {
                ++m_at;
            } else {
                return;
            }
        }
    }

    const QByteArray& m_text;
    qsizetype m_at = 0;
};

} // namespace

JsonSpan findJsonSpans(const QByteArray& text)
{
    return SpanScanner(text).value();
}

} // namespace burnish
