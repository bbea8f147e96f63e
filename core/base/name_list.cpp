#include "core/base/name_list.h"

namespace burnish {

NameList::NameList(const QStringList& names)
{
    for (const QString& name : names) {
        append(name.toUtf8());
    }
}

void NameList::append(QByteArrayView utf8)
{
    m_ends << m_text.append(utf8).size();
}

QByteArrayView NameList::utf8At(qsizetype index) const
{
    const qsizetype start = index > 0 ? m_ends[index - 1] : 0;
    return QByteArrayView(m_text).sliced(start, m_ends[index] - start);
}

QStringList NameList::toStringList() const
{
    QStringList names;
    names.reserve(size());
    for (qsizetype index = 0; index < size(); ++index) {
        names << (*this)[index];
    }
    return names;
}

} // namespace burnish
