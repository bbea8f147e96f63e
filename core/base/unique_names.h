#pragma once

#include "core/base/name_list.h"

#include <QHash>

#include <optional>
#include <vector>

namespace burnish {

/// Hands out names of which no two are alike.
class UniqueNames {
public:
    /// `name`, or where that is taken, the first of "name 2", "name 3"… that is not.
    QString claim(const QString& name);

    /// The same, but it returns the place of the claimed name in `names()`.
    std::uint32_t add(QByteArrayView utf8);

    std::optional<std::uint32_t> find(QByteArrayView utf8) const;

    /// In the order in which they were claimed.
    const NameList& names() const { return m_names; }

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = 0; ///< Of the name, from 1. It is 0 in a free slot.
    };

    /// Where that name is, or else where it would go.
    std::size_t slotOf(QByteArrayView utf8, std::uint32_t hash) const;
    bool tryAdd(QByteArrayView utf8);

    NameList m_names;
    std::vector<Slot> m_table =
        std::vector<Slot>(8); ///< With open addressing. A QHash would need an allocation for each name.
    QHash<QByteArray, int> m_lastNumbers;
};

} // namespace burnish
