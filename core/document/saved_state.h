#pragma once

#include "core/base/report.h"
#include "core/edit/structure_change.h"
#include "core/scene/merge.h"

namespace burnish {

/// Tells a stage's edits from the changes that others make to its files. It holds what those files have of the scene,
/// while each MaterialRecord holds that for its own material.
class SavedState {
public:
    void markSceneSaved(const EditableStage& stage);

    const Scene& storedScene() const { return m_storedScene; }
    bool sceneDiffers(const EditableStage& stage) const;

    /// Takes `fresh` as what the files hold now, and gives it the ids and the edits of `current`, also in a conflict.
    /// The edits of a material that has gone, and the assignments that no longer fit, wait for the model to change
    /// back. Those are reported.
    Report carryMaterialEdits(const EditableStage& current, EditableStage& fresh);

    /// The assignments that wait are given up.
    void dropUnappliedAssignments() { m_unappliedAssignments.clear(); }

    void carrySceneEdits(const EditableStage& current, EditableStage& fresh);

    /// The stage, with its values merged with the files'.
    EditableStage merged(const EditableStage& stage, Merge& merge) const;

    /// The values from which the stage's edited fields started.
    static MaterialOverrides startingPoints(const EditableStage& stage);
    static void restoreStartingPoints(EditableStage& stage, const MaterialOverrides& points);

    /// After this, the stage's values count as edits of what the files hold now.
    void forgetConflicts(EditableStage& stage);

private:
    /// What is kept of a material that has gone from the model's files.
    struct Vanished {
        MaterialId id{};
        std::optional<MaterialOverride> edits;
    };

    void adoptRecords(const EditableStage& current, EditableStage& fresh);

    Scene m_storedScene;
    Scene m_baseScene; ///< The same, but where an edit conflicts, the value from which both sides started.
    QHash<QString, Vanished> m_vanished; ///< By their original names.
    std::vector<StructureChange::Reassignment> m_unappliedAssignments;
};

} // namespace burnish
