#pragma once

#include "core/scene/material.h"

#include <QHash>
#include <QSharedDataPointer>

#include <span>

namespace burnish {

/// Stays with a material through renaming and reloading, for as long as the program runs. It is never written to a
/// file.
enum class MaterialId : std::uint64_t {};

/// One that no material has had.
MaterialId newMaterialId();

/// Where one of a model's materials is written back to.
struct MaterialOrigin {
    QString library;      ///< The file that defines it, or that may. Empty where none can.
    QByteArray name;      ///< As that file spells it, or the key by which a model's own file knows it.
    std::size_t line = 0; ///< Of its first use in the model's file.
    bool isUsed = true;   ///< Whether any face of the model's file wears it.

    /// What a PBR material reflects head on, in linear light. Its specular colour also depends on its roughness.
    std::optional<Color> reflectance;
};

/// Values that Burnish itself wrote down, and that no rule may therefore reinterpret.
struct ExplicitValues {
    bool opacity = false;
    bool opacityMap = false;
    bool bumpMap = false;
};

/// All that is known of one material.
struct MaterialRecord {
    MaterialId id = newMaterialId();
    Material values;       ///< As edited.
    Material original;     ///< As the model's files have it. Scenes and reloads find the material by this name.
    Material saved;        ///< As the open file has it, which differs from `original` where a scene overrides it.
    Material mergeBase;    ///< As `saved`, but where an edit conflicts with the file, the value that both started from.
    MaterialOrigin origin; ///< For a new one, that of the material that it is a copy of, if any.
    QStringList guessedKeys;   ///< The fields whose original value is a guess that overrules the file, as for "d 0".
    QStringList confirmedKeys; ///< Those of them that the user has set to that same value, so that saving writes it.
    bool isInModel = true;     ///< Otherwise it is new, and `original` holds only a name by which a scene knows it.
    bool isSaved = true;       ///< Whether the open file has it.

    /// An unused material's images are not loaded until they are needed. Until then, this holds what that will take.
    std::optional<ExplicitValues> deferredMaps;
    /// What saving to the model spells out anew, in the form that most programs read: a field's key, "maps.SLOT" for a
    /// map's options, "maps.SLOT.keyword" for the word that names its slot, or "maps.SLOT.file" for its path.
    QStringList restatedKeys;

    bool isModified() const { return values != saved || hasKeysToWrite() || !isSaved; }
    /// Whether saving has something to write even where no value has changed.
    bool hasKeysToWrite() const { return !confirmedKeys.isEmpty() || !restatedKeys.isEmpty(); }
    bool isRenamed() const { return values.name != original.name; }

    /// Whether the field `key` holds a guess that the user has not confirmed yet.
    bool holdsGuess(const QString& key) const;
};

/// A stage's materials, in the order of the model's file. Iterating and indexing give their edited values.
/// An index holds until materials come or go, so whatever lasts longer keeps a MaterialId.
/// It is implicitly shared: a copy costs nothing, and an edit copies only the record that it changes.
class MaterialTable {
public:
    class Iterator {
    public:
        using value_type = Material;
        using difference_type = std::ptrdiff_t;

        Iterator() = default;
        Iterator(const MaterialTable& table, std::size_t index) : m_table(&table), m_index(index) {}

        const Material& operator*() const { return (*m_table)[m_index]; }
        Iterator& operator++() { return *this = {*m_table, m_index + 1}; }
        Iterator operator++(int) { return std::exchange(*this, {*m_table, m_index + 1}); }
        bool operator==(const Iterator&) const = default;

    private:
        const MaterialTable* m_table = nullptr;
        std::size_t m_index = 0;
    };

    MaterialTable() = default;

    /// Of unedited materials that come from no file.
    MaterialTable(std::initializer_list<Material> materials);

    void append(MaterialRecord record);

    /// Inserts at `index`, or at the end if that is nearer. If it is among the removed, it is taken from there.
    void insert(std::size_t index, MaterialRecord record);

    /// Those that a file still has join the removed.
    void remove(std::span<const std::size_t> indices);

    /// The materials that are gone from the table, but not yet from the model's files or from the open one.
    const QList<MaterialRecord>& removed() const { return m_removed; }
    void setRemoved(QList<MaterialRecord> records) { m_removed = std::move(records); }

    /// Those of the table, and then the removed.
    std::vector<MaterialRecord> allRecords() const;

    std::size_t size() const { return m_rows.size(); }
    Iterator begin() const { return {*this, 0}; }
    Iterator end() const { return {*this, size()}; }
    const Material& operator[](std::size_t index) const { return record(index).values; }
    const Material& front() const { return (*this)[0]; }

    const MaterialRecord& record(std::size_t index) const;
    std::optional<std::size_t> indexOf(MaterialId id) const;
    std::vector<MaterialId> idsOf(std::span<const std::size_t> indices) const;

    /// Those that are gone are left out.
    std::vector<std::size_t> indicesOf(std::span<const MaterialId> ids) const;

    // The reference must not be used once the table has been copied, and the id must stay.
    MaterialRecord& editRecord(std::size_t index);
    Material& edit(std::size_t index) { return editRecord(index).values; }

    /// One member of every record, such as `&MaterialRecord::original`.
    template <class Member>
    std::vector<Member> column(Member MaterialRecord::*member) const
    {
        std::vector<Member> members;
        members.reserve(size());
        for (const QSharedDataPointer<Row>& row : m_rows) {
            members.push_back(row->record.*member);
        }
        return members;
    }

    std::vector<Material> values() const { return column(&MaterialRecord::values); }
    std::vector<Material> originals() const { return column(&MaterialRecord::original); }

    /// `values` has one for each material.
    void setValues(std::span<const Material> values);

    bool isModified() const;
    void markSaved();

    /// Whether one is an unedited copy of the other. It looks at no material.
    bool isSharedWith(const MaterialTable& other) const { return m_rows.isSharedWith(other.m_rows); }

    /// Compares the edited values alone.
    bool operator==(const MaterialTable& other) const;

private:
    struct Row : QSharedData {
        MaterialRecord record;
    };

    void reindexFrom(std::size_t first);

    QList<QSharedDataPointer<Row>> m_rows;
    QHash<std::uint64_t, std::size_t> m_indices; ///< By id.
    QList<MaterialRecord> m_removed;
};

} // namespace burnish
