#include "core/formats/assimp/fbx_tree.h"

#include "core/formats/text/statements.h"

#include <QtEndian>

namespace burnish {
namespace {

constexpr QByteArrayView fbxSignature("Kaydara FBX Binary  \0\x1a\0", 23);
constexpr std::size_t deepestRecord = 64;

/// The three counts before a binary record's name have this many bytes each.
qsizetype countBytesIn(quint32 version)
{
    constexpr quint32 firstWideVersion = 7500;
    return version >= firstWideVersion ? 8 : 4;
}

QByteArray unowned(QByteArrayView bytes)
{
    return QByteArray::fromRawData(bytes.data(), bytes.size());
}

template <class Number>
QByteArray littleEndian(Number number)
{
    QByteArray bytes(sizeof(number), 0);
    qToLittleEndian(number, bytes.data());
    return bytes;
}

/// Reads the records from `at` up to the end of `file`, which is cut off where their parent ends.
bool parseBinary(QByteArrayView file, qsizetype at, qsizetype width, std::size_t depth, FbxRecord& parent)
{
    const auto countAt = [&](qsizetype place) -> quint64 {
        return width == 4 ? qFromLittleEndian<quint32>(file.data() + place)
                          : qFromLittleEndian<quint64>(file.data() + place);
    };
    while (at + 3 * width < file.size() && countAt(at) != 0) {
        const quint64 end = countAt(at);
        const quint64 length = countAt(at + 2 * width);
        const qsizetype nameAt = at + 3 * width + 1;
        const qsizetype propertiesAt = nameAt + static_cast<uchar>(file[nameAt - 1]);
        if (depth > deepestRecord || std::cmp_greater(end, file.size()) || length > end ||
            propertiesAt + length > end) {
            return false;
        }
        const qsizetype childrenAt = propertiesAt + static_cast<qsizetype>(length);
        FbxRecord& record =
            parent.children.emplace_back(FbxRecord{unowned(file.sliced(nameAt, propertiesAt - nameAt)),
                                                   unowned(file.sliced(propertiesAt, childrenAt - propertiesAt)),
                                                   countAt(at + width), std::cmp_less(childrenAt, end)});
        at = static_cast<qsizetype>(end);
        if (!parseBinary(file.first(at), childrenAt, width, depth + 1, record)) {
            return false;
        }
    }
    return true;
}

/// A word that ends in a colon names a record. Its properties go on up to the next such word, or a brace.
bool parseText(std::string_view text, FbxRecord& root)
{
    std::vector<FbxRecord*> open{&root};
    std::size_t propertiesAt = 0; // The offset is 0 where no record can take properties.
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        const char first = text[at];
        end = at + 1;
        std::vector<FbxRecord>& siblings = open.back()->children;
        if (first == ';') {
            end = std::min(text.find('\n', at), text.size());
        } else if (first == '{' && propertiesAt > 0 && open.size() <= deepestRecord) {
            siblings.back().hasBlock = true;
            open.push_back(&siblings.back());
            propertiesAt = 0;
        } else if (first == '}' && open.size() > 1) {
            open.pop_back();
            propertiesAt = 0;
        } else if (!isBlank(first)) {
            end = first == '"' ? std::min(text.find('"', end), text.size() - 1) + 1
                               : std::find_if(text.begin() + end, text.end(), [](char each) {
                                     return isBlank(each) || each == ':' || each == '"' || each == '}' || each == '{';
                                 }) - text.begin();
            if (first != '"' && end < text.size() && text[end] == ':') {
                siblings.push_back({bytesOf(text.substr(at, end - at))});
                propertiesAt = ++end;
            } else if (propertiesAt > 0 && first != '{' && first != '}') {
                siblings.back().properties = unowned(text.substr(propertiesAt, end - propertiesAt));
            } else {
                return false;
            }
        }
    }
    return open.size() == 1;
}

QByteArrayList textValues(const QByteArray& properties)
{
    QByteArrayList values{{}};
    bool isQuoted = false;
    for (const char character : properties) {
        if (character == '"') {
            isQuoted = !isQuoted;
        } else if (character == ',' && !isQuoted) {
            values.emplace_back();
        } else if (isQuoted || !isBlank(character)) {
            values.back() += character;
        }
    }
    return values;
}

/// Appends the doubles of an array, whose header says how many they are, whether they are deflated, and their bytes.
void appendSmallArray(QByteArrayView rest, QByteArrayList& values)
{
    constexpr qsizetype headerBytes = 12;
    constexpr qsizetype mostBytes = 1024;
    if (rest.size() < headerBytes || rest.size() > mostBytes) {
        return;
    }
    QByteArray bytes = rest.sliced(headerBytes).toByteArray();
    if (rest[4] != 0) {
        bytes = qUncompress(QByteArray("\0\0\4\0", 4) + bytes); // Qt wants a guess of the size before it.
    }
    for (qsizetype at = 0; at + 8 <= bytes.size(); at += 8) {
        values << QByteArray::number(qFromLittleEndian<double>(bytes.constData() + at), 'g', 17);
    }
}

/// Reading stops at a type that no survey asks for.
QByteArrayList binaryValues(QByteArrayView rest)
{
    QByteArrayList values;
    for (qsizetype size = 0; rest.size() >= 5; rest = rest.sliced(1 + size)) {
        const char* data = rest.data() + 1;
        size = rest[0] == 'S' ? qsizetype{4} + qFromLittleEndian<quint32>(data) : (rest[0] == 'I' ? 4 : 8);
        if (rest[0] == 'd') {
            appendSmallArray(rest.sliced(1), values);
        }
        if (size >= rest.size() || !QByteArrayView("SILD").contains(rest[0])) {
            break;
        }
        if (rest[0] == 'S') {
            values << QByteArray(data + 4, size - 4);
        } else if (rest[0] == 'D') {
            values << QByteArray::number(qFromLittleEndian<double>(data), 'g', 17);
        } else {
            values << QByteArray::number(size == 4 ? qFromLittleEndian<qint32>(data) : qFromLittleEndian<qint64>(data));
        }
    }
    return values;
}

void writeText(QByteArray& file, const FbxRecord& parent)
{
    for (const FbxRecord& record : parent.children) {
        file += record.name + ": " + record.properties + (record.hasBlock ? " {\n" : "\n");
        writeText(file, record);
        file += record.hasBlock ? "}\n" : "";
    }
}

void writeBinary(QByteArray& file, const FbxRecord& parent, qsizetype width)
{
    const auto count = [width](quint64 number) { return littleEndian(number).first(width); };
    for (const FbxRecord& record : parent.children) {
        const qsizetype start = file.size();
        file += count(0) + count(record.propertyCount) + count(record.properties.size()) +
                static_cast<char>(record.name.size()) + record.name + record.properties;
        if (record.hasBlock) {
            writeBinary(file, record, width);
        }
        file.replace(start, width, count(file.size()));
    }
    file.append(3 * width + 1, 0);
}

} // namespace

const FbxRecord& FbxRecord::child(QByteArrayView childName) const
{
    static const FbxRecord absent;
    const auto found =
        std::ranges::find_if(children, [&](const FbxRecord& each) { return QByteArrayView(each.name) == childName; });
    return found != children.end() ? *found : absent;
}

std::optional<FbxTree> FbxTree::parse(const QByteArray& content)
{
    FbxTree tree;
    const qsizetype recordsAt = fbxSignature.size() + 4;
    if (!content.startsWith(fbxSignature) || content.size() < recordsAt) {
        return parseText(viewOf(content), tree.root) ? std::optional(std::move(tree)) : std::nullopt;
    }
    tree.m_binaryVersion = qFromLittleEndian<quint32>(content.constData() + fbxSignature.size());
    return parseBinary(content, recordsAt, countBytesIn(*tree.m_binaryVersion), 0, tree.root)
               ? std::optional(std::move(tree))
               : std::nullopt;
}

int FbxTree::version() const
{
    return m_binaryVersion ? static_cast<int>(*m_binaryVersion)
                           : valuesOf(root.child("FBXHeaderExtension").child("FBXVersion")).value(0).toInt();
}

QByteArrayList FbxTree::valuesOf(const FbxRecord& record) const
{
    if (m_binaryVersion) {
        return binaryValues(record.properties);
    }
    return textValues((record.child("a").name.isEmpty() ? record : record.child("a")).properties);
}

void FbxTree::setProperties(FbxRecord& record, const std::vector<Property>& properties) const
{
    QByteArrayList spelled;
    for (const Property& property : properties) {
        if (const auto* number = std::get_if<qint64>(&property)) {
            spelled << (m_binaryVersion ? 'L' + littleEndian(*number) : QByteArray::number(*number));
        } else {
            const auto& text = std::get<QByteArray>(property);
            spelled << (m_binaryVersion ? 'S' + littleEndian(static_cast<quint32>(text.size())) + text
                                        : '"' + text + '"');
        }
    }
    record.properties = spelled.join(m_binaryVersion ? "" : ",");
    record.propertyCount = properties.size();
}

QByteArray FbxTree::content() const
{
    QByteArray file;
    if (m_binaryVersion) {
        file = fbxSignature.toByteArray() + littleEndian(*m_binaryVersion);
        writeBinary(file, root, countBytesIn(*m_binaryVersion));
    } else {
        writeText(file, root);
    }
    return file;
}

} // namespace burnish
