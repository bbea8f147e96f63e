#include "core/base/unique_names.h"

namespace burnish {
namespace {

std::uint32_t hashOfName(QByteArrayView utf8)
{
    return static_cast<std::uint32_t>(qHash(utf8, QHashSeed::globalSeed()));
}

} // namespace

QString UniqueNames::claim(const QString& name)
{
    const QByteArray utf8 = name.toUtf8();
    return name + QString::fromUtf8(m_names.utf8At(add(utf8)).sliced(utf8.size()));
}

std::uint32_t UniqueNames::add(QByteArrayView utf8)
{
    if (!tryAdd(utf8)) {
        const QByteArray name = utf8.toByteArray();
        int& number = m_lastNumbers[name];
        do {
            number = std::max(number + 1, 2);
        } while (!tryAdd(name + ' ' + QByteArray::number(number)));
    }
    return static_cast<std::uint32_t>(m_names.size() - 1);
}

std::optional<std::uint32_t> UniqueNames::find(QByteArrayView utf8) const
{
    const std::uint32_t number = m_table[slotOf(utf8, hashOfName(utf8))].number;
    return number > 0 ? std::optional(number - 1) : std::nullopt;
}

std::size_t UniqueNames::slotOf(QByteArrayView utf8, std::uint32_t hash) const
{
    for (std::size_t place = hash;; ++place) {
        place &= m_table.size() - 1;
        const Slot& slot = m_table[place];
        if (slot.number == 0 || (slot.hash == hash && m_names.utf8At(slot.number - 1) == utf8)) {
            return place;
        }
    }
}

bool UniqueNames::tryAdd(QByteArrayView utf8)
{
    const std::uint32_t hash = hashOfName(utf8);
    Slot& slot = m_table[slotOf(utf8, hash)];
    if (slot.number != 0) {
        return false;
    }
    m_names.append(utf8);
    slot = {hash, static_cast<std::uint32_t>(m_names.size())};
    if (2 * m_names.size() > std::ssize(m_table)) {
        for (const Slot& moved : std::exchange(m_table, std::vector<Slot>(2 * m_table.size()))) {
            if (moved.number != 0) {
                m_table[slotOf(m_names.utf8At(moved.number - 1), moved.hash)] = moved;
            }
        }
    }
    return true;
}

} // namespace burnish
