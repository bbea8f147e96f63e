#pragma once

#include "core/formats/interface/model_file.h"

namespace burnish {

/// A file with all that it names loaded.
struct OpenedFile {
    QString path;    ///< Absolute, or "builtin:NAME".
    ModelFile model; ///< The one that `Scene::model` names.
    EditableStage stage;
    Report report;
    std::optional<QByteArray> content; ///< Of a scene's or a preset's own file, as it was read.
    bool isRelocated = false;          ///< The scene's file still names another model, or another importer.

    QString sceneBeside; ///< The scene whose lights and surroundings a model has been given, if any.

    bool lacksModel() const { return model.isMissing; }

    /// The model with its edits, as formats take it.
    LoadedModel loadedModel() const { return {model, stage}; }

    /// Every file on which the picture depends, whether or not it is there.
    QStringList files() const;

    /// The files that no output may replace: all but a scene's or a preset's own file.
    QStringList sourceFiles() const;
};

} // namespace burnish
