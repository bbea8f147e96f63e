#pragma once

#include <QByteArrayList>

#include <optional>
#include <variant>
#include <vector>

namespace burnish {

struct FbxRecord {
    QByteArray name;
    QByteArray properties;     ///< As the file has them.
    quint64 propertyCount = 0; ///< Only in a binary file.
    bool hasBlock = false;
    std::vector<FbxRecord> children;

    /// The first of that name, or an empty record.
    const FbxRecord& child(QByteArrayView childName) const;
};

/// The nested records of an FBX file, text or binary, with their properties left unparsed until they are asked for.
class FbxTree {
public:
    using Property = std::variant<qint64, QByteArray>;

    /// Null if it is damaged. The tree points into `content`, which must outlive it.
    static std::optional<FbxTree> parse(const QByteArray& content);

    FbxRecord root;

    /// Such as 7400. It is 0 where the file does not say.
    int version() const;

    /// A record's numbers and strings, as text. The elements of a small array count one by one.
    QByteArrayList valuesOf(const FbxRecord& record) const;

    void setProperties(FbxRecord& record, const std::vector<Property>& properties) const;

    /// The file again, in its own form and as far as Assimp reads it.
    QByteArray content() const;

private:
    std::optional<quint32> m_binaryVersion;
};

} // namespace burnish
