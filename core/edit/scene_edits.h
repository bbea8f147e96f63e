#pragma once

#include "core/base/report.h"
#include "core/edit/editable_stage.h"

// Converts between a stage's materials and what a scene stores of them.
namespace burnish {

/// How the stage's materials differ from its model's own, and what it could not apply of its scene's file.
StoredEdits storedEditsOf(const EditableStage& stage);

/// Makes the stage's materials the model's own with `edits`, whatever they were. A new material that the stage has
/// already keeps its record. Assignments that do not fit are left in `unappliedEdits`.
void applyStoredEdits(EditableStage& stage, const StoredEdits& edits);

/// For a scene that is older than a rename which has been written into the model. What names the material by its old
/// name gets the new one, also in `panes`. `known` has renames that the scene does not tell of itself, by old name.
void followRenames(StoredEdits& edits, std::vector<Pane>& panes, const EditableStage& model,
                   QHash<QString, QString> known);

/// Gives the pinned materials the names that `renames` has for their old ones.
void renamePins(std::vector<Pane>& panes, const QHash<QString, QString>& renames);

/// A line for each material of `unapplied`, which names its parts.
Report reportUnappliedAssignments(std::span<const StoredAssignment> unapplied, const QString& file);

/// Whether the model's own files lack anything of the stage's materials or assignments.
bool differsFromModel(const EditableStage& stage);

} // namespace burnish
