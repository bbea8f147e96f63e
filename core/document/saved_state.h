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

    /// Whether a material that has gone from the model's files had unsaved edits.
    bool hasWaitingEdits() const;
    /// The stage, with each such material as a new one.
    EditableStage withWaitingEdits(EditableStage stage) const;

    /// Where others have changed faces that were assigned to here, changed a material that was removed here, or removed
    /// one that was edited here.
    std::vector<Conflict> structureConflicts(const EditableStage& stage) const;
    /// The stage, with those conflicts decided.
    EditableStage withStructureMerged(EditableStage stage, Merge::Outcome outcome) const;

    /// The values from which the stage's edited fields started.
    static MaterialOverrides startingPoints(const EditableStage& stage);
    static void restoreStartingPoints(EditableStage& stage, const MaterialOverrides& points);

    /// After this, the stage's values count as edits of what the files hold now.
    void forgetConflicts(EditableStage& stage);

private:
    void adoptRecords(const EditableStage& current, EditableStage& fresh);
    TriangleSet contestedFacesIn(const EditableStage& current, const EditableStage& fresh) const;

    Scene m_storedScene;
    Scene m_baseScene; ///< The same, but where an edit conflicts, the value from which both sides started.
    QMap<QString, MaterialRecord> m_vanished; ///< What has gone from the model's files, by its original name.
    TriangleSet m_contestedFaces;             ///< The faces that both sides have given another material.
    std::vector<StructureChange::Reassignment> m_unappliedAssignments;
};

} // namespace burnish
