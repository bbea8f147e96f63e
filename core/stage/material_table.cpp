#include "core/stage/material_table.h"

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

bool MaterialRecord::holdsGuess(const QString& key) const
{
    if (!guessedKeys.contains(key) || confirmedKeys.contains(key)) {
        return false;
    }
    const Field<Material>& field = *findField<Material>(key);
    return field.get(values) == field.get(original);
}

MaterialTable::MaterialTable(std::initializer_list<Material> materials)
{
    for (const Material& material : materials) {
        append({.values = material, .original = material, .saved = material, .mergeBase = material});
    }
}

void MaterialTable::append(MaterialRecord record)
{
    m_indices.insert(qToUnderlying(record.id), size());
    m_rows.emplace_back(new Row{{}, std::move(record)});
}

const MaterialRecord& MaterialTable::record(std::size_t index) const
{
    return m_rows.at(checkedRow(index, size()))->record;
}

MaterialRecord& MaterialTable::editRecord(std::size_t index)
{
    return m_rows[checkedRow(index, size())]->record;
}

std::optional<std::size_t> MaterialTable::indexOf(MaterialId id) const
{
    const auto found = m_indices.find(qToUnderlying(id));
    return found == m_indices.end() ? std::nullopt : std::optional(*found);
}

std::vector<MaterialId> MaterialTable::idsOf(std::span<const std::size_t> indices) const
{
    std::vector<MaterialId> ids(indices.size());
    std::ranges::transform(indices, ids.begin(), [this](std::size_t index) { return record(index).id; });
    return ids;
}

std::vector<std::size_t> MaterialTable::indicesOf(std::span<const MaterialId> ids) const
{
    std::vector<std::size_t> indices;
    for (const MaterialId id : ids) {
        if (const std::optional<std::size_t> index = indexOf(id)) {
            indices.push_back(*index);
        }
    }
    return indices;
}

void MaterialTable::setValues(std::span<const Material> values)
{
    for (std::size_t index = 0; index < values.size(); ++index) {
        if ((*this)[index] != values[index]) {
            edit(index) = values[index];
        }
    }
}

bool MaterialTable::isModified() const
{
    return std::ranges::any_of(m_rows, [](const QSharedDataPointer<Row>& row) { return row->record.isModified(); });
}

void MaterialTable::markSaved()
{
    for (std::size_t index = 0; index < size(); ++index) {
        MaterialRecord& record = editRecord(index);
        record.mergeBase = record.saved = record.values;
        record.confirmedKeys.clear();
    }
}

bool MaterialTable::operator==(const MaterialTable& other) const
{
    return isSharedWith(other) || std::ranges::equal(*this, other);
}

} // namespace burnish
