#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/finding.h"
#include "core/formats/interface/imported.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/plans.h"

// What a file format offers. A function that a format lacks is null. The functions may be called on any thread, and
// throw an Error that names the file and the cause, or Cancelled.
namespace burnish {

/// What a scene or a preset itself says, before the model that it names is loaded.
struct StoredFile {
    Scene scene;
    StoredEdits materials;
    std::optional<Material> soleMaterial; ///< A preset's material, which takes the place of the model's.
    Report report;
    std::optional<QByteArray> content; ///< As in OpenedFile.
};

struct FormatReader {
    /// Returns the finished mesh and its materials. The result is null for a variant of the format that is left to
    /// Assimp, such as a text STL. Without this function, Assimp reads every model of the format.
    std::optional<Imported> (*readModel)(const QString& path, const Progress& progress) = nullptr;

    /// Whether `readModel` uses an outside parser, which may crash or hang, and so runs in the child process.
    bool runsInChild = false;

    /// Reads the libraries of a model again, without its geometry. The materials keep their names.
    Imported (*readLibraries)(const LoadedModel& earlier) = nullptr;

    /// Reads a scene or a preset, or what a robot says of its scene.
    StoredFile (*readStored)(const QString& path) = nullptr;
};

/// What other programs make of a field, once it is saved into a model's file.
struct FieldVisibility {
    bool isSeen = true;
    QString note; ///< A sentence for the user, where there is something to say.
};

/// `key` is as `--set` spells it, or "maps.SLOT" for a whole map.
using VisibilityRule = FieldVisibility (*)(const Material& material, const QString& key);

/// Puts edits into an existing file, and leaves the rest of that file as it is.
struct FormatEditor {
    SavePlan (*planModelSave)(const LoadedModel& model, const SaveOptions& options) = nullptr;
    SavePlan (*planStoredSave)(const OpenedFile& sceneOrPreset) = nullptr;
    QString materialFile; ///< What a model's materials are saved into, for menus and messages, such as "MTL".
    VisibilityRule visibilityOf = nullptr;
    LoaderChecks loaderChecks;
};

/// Writes a new file.
struct FormatExporter {
    /// `path` is absolute. The plan may refer to `file`, which must outlive it.
    ExportPlan (*plan)(const OpenedFile& file, const QString& path, const ExportOptions& options) = nullptr;
    QString label;                  ///< The entry in the Export menu, if there is one.
    QString fileType;               ///< For file dialogs, such as "OBJ files".
    bool takesAllMaterials = false; ///< For code: whether it covers all that are assigned, unless one is named.
};

enum class FileContent {
    Model,   ///< A mesh with its materials.
    Archive, ///< A model of another format, with its images.
    Library, ///< Materials without a mesh, which are shown on a preview shape.
    Shape,   ///< A built-in shape.
    Preset,  ///< One material.
    Scene,   ///< Lights, a camera and panes, for a model that it names.
    Code,    ///< One material and the lights, for another program.
};

/// One type of file. Code outside the formats goes by this alone, and never by an extension.
struct Format {
    QStringList extensions; ///< In lower case. The first is the one that an export is given.
    QString prefix;         ///< Starts the paths of a format that is built in, and has no files.
    QByteArray signature;   ///< The start or the XML root by which a model is known under any other extension.
    QByteArray trailer;     ///< The last bytes by which a file is told from those of a later format with its extension.
    QByteArray xmlRoot;     ///< The root element by which a file with the extension .xml is of this format.
    FileContent content = FileContent::Model;
    bool isRobot = false;
    bool endsWithLineEnd = false; ///< Then a file that has shrunk and lacks one is probably half written.
    FormatReader reader;
    FormatEditor editor;
    FormatExporter exporter;

    bool opens() const { return content != FileContent::Code; }
    bool hasGeometry() const { return content == FileContent::Model || content == FileContent::Archive; }
    bool hasScene() const { return content == FileContent::Scene; }
    bool hasOneMaterial() const { return content == FileContent::Preset || content == FileContent::Code; }
    bool isModel() const { return !hasScene() && !hasOneMaterial(); } ///< Whether a scene can name such a file.
    bool savesInPlace() const { return editor.planModelSave != nullptr || editor.planStoredSave != nullptr; }
    bool savesScene() const { return hasScene() && savesInPlace(); }
    bool exports() const { return exporter.plan != nullptr; }

    /// Whether a model's materials are saved into its own file, and not into libraries.
    bool holdsMaterials() const { return editor.planModelSave != nullptr && reader.readLibraries == nullptr; }
};

} // namespace burnish
