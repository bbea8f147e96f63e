#pragma once

#include "core/assets/files.h"
#include "core/base/report.h"
#include "core/edit/editable_stage.h"

#include <QSet>

#include <set>

namespace burnish {

/// The MTL files of a model whose materials are not in its own file.
struct MaterialLibraries {
    QStringList paths;
    QString forNew;        ///< Where a material that no library defines may be added. Empty if there is no such file.
    bool areNamed = false; ///< Whether the model names a library. Otherwise the paths have been guessed.
    /// The materials that a library may neither change nor call unused: those that the model's own file defines, and
    /// those of its points and lines.
    QByteArrayList reservedNames;
    QByteArrayList namesOfLines; ///< The materials that the model's points and lines have, as their origins name them.
    bool isModelInCodePage = false; ///< Whether the model's own file has text that is not UTF-8.
};

/// A document's model: the unit that is read, watched, reloaded and saved.
struct ModelFile {
    QString path;                          ///< Absolute, or "builtin:NAME".
    Importer importer = Importer::Burnish; ///< The one that has read the file.
    FileVersion version;                   ///< The file's state when it was read.
    bool isMissing = false;                ///< The file could not be opened, and the ball is its placeholder.
    MaterialLibraries libraries;
    QStringList dependencies; ///< The other files that it needs, apart from images. Some may be missing.
    QStringList otherImages;  ///< Image files that it or its libraries name, and that may be no map of any material.
    Report ownReport;         ///< The lines that depend on no library.
    /// The materials that saving has renamed since the file was opened, by the names that a scene may still have.
    QHash<QString, QString> renames;

    /// Of a robot: the state of each of its dependencies when that was read.
    QHash<QString, FileVersion> dependencyVersions;
};

/// A model file with a stage that holds its mesh and its materials alone. Formats read and save one of these.
struct LoadedModel : ModelFile {
    EditableStage stage;
    Report report;

    std::set<MaterialId> keptMaterials; ///< The removed materials that are to stay in its files for a scene's sake.
    QSet<QString> imagesOfScenes; ///< The embedded images that scenes name, and which must stay under those names.
};

} // namespace burnish
