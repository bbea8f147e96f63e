#include "core/formats/text/statements.h"
#include "core/formats/text/xml_document.h"

#include <QHash>
#include <QRegularExpression>

#include <span>

namespace burnish {
namespace {

QByteArray unescaped(QByteArray text)
{
    static const QHash<QByteArray, QByteArray> entities{
        {"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", "\""}, {"apos", "'"}};
    constexpr qsizetype longestEntity = 10;
    for (qsizetype at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
        const QByteArray near = text.mid(at + 1, longestEntity);
        const QByteArray entity = near.left(near.indexOf(';'));
        const char32_t code = entity.startsWith("#x") ? entity.mid(2).toUInt(nullptr, 16) : entity.mid(1).toUInt();
        const QByteArray meaning =
            entity.startsWith('#') && code > 0 ? QString::fromUcs4(&code, 1).toUtf8() : entities.value(entity);
        if (!meaning.isEmpty()) {
            text.replace(at, entity.size() + 2, meaning);
        }
    }
    return text;
}

/// A damaged tag may have words without a value before an attribute's name.
QByteArrayView lastWordOf(QByteArrayView text)
{
    return text.last(std::ranges::find_if(text.rbegin(), text.rend(), isBlank) - text.rbegin());
}

/// The first value, between its quotes, for which `isWanted(name, value)` holds. It is null if there is none.
template <class IsWanted>
QByteArrayView findValueInTag(const XmlNode& element, IsWanted isWanted)
{
    for (QByteArrayView rest = QByteArrayView(element.start).sliced(element.endOfName());;) {
        const auto quote = std::ranges::find_if(rest, [](char byte) { return byte == '"' || byte == '\''; });
        const qsizetype opening = quote - rest.begin();
        const qsizetype closing = quote == rest.end() ? -1 : rest.indexOf(*quote, opening + 1);
        if (closing < 0) {
            return {};
        }
        const QByteArrayView value = rest.sliced(opening + 1, closing - opening - 1);
        if (const QByteArrayView key = rest.first(opening).trimmed();
            key.endsWith('=') && isWanted(lastWordOf(key.chopped(1).trimmed()), value)) {
            return value;
        }
        rest = rest.sliced(closing + 1);
    }
}

QByteArrayView valueInTag(const XmlNode& element, QByteArrayView name)
{
    return findValueInTag(element, [name](QByteArrayView key, QByteArrayView /*value*/) { return key == name; });
}

std::span<XmlNode* const> childrenOf(const XmlNode* node)
{
    return node != nullptr ? std::span(node->children) : std::span<XmlNode* const>();
}

bool isCharacterData(const XmlNode& node)
{
    return !node.start.startsWith('<') || node.start.startsWith("<![CDATA[");
}

bool hasName(const XmlNode& node, QByteArrayView name)
{
    return name.isEmpty() ? !node.name.isEmpty() : node.name == name;
}

/// Each before its children. `leave` comes after them.
template <class Enter, class Leave>
void walkTree(XmlNode* top, Enter enter, Leave leave)
{
    enter(top);
    for (std::vector<std::pair<XmlNode*, std::size_t>> path{{top, 0}}; !path.empty();) {
        if (auto& [node, next] = path.back(); next < node->children.size()) {
            XmlNode* child = node->children[next++];
            enter(child);
            path.emplace_back(child, 0);
        } else {
            leave(node);
            path.pop_back();
        }
    }
}

/// The search starts at the end, where most nodes are added.
auto placeOf(const XmlNode& node)
{
    std::vector<XmlNode*>& nodes = node.parent->children;
    return std::ranges::find(nodes.rbegin(), nodes.rend(), &node).base() - 1;
}

/// The line end and the indentation with which a text ends, if it does.
QByteArray marginAtEndOf(const XmlNode& node)
{
    const QByteArray& text = node.start;
    qsizetype start = text.size();
    while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t')) {
        --start;
    }
    const QByteArrayView before = QByteArrayView(text).first(start);
    if (!before.endsWith('\n') && !before.endsWith('\r')) {
        return {};
    }
    return text.sliced(start - (before.endsWith("\r\n") ? 2 : 1));
}

/// Empty where the node does not start a line.
QByteArray marginBefore(const XmlNode* node)
{
    if (node == nullptr || node->parent == nullptr) {
        return {};
    }
    const auto place = placeOf(*node);
    return place == node->parent->children.begin() ? QByteArray() : marginAtEndOf(*place[-1]);
}

/// What one level adds to the indentation.
QByteArray indentationStep(const XmlNode* rootsChild)
{
    return marginBefore(rootsChild).replace('\r', "").replace('\n', "");
}

} // namespace

QByteArray XmlElement::attribute(QByteArrayView name) const
{
    return m_node != nullptr ? unescaped(valueInTag(*m_node, name).toByteArray()) : QByteArray();
}

QByteArrayList XmlElement::attributeValues() const
{
    QByteArrayList values;
    if (m_node != nullptr) {
        findValueInTag(*m_node, [&](QByteArrayView /*key*/, QByteArrayView value) {
            values << unescaped(value.toByteArray());
            return false;
        });
    }
    return values;
}

QByteArray XmlElement::text() const
{
    QByteArray all;
    for (const XmlNode* child : childrenOf(m_node)) {
        if (isCharacterData(*child)) {
            all += child->start.startsWith('<') ? child->start.mid(qstrlen("<![CDATA[")).chopped(3)
                                                : unescaped(child->start);
        }
    }
    return all.trimmed();
}

QByteArray XmlElement::markup() const
{
    qsizetype size = 0;
    QByteArray all;
    if (m_node != nullptr) {
        walkTree(
            m_node, [&](const XmlNode* node) { size += node->start.size() + node->end.size(); },
            [](const XmlNode* /*node*/) {});
        all.reserve(size);
        walkTree(
            m_node, [&](const XmlNode* node) { all.append(QByteArrayView(node->start)); },
            [&](const XmlNode* node) { all.append(QByteArrayView(node->end)); });
    }
    return all;
}

XmlElement XmlElement::parent() const
{
    XmlNode* above = m_node != nullptr ? m_node->parent : nullptr;
    return {m_document, above != nullptr && !above->name.isEmpty() ? above : nullptr};
}

QString XmlElement::file() const
{
    return m_document != nullptr ? m_document->file() : QString();
}

XmlElement XmlElement::operator[](QByteArrayView name) const
{
    if (m_node == nullptr) {
        return {};
    }
    const auto found = std::ranges::find_if(m_node->children, [&](XmlNode* child) { return hasName(*child, name); });
    return {m_document, found == m_node->children.end() ? nullptr : *found};
}

XmlElement XmlElement::childWith(QByteArrayView name, QByteArrayView key, const QByteArray& value) const
{
    const std::vector<XmlElement> named = children(name);
    const auto found = std::ranges::find(named, value, [key](const XmlElement& child) { return child.attribute(key); });
    return found != named.end() ? *found : XmlElement();
}

std::vector<XmlElement> XmlElement::children(QByteArrayView name) const
{
    std::vector<XmlElement> found;
    for (XmlNode* child : childrenOf(m_node)) {
        if (hasName(*child, name)) {
            found.emplace_back(m_document, child);
        }
    }
    return found;
}

std::vector<XmlElement> XmlElement::descendants(QByteArrayView name) const
{
    std::vector<XmlElement> found;
    const auto take = [&](XmlNode* node) {
        if (node != m_node && hasName(*node, name)) {
            found.emplace_back(m_document, node);
        }
    };
    if (m_node != nullptr) {
        walkTree(m_node, take, [](const XmlNode* /*node*/) {});
    }
    return found;
}

void XmlElement::setName(const QByteArray& name) const
{
    if (m_node == nullptr) {
        return;
    }
    const qsizetype start = m_node->endOfName() - m_node->name.size();
    m_node->start.replace(start, m_node->name.size(), name);
    if (!m_node->end.isEmpty()) {
        m_node->end.replace(start + 1, m_node->name.size(), name);
    }
    m_node->name = name;
}

void XmlElement::setAttribute(const QByteArray& name, const QByteArray& value) const
{
    if (m_node == nullptr || attribute(name) == value) {
        return;
    }
    QByteArray& tag = m_node->start;
    const QByteArray spelled = m_document->escaped(value, true);
    if (const QByteArrayView old = valueInTag(*m_node, name); !old.isNull()) {
        tag.replace(old.data() - tag.constData(), old.size(), spelled);
    } else {
        const qsizetype end = tag.chopped(m_node->end.isEmpty() ? 2 : 1).trimmed().size();
        tag.insert(end, QByteArray(' ' + name + "=\"" + spelled + '"'));
    }
}

void XmlElement::openTag() const
{
    if (m_node->end.isEmpty()) {
        m_node->start = m_node->start.chopped(2).trimmed() + '>';
        m_node->end = "</" + nameInXmlTag(m_node->start).toByteArray() + '>';
    }
}

void XmlElement::setText(const QByteArray& text) const
{
    if (m_node == nullptr || this->text() == text) {
        return;
    }
    openTag();
    QByteArray spelled = m_document->escaped(text, false);
    for (XmlNode* child : m_node->children) {
        if (const QByteArray old = child->start.trimmed(); isCharacterData(*child) && !old.isEmpty()) {
            child->start.replace(child->start.indexOf(old), old.size(), std::exchange(spelled, {}));
        }
    }
    if (!spelled.isEmpty()) {
        m_node->children.push_back(m_document->addText(spelled, m_node));
    }
}

void XmlElement::replaceContent(const QByteArray& markup) const
{
    if (m_node != nullptr) {
        openTag();
        m_node->children = {m_document->addText(markup, m_node)};
    }
}

/// Gives each element below it a line of its own.
void XmlElement::layOut(const QByteArray& margin) const
{
    const std::vector<XmlElement> elements = children();
    if (elements.empty()) {
        return;
    }
    const QByteArray inner = margin + indentationStep(m_document->root()[{}].m_node);
    m_node->children.clear();
    for (const XmlElement& element : elements) {
        m_node->children.insert(m_node->children.end(), {m_document->addText(inner, m_node), element.m_node});
        element.layOut(inner);
    }
    m_node->children.push_back(m_document->addText(margin, m_node));
}

/// Whether the element's first sibling with children gives each child a line, or there is no such sibling.
bool XmlElement::isAmongSpreadElements() const
{
    for (XmlNode* node : m_node->parent->children) {
        if (const XmlElement child = XmlElement(m_document, node)[{}]; child && node != m_node) {
            return !marginBefore(child.m_node).isEmpty();
        }
    }
    return true;
}

XmlElement XmlElement::insert(const QByteArray& markup, const QByteArrayList& order) const
{
    if (m_node == nullptr) {
        return {};
    }
    static const QRegularExpression opening("(</?)");
    const QByteArray prefix = m_document->prefix();
    const QByteArray spelled =
        prefix.isEmpty() ? markup
                         : QString::fromLatin1(markup).replace(opening, "\\1" + QString::fromLatin1(prefix)).toLatin1();
    const XmlElement added(m_document, m_document->parse(spelled)->children.front());
    if (const QByteArray margin = place(added, order); !margin.isEmpty() && added.isAmongSpreadElements()) {
        added.layOut(margin);
    }
    return added;
}

XmlElement XmlElement::insertAsItIs(const QByteArray& markup, const QByteArrayList& order) const
{
    if (m_node == nullptr) {
        return {};
    }
    const XmlElement added(m_document, m_document->parse(markup)->children.front());
    place(added, order);
    return added;
}

QByteArray XmlElement::place(const XmlElement& added, const QByteArrayList& order) const
{
    added.m_node->parent = m_node;
    openTag();
    std::vector<XmlNode*>& nodes = m_node->children;
    // A long list of one kind is not searched again for each entry.
    const auto last =
        std::ranges::find_if(nodes.rbegin(), nodes.rend(), [](const XmlNode* node) { return hasName(*node, {}); });
    const bool continuesList = last != nodes.rend() && (*last)->name == added.name();
    const std::vector<XmlElement> siblings = continuesList ? std::vector{XmlElement(m_document, *last)} : children();
    const auto next = std::ranges::find_if(siblings, [&](const XmlElement& sibling) {
        return order.indexOf(sibling.name()) > order.indexOf(added.name());
    });
    QByteArray margin;
    if (next != siblings.end() && next == siblings.begin()) {
        margin = marginBefore(next->m_node);
        nodes.insert(placeOf(*next->m_node), {added.m_node, m_document->addText(margin, m_node)});
    } else if (!siblings.empty()) {
        // The element goes after any comment on its neighbour's line.
        const XmlNode& previous = *next[-1].m_node;
        margin = marginBefore(&previous);
        const auto place = std::find_if(placeOf(previous) + 1, nodes.end(), [](const XmlNode* node) {
            return !node->name.isEmpty() || node->start.contains('\n') || node->start.contains('\r');
        });
        nodes.insert(place, {m_document->addText(margin, m_node), added.m_node});
    } else {
        const QByteArray outer = marginBefore(m_node);
        const bool endsOnOwnLine = !nodes.empty() && !marginAtEndOf(*nodes.back()).isEmpty();
        const bool isSpread = endsOnOwnLine || (nodes.empty() && !outer.isEmpty() && isAmongSpreadElements());
        margin = isSpread ? outer + indentationStep(m_document->root()[{}].m_node) : QByteArray();
        nodes.insert(nodes.end() - (endsOnOwnLine ? 1 : 0), {m_document->addText(margin, m_node), added.m_node});
        nodes.push_back(m_document->addText(isSpread && !endsOnOwnLine ? outer : QByteArray(), m_node));
    }
    return margin;
}

XmlElement XmlElement::ensure(const QByteArray& name, const QByteArrayList& order) const
{
    const XmlElement child = (*this)[name];
    return child ? child : insert('<' + name + "/>", order);
}

XmlElement XmlElement::replace(const QByteArray& markup) const
{
    if (m_node == nullptr) {
        return {};
    }
    XmlNode* other = m_document->parse(markup)->children.front();
    *placeOf(*m_node) = other;
    other->parent = std::exchange(m_node->parent, nullptr);
    return {m_document, other};
}

XmlElement XmlElement::duplicate() const
{
    if (m_node == nullptr) {
        return {};
    }
    XmlNode* above = m_node->parent;
    XmlNode* copy = m_document->parse(markup())->children.front();
    copy->parent = above;
    above->children.insert(placeOf(*m_node) + 1, {m_document->addText(marginBefore(m_node), above), copy});
    return {m_document, copy};
}

void XmlElement::remove() const
{
    if (m_node == nullptr || m_node->parent == nullptr) {
        return;
    }
    std::vector<XmlNode*>& nodes = m_node->parent->children;
    std::erase_if(nodes, [](const XmlNode* node) { return node->start.isEmpty(); });
    const auto place = placeOf(*m_node);
    const bool sharesLine = place + 1 != nodes.end() && place[1]->start.startsWith('<');
    if (place != nodes.begin() && !sharesLine) {
        place[-1]->start.chop(marginBefore(m_node).size());
    }
    nodes.erase(place);
    m_node->parent = nullptr;
}

} // namespace burnish
