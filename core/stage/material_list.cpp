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

void MaterialTable::insert(std::size_t index, MaterialRecord record)
{
    index = std::min(index, size());
    m_removed.removeIf([&](const MaterialRecord& removed) { return removed.id == record.id; });
    m_rows.emplace(static_cast<qsizetype>(index), new Row{{}, std::move(record)});
    reindexFrom(index);
}

void MaterialTable::remove(std::span<const std::size_t> indices)
{
    for (const std::size_t index : indices) {
        const MaterialRecord& gone = record(index);
        if (m_indices.remove(qToUnderlying(gone.id)) && (gone.isInModel || gone.isSaved)) {
            m_removed.append(gone);
        }
    }
    m_rows.removeIf([this](const QSharedDataPointer<Row>& row) { return !indexOf(row->record.id); });
    reindexFrom(0);
}

void MaterialTable::reindexFrom(std::size_t first)
{
    for (std::size_t index = first; index < size(); ++index) {
        m_indices.insert(qToUnderlying(record(index).id), index);
    }
}

std::vector<MaterialRecord> MaterialTable::allRecords() const
{
    std::vector<MaterialRecord> records;
    records.reserve(size() + m_removed.size());
    for (const QSharedDataPointer<Row>& row : m_rows) {
        records.push_back(row->record);
    }
    records.insert(records.end(), m_removed.begin(), m_removed.end());
    return records;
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
    return std::ranges::any_of(m_rows, [](const QSharedDataPointer<Row>& row) { return row->record.isModified(); }) ||
           std::ranges::any_of(m_removed, &MaterialRecord::isSaved);
}

void MaterialTable::markSaved()
{
    for (std::size_t index = 0; index < size(); ++index) {
        MaterialRecord& record = editRecord(index);
        record.mergeBase = record.saved = record.values;
        record.confirmedKeys.clear();
        record.restatedKeys.clear();
        record.isSaved = true;
    }
    m_removed.removeIf([](const MaterialRecord& record) { return !record.isInModel; });
    for (MaterialRecord& record : m_removed) {
        record.isSaved = false;
    }
}

bool MaterialTable::operator==(const MaterialTable& other) const
{
    return isSharedWith(other) || std::ranges::equal(*this, other);
}

} // namespace burnish
