#include "core/stage/material_list.h"

#include <atomic>
#include <stdexcept>

namespace burnish {
namespace {

qsizetype checkedRow(std::size_t index, std::size_t count)
{
    if (index >= count) {
        throw std::out_of_range("There is no material at that index.");
    }
    return static_cast<qsizetype>(index);
}

} // namespace

MaterialId newMaterialId()
{
    static std::atomic<std::uint64_t> last = 0;
    return MaterialId{++last};
}

MaterialList::MaterialList(std::initializer_list<Material> materials)
{
    for (const Material& material : materials) {
        append(newMaterialId(), material.name, material);
    }
}

void MaterialList::append(MaterialId id, const QString& originalName, const Material& values)
{
    m_indices.insert(qToUnderlying(id), size());
    m_rows.emplace_back(new Row{{}, id, originalName, values});
}

void MaterialList::moveLastTo(std::span<const std::size_t> indices)
{
    const QList<QSharedDataPointer<Row>> rows = std::exchange(m_rows, {});
    const auto firstMoved = rows.end() - std::ssize(indices);
    auto staying = rows.begin();
    for (auto moved = firstMoved; const std::size_t index : indices) {
        while (size() < index && staying != firstMoved) {
            m_rows << *staying++;
        }
        m_rows << *moved++;
    }
    std::copy(staying, firstMoved, std::back_inserter(m_rows));
    reindex();
}

void MaterialList::remove(std::span<const std::size_t> indices)
{
    for (const std::size_t index : indices) {
        m_indices.remove(qToUnderlying(idOf(index)));
    }
    m_rows.removeIf([this](const QSharedDataPointer<Row>& each) { return !indexOf(each->id); });
    reindex();
}

void MaterialList::reindex()
{
    for (std::size_t index = 0; index < size(); ++index) {
        m_indices.insert(qToUnderlying(idOf(index)), index);
    }
}

const MaterialList::Row& MaterialList::row(std::size_t index) const
{
    return *m_rows.at(checkedRow(index, size()));
}

Material& MaterialList::edit(std::size_t index)
{
    return m_rows[checkedRow(index, size())]->values;
}

std::vector<Material> MaterialList::values() const
{
    std::vector<Material> all(size());
    std::ranges::copy(*this, all.begin());
    return all;
}

std::optional<std::size_t> MaterialList::indexOf(MaterialId id) const
{
    const auto found = m_indices.find(qToUnderlying(id));
    return found == m_indices.end() ? std::nullopt : std::optional(*found);
}

std::vector<MaterialId> MaterialList::idsOf(std::span<const std::size_t> indices) const
{
    std::vector<MaterialId> ids(indices.size());
    std::ranges::transform(indices, ids.begin(), [this](std::size_t index) { return idOf(index); });
    return ids;
}

std::vector<std::size_t> MaterialList::indicesOf(std::span<const MaterialId> ids) const
{
    std::vector<std::size_t> indices;
    for (const MaterialId id : ids) {
        if (const std::optional<std::size_t> index = indexOf(id)) {
            indices.push_back(*index);
        }
    }
    return indices;
}

void MaterialList::setValues(std::span<const Material> values)
{
    for (std::size_t index = 0; index < values.size(); ++index) {
        if ((*this)[index] != values[index]) {
            edit(index) = values[index];
        }
    }
}

bool MaterialList::operator==(const MaterialList& other) const
{
    return isSharedWith(other) || std::ranges::equal(*this, other);
}

} // namespace burnish
