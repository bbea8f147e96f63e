#pragma once

#include <QHash>
#include <QStringList>

namespace burnish {

/// Hands out names of which no two are alike.
class UniqueNames {
public:
    /// `name`, or where that is taken, the first of "name 2", "name 3"… that is not.
    QString claim(const QString& name)
    {
        QString free = name;
        while (m_taken.contains(free)) {
            int& number = m_taken[name];
            free = name + ' ' + QString::number(++number);
        }
        m_taken.insert(free, 1);
        return m_names.emplace_back(free);
    }

    /// The same, but it returns the place of the claimed name in `names()`.
    std::uint32_t add(const QString& name)
    {
        claim(name);
        return static_cast<std::uint32_t>(m_names.size() - 1);
    }

    /// In the order in which they were claimed.
    const QStringList& names() const { return m_names; }

private:
    QStringList m_names;
    QHash<QString, int> m_taken; ///< The last number that has been tried for each name.
};

} // namespace burnish
