#pragma once

#include "core/edit/editable_stage.h"
#include "core/formats/interface/model_file.h"

namespace burnish {

/// A file with all that it names loaded.
struct OpenedFile {
    QString path; ///< Absolute, or "builtin:NAME".
    EditableStage stage;
    Report report;
    ModelSources sources;
    std::optional<QByteArray> content; ///< Of a scene's or a preset's own file, as it was read.
    bool lacksModel = false;           ///< The model could not be opened, and the ball is its placeholder.
    bool isRelocated = false;          ///< The scene's file still names another model.

    /// The materials that saving has renamed in the model since it was opened, by the names that a scene may still
    /// have.
    QHash<QString, QString> renames;

    /// Every file on which the picture depends, whether or not it is there.
    QStringList files() const;

    /// Those that no output may replace: all but a scene's or a preset's own file.
    QStringList sourceFiles() const;
};

} // namespace burnish
