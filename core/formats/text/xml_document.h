#pragma once

#include "core/assets/text_codec.h"

#include <QByteArrayList>
#include <QHashFunctions>
#include <QString>

#include <deque>
#include <vector>

// An XML tree that keeps every byte of its text, so that an edit changes nothing around it.
namespace burnish {

class XmlDocument;

/// The name in a start tag or an end tag, with any prefix.
QByteArrayView nameInXmlTag(QByteArrayView tag);

/// An element, or any other stretch of the text.
struct XmlNode {
    QByteArray name;  ///< Empty for all but elements. It lacks the namespace prefix that the root has.
    QByteArray start; ///< An element's start tag, or the whole of another node.
    QByteArray end;   ///< An element's end tag, unless it closes itself.
    XmlNode* parent = nullptr;
    std::vector<XmlNode*> children;

    qsizetype endOfName() const { return nameInXmlTag(start).size() + 1; }
};

/// Refers to an element for as long as its document lives. A null one reads as empty, and ignores changes.
/// Values are in the file's encoding or in UTF-8, and are escaped and unescaped here.
class XmlElement {
public:
    XmlElement() = default;
    XmlElement(XmlDocument* document, XmlNode* node) : m_document(document), m_node(node) {}

    explicit operator bool() const { return m_node != nullptr; }
    bool operator==(const XmlElement& other) const { return m_node == other.m_node; }
    friend std::size_t qHash(const XmlElement& element, std::size_t seed = 0) { return ::qHash(element.m_node, seed); }

    QByteArray name() const { return m_node != nullptr ? m_node->name : QByteArray(); }
    QByteArray attribute(QByteArrayView name) const;
    QByteArrayList attributeValues() const;

    /// The element's own text, without the space around it.
    QByteArray text() const;

    /// All of it, as the file spells it.
    QByteArray markup() const;

    XmlElement parent() const;

    /// The file of the element's document, for messages.
    QString file() const;

    /// The first child of that name, or of any if `name` is empty.
    XmlElement operator[](QByteArrayView name) const;

    /// The first child of that name whose attribute `key` has `value`.
    XmlElement childWith(QByteArrayView name, QByteArrayView key, const QByteArray& value) const;

    // In the order of the file. An empty name takes all.
    std::vector<XmlElement> children(QByteArrayView name = {}) const;
    std::vector<XmlElement> descendants(QByteArrayView name = {}) const;

    void setName(const QByteArray& name) const;
    void setAttribute(const QByteArray& name, const QByteArray& value) const;
    void setText(const QByteArray& text) const;

    /// `markup` is neither checked nor parsed, so none of it can be found afterwards.
    void replaceContent(const QByteArray& markup) const;

    /// Adds the element that `markup` spells on one line, and lays it out as its neighbours are. It goes before the
    /// first child that `order` lists after it, and else last.
    XmlElement insert(const QByteArray& markup, const QByteArrayList& order = {}) const;

    /// The same for the markup of an element that was in this file, which keeps its own layout and comments.
    XmlElement insertAsItIs(const QByteArray& markup, const QByteArrayList& order = {}) const;
    /// The first child of that name, which is inserted if there is none.
    XmlElement ensure(const QByteArray& name, const QByteArrayList& order = {}) const;

    /// Puts the element that `markup` spells in its place, as it is, and returns that.
    XmlElement replace(const QByteArray& markup) const;
    /// Puts a copy after it, and returns that.
    XmlElement duplicate() const;

    /// The element takes its line along, if it starts one.
    void remove() const;

private:
    void openTag() const;
    /// Returns the margin that `added` has got.
    QByteArray place(const XmlElement& added, const QByteArrayList& order) const;
    bool isAmongSpreadElements() const;
    void layOut(const QByteArray& margin) const;

    XmlDocument* m_document = nullptr;
    XmlNode* m_node = nullptr;
};

struct XmlChildName {
    QByteArray parent;
    QByteArray child;
};

class XmlDocument {
public:
    /// `text` must spell ASCII as ASCII. Throws an Error with `file`, the line and the cause.
    /// The content of the `unparsed` elements is kept as one piece, which saves time where it is not needed.
    XmlDocument(const QByteArray& text, QString file, XmlChildName unparsed);
    ~XmlDocument() = default;
    Q_DISABLE_COPY_MOVE(XmlDocument)

    XmlElement root() { return XmlElement(this, m_top)[{}]; }
    const QString& file() const { return m_file; }
    QByteArray text() { return XmlElement(this, m_top).markup(); }
    /// Has the code page that the file declares.
    const TextCodec& codec() const { return m_codec; }
    /// The root's namespace prefix with its colon, or nothing. Elements that are inserted get it too.
    QByteArray prefix() const { return m_prefix.value_or(QByteArray()); }

private:
    friend class XmlElement;

    /// Returns a node without a name, whose children are all that `text` holds.
    XmlNode* parse(const QByteArray& text);

    /// Gives `element` its content as one node if it is to be, and returns where parsing goes on.
    qsizetype takeUnparsed(const QByteArray& text, qsizetype start, XmlNode& element);
    /// The first name that it is given is the root's, whose prefix it takes for the file's.
    QByteArray withoutPrefix(QByteArrayView name);
    XmlNode* addText(const QByteArray& text, XmlNode* parent);
    QByteArray escaped(const QByteArray& value, bool isAttribute) const;

    QString m_file;
    XmlChildName m_unparsed;
    QByteArrayList m_texts; ///< All that was parsed, since the nodes refer to its bytes.
    std::deque<XmlNode> m_nodes;
    XmlNode* m_top = nullptr;
    std::optional<QByteArray> m_prefix;
    TextCodec m_codec;
    mutable std::optional<bool> m_isUtf8; ///< Unless the declaration rules it out, the first change finds out.
};

} // namespace burnish
