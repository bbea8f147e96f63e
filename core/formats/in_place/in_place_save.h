#pragma once

#include "core/formats/in_place/model_editor.h"

// Saves a model whose own file holds its materials. A format takes part by deriving a ModelEditor.
namespace burnish {

/// Throws ChangedMeanwhile if the model's file is no longer the one that was read.
QByteArray unchangedContentOf(const ModelFile& file);

/// Has `editor` make all of the model's edits, which fills the editor's plan.
void writeEdits(const LoadedModel& file, ModelEditor& editor, VisibilityRule visibilityOf, const Progress& progress);

/// The plan for a model whose file holds `content`. The file itself is not read.
template <class Editor>
SavePlan planEditsOf(const QByteArray& content, const LoadedModel& file, const Progress& progress)
{
    SavePlan plan;
    Editor editor(content, file.path, file.stage, plan);
    writeEdits(file, editor, Editor::visibilityOf, progress);
    return plan;
}

/// As FormatEditor::planModelSave.
template <class Editor>
SavePlan planInPlaceSave(const LoadedModel& file, const SaveOptions& options)
{
    return planEditsOf<Editor>(unchangedContentOf(file), file, options.progress);
}

} // namespace burnish
