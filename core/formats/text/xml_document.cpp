#include "core/formats/text/xml_document.h"

#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <QRegularExpression>

namespace burnish {
namespace {

/// Just past the '>' that closes the tag, comment or other markup at `start`, or −1.
qsizetype endOfMarkup(const QByteArray& text, qsizetype start)
{
    static const std::array<std::pair<QByteArrayView, QByteArrayView>, 3> brackets{
        {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}};
    const QByteArrayView rest = QByteArrayView(text).sliced(start);
    for (const auto& [opening, closing] : brackets) {
        if (rest.size() > 1 && rest[1] == opening[1] && rest.startsWith(opening)) {
            const qsizetype found = rest.indexOf(closing, opening.size());
            return found < 0 ? -1 : start + found + closing.size();
        }
    }
    for (qsizetype at = 1; at < rest.size(); ++at) {
        if (rest[at] == '>') {
            return start + at + 1;
        }
        if (rest[at] == '"' || rest[at] == '\'' || (rest[at] == '[' && rest[1] == '!')) {
            at = rest.indexOf(rest[at] == '[' ? ']' : rest[at], at + 1);
        }
        if (at < 0) {
            break;
        }
    }
    return -1;
}

/// The piece refers to the bytes of `text` until it is changed.
QByteArray pieceOf(const QByteArray& text, qsizetype start, qsizetype end)
{
    return QByteArray::fromRawData(text.constData() + start, end - start);
}

/// Where the content of an element ends that starts at `start`, or −1 if a comment or the like could hide that.
qsizetype endOfPlainContent(const QByteArray& text, qsizetype start, QByteArrayView name)
{
    for (qsizetype at = text.indexOf('<', start); at >= 0 && at + 1 < text.size(); at = text.indexOf('<', at + 1)) {
        if (text[at + 1] == '!' || text[at + 1] == '?') {
            break;
        }
        if (nameInXmlTag(QByteArrayView(text).sliced(at)) == name) {
            return text[at + 1] == '/' ? at : -1;
        }
    }
    return -1;
}

} // namespace

QByteArrayView nameInXmlTag(QByteArrayView tag)
{
    const QByteArrayView rest = tag.sliced(tag.startsWith("</") ? 2 : 1);
    const auto end = std::ranges::find_if(rest, [](char byte) { return isBlank(byte) || byte == '/' || byte == '>'; });
    return rest.first(end - rest.begin());
}

XmlDocument::XmlDocument(const QByteArray& text, QString file, XmlChildName unparsed)
    : m_file(std::move(file)), m_unparsed(std::move(unparsed))
{
    static const QRegularExpression otherEncoding(R"(^\s*<\?xml[^>]*encoding\s*=\s*.(?!utf)([\w.:-]*))",
                                                  QRegularExpression::CaseInsensitiveOption);
    m_top = parse(text);
    m_unparsed = {};
    if (const QRegularExpressionMatch declared = otherEncoding.match(QString::fromLatin1(text.left(200)));
        declared.hasMatch()) {
        m_isUtf8 = false;
        m_codec.codePage = declared.captured(1).toLatin1();
    }
}

XmlNode* XmlDocument::addText(const QByteArray& text, XmlNode* parent)
{
    return &m_nodes.emplace_back(XmlNode{.start = text, .parent = parent});
}

qsizetype XmlDocument::takeUnparsed(const QByteArray& text, qsizetype start, XmlNode& element)
{
    const bool isUnparsed = element.name == m_unparsed.child && element.parent->name == m_unparsed.parent;
    const qsizetype end = isUnparsed ? endOfPlainContent(text, start, nameInXmlTag(element.start)) : -1;
    if (end > start) {
        element.children.push_back(addText(pieceOf(text, start, end), &element));
    }
    return std::max(start, end);
}

QByteArray XmlDocument::withoutPrefix(QByteArrayView name)
{
    if (!m_prefix) {
        m_prefix = name.first(name.indexOf(':') + 1).toByteArray();
    }
    return name.sliced(name.startsWith(*m_prefix) ? m_prefix->size() : 0).toByteArray();
}

XmlNode* XmlDocument::parse(const QByteArray& text)
{
    std::vector<XmlNode*> open{addText({}, nullptr)};
    m_texts << text;
    const auto refuse = [&](qsizetype at, const QString& flaw) {
        return Error(m_file, tr("The file is damaged or cut short: on line %1, %2.").arg(lineAt(text, at)).arg(flaw));
    };
    for (qsizetype at = 0, end = 0; at < text.size(); at = end) {
        const bool isMarkup = text[at] == '<';
        end = isMarkup ? endOfMarkup(text, at) : text.indexOf('<', at);
        if (end < 0 && isMarkup) {
            throw refuse(at, tr("a tag does not end"));
        }
        end = end < 0 ? text.size() : end;
        const QByteArray piece = pieceOf(text, at, end);
        if (piece.startsWith("</")) {
            if (open.size() == 1 || nameInXmlTag(piece) != nameInXmlTag(open.back()->start)) {
                throw refuse(at, tr("an end tag does not match its start tag"));
            }
            open.back()->end = piece;
            open.pop_back();
            continue;
        }
        XmlNode* node = open.back()->children.emplace_back(addText(piece, open.back()));
        if (isMarkup && piece[1] != '!' && piece[1] != '?') {
            node->name = withoutPrefix(nameInXmlTag(piece));
            if (node->name.isEmpty() || open.size() > limits::xmlDepth) {
                throw refuse(at, tr("an element has no name, or is nested more than %1 deep").arg(limits::xmlDepth));
            }
            if (!piece.endsWith("/>")) {
                open.push_back(node);
                end = takeUnparsed(text, end, *node);
            }
        }
    }
    if (open.size() > 1) {
        throw refuse(text.size(), tr("<%1> does not end").arg(printable(decodeText(open.back()->name.left(40)))));
    }
    return open.front();
}

QByteArray XmlDocument::escaped(const QByteArray& value, bool isAttribute) const
{
    if (!m_isUtf8) {
        m_isUtf8 = m_texts.front().isValidUtf8();
    }
    const bool spellsOut = !*m_isUtf8 && value.isValidUtf8();
    const QByteArrayView special = isAttribute ? "&<>\"'\t\n\r" : "&<>";
    static const QHash<uint, QByteArray> entities{{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}};
    QByteArray result;
    for (const uint code : (spellsOut ? QString::fromUtf8(value) : QString::fromLatin1(value)).toUcs4()) {
        const bool isAscii = code <= INT8_MAX;
        if (isAscii ? special.contains(static_cast<char>(code)) : spellsOut) {
            result += entities.value(code, "&#" + QByteArray::number(code) + ';');
        } else if (code < ' ') {
            throw Error(m_file, tr("XML cannot hold the control character in \"%1\". Nothing was written.")
                                    .arg(printable(decodeText(value))));
        } else {
            result += static_cast<char>(code);
        }
    }
    return result;
}

} // namespace burnish
