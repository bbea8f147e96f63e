#pragma once

#include "core/edit/material_record.h"
#include "core/edit/stored_edits.h"
#include "core/stage/stage.h"

#include <QSet>

namespace burnish {

/// The material that is assigned to each triangle.
using Assignments = TriangleMap<MaterialId>;

struct Insertion {
    std::size_t index = 0;
    MaterialRecord record;
};

/// A stage together with what its files hold, so that edits can be told, merged and saved. Edit values through
/// `materials`, but add and remove materials here, so that each keeps its MaterialState.
class EditableStage : public Stage {
public:
    // The members of this group are empty on a built-in shape, which has no faces to assign to.
    std::shared_ptr<const Model> baseModel; ///< As it was read.
    Assignments assignments;
    Assignments originalAssignments; ///< As the model's file has them.
    Assignments savedAssignments;    ///< As the open file has them.

    /// The materials that are gone from the stage, but not yet from the model's files or from the open one.
    QList<MaterialRecord> removed;

    MaterialOverrides overrides;   ///< As the scene's file had them, so that saving keeps their form.
    StructureEdits unappliedEdits; ///< What the scene's file has and the model does not fit, so that saving keeps it.

    QSet<QString> presetImages; ///< The images that presets have brought, and that leave with the next preset.

    /// The part that the renderer takes.
    const Stage& drawn() const { return *this; }

    /// Whether faces can be selected and assigned to.
    bool hasParts() const { return baseModel && model->shape.isEmpty(); }

    /// Brings `model` in line with the assignments and with the order of the materials.
    void followAssignments();

    const MaterialState& stateOf(std::size_t index) const;
    MaterialRecord record(std::size_t index) const { return {stateOf(index), materials[index], materials.idOf(index)}; }
    std::vector<MaterialRecord> records() const;

    /// The records of the stage's materials, and then the removed.
    std::vector<MaterialRecord> allRecords() const;

    /// One member of every material's state, such as `&MaterialState::original`.
    template <class Member>
    std::vector<Member> column(Member MaterialState::*member) const
    {
        std::vector<Member> members(materials.size());
        for (std::size_t index = 0; index < members.size(); ++index) {
            members[index] = stateOf(index).*member;
        }
        return members;
    }

    /// `change` must keep the id and the original name.
    void editRecord(std::size_t index, const std::function<void(MaterialRecord&)>& change);

    /// Replaces all materials, and forgets the removed.
    void setRecords(std::span<const MaterialRecord> all);

    /// `added` must not be among the removed.
    void append(const MaterialRecord& added);
    /// The indices must ascend, and one that is too high stands for the end. A removed material is taken from
    /// `removed`.
    void insert(std::span<const Insertion> insertions);

    /// The materials that a file still has join `removed`.
    void remove(std::span<const std::size_t> indices);

    /// Whether the materials or their assignments differ from those of the open file.
    bool areMaterialsModified() const;
    void markMaterialsSaved();

    /// Whether a material has been added, removed, renamed or assigned since the model's files were read.
    bool hasNewStructure() const;

    /// The materials whose images are needed: all but those with deferred maps, and what the panes have pinned.
    std::vector<Material> allMaterials() const;

private:
    void setState(MaterialId id, const MaterialState& state);

    QHash<std::uint64_t, std::shared_ptr<const MaterialState>> m_states; ///< By id.
};

} // namespace burnish
