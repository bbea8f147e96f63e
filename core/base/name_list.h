#pragma once

#include <QStringList>

namespace burnish {

/// Names that are packed into one block of UTF-8, since a model can have tens of thousands. It is implicitly shared.
class NameList {
public:
    NameList() = default;
    explicit NameList(const QStringList& names);

    void append(QByteArrayView utf8);

    qsizetype size() const { return m_ends.size(); }
    QByteArrayView utf8At(qsizetype index) const;
    QString operator[](qsizetype index) const { return QString::fromUtf8(utf8At(index)); }
    QStringList toStringList() const;

    bool operator==(const NameList&) const = default;

private:
    QByteArray m_text;
    QList<qsizetype> m_ends;
};

} // namespace burnish
