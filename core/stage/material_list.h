#pragma once

#include "core/scene/material.h"

#include <QHash>
#include <QSharedDataPointer>

#include <span>

namespace burnish {

/// Stays with a material through renaming and reloading, for as long as the program runs. It is never written to a
/// file.
enum class MaterialId : std::uint64_t {};

/// Returns an id that no material has had.
MaterialId newMaterialId();

/// A stage's materials, in the order of the model's file.
/// An index holds until materials come or go, so whatever lasts longer keeps a MaterialId.
/// It is implicitly shared: a copy costs nothing, and an edit copies only the material that it changes.
class MaterialList {
public:
    class Iterator {
    public:
        using value_type = Material;
        using difference_type = std::ptrdiff_t;

        Iterator() = default;
        Iterator(const MaterialList& table, std::size_t index) : m_table(&table), m_index(index) {}

        const Material& operator*() const { return (*m_table)[m_index]; }
        Iterator& operator++() { return *this = {*m_table, m_index + 1}; }
        Iterator operator++(int) { return std::exchange(*this, {*m_table, m_index + 1}); }
        bool operator==(const Iterator&) const = default;

    private:
        const MaterialList* m_table = nullptr;
        std::size_t m_index = 0;
    };

    MaterialList() = default;

    MaterialList(std::initializer_list<Material> materials);

    void append(MaterialId id, const QString& originalName, const Material& values);
    /// Moves as many of the last materials to these indices, which must ascend. One that is too high stands for the
    /// end.
    void moveLastTo(std::span<const std::size_t> indices);
    void remove(std::span<const std::size_t> indices);

    std::size_t size() const { return m_rows.size(); }
    Iterator begin() const { return {*this, 0}; }
    Iterator end() const { return {*this, size()}; }
    const Material& operator[](std::size_t index) const { return row(index).values; }
    const Material& front() const { return (*this)[0]; }

    MaterialId idOf(std::size_t index) const { return row(index).id; }

    /// The name that the material had before any edit. Panes pin a material by it.
    const QString& originalNameOf(std::size_t index) const { return row(index).originalName; }

    std::optional<std::size_t> indexOf(MaterialId id) const;
    std::vector<MaterialId> idsOf(std::span<const std::size_t> indices) const;

    /// The ids of materials that are gone are left out.
    std::vector<std::size_t> indicesOf(std::span<const MaterialId> ids) const;

    /// The reference must not be used once the list has been copied.
    Material& edit(std::size_t index);

    std::vector<Material> values() const;

    /// `values` has one for each material.
    void setValues(std::span<const Material> values);

    /// Whether one is an unedited copy of the other. It looks at no material.
    bool isSharedWith(const MaterialList& other) const { return m_rows.isSharedWith(other.m_rows); }

    /// Compares the values alone.
    bool operator==(const MaterialList& other) const;

private:
    struct Row : QSharedData {
        MaterialId id{};
        QString originalName;
        Material values;
    };

    const Row& row(std::size_t index) const;
    void reindex();

    QList<QSharedDataPointer<Row>> m_rows;
    QHash<std::uint64_t, std::size_t> m_indices; ///< By id.
};

} // namespace burnish
