#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/finding.h"
#include "core/formats/interface/imported.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/plans.h"

namespace burnish {

/// What the files of a format hold, and what can be done with them. Code outside the formats goes by this alone.
struct FormatInfo {
    QStringList extensions; ///< In lower case. The first is the one that an export is given.
    QString prefix;         ///< Starts the paths of a format that is built in, and has no files.
    QByteArray signature;   ///< The start or the XML root by which a model is known under any other extension.
    bool opens = true;
    bool hasGeometry = false;     ///< Otherwise its materials are shown on a preview shape.
    bool hasScene = false;        ///< Lights, a camera and panes, for a model that it names.
    bool hasOneMaterial = false;  ///< Such a file can be applied to any material.
    bool endsWithLineEnd = false; ///< Then a file that has shrunk and lacks one is probably half written.

    bool savesInPlace = false;
    bool holdsMaterials = false; ///< Whether a model's materials are saved into its own file.
    QString materialFile;        ///< What a model's materials are saved into, for menus and messages, such as "MTL".

    bool exports = false;
    QString exportLabel; ///< Its entry in the Export menu, if it has one.
    QString fileType;    ///< For file dialogs, such as "OBJ files".

    /// Whether it gives a mesh and its materials, so that a scene can name it.
    bool isModel() const { return opens && !hasScene && !hasOneMaterial; }

    /// Whether saving keeps the lights and the panes too.
    bool savesScene() const { return hasScene && savesInPlace; }
};

/// What a file itself says, before the model that it names is loaded.
struct StoredFile {
    Scene scene;
    StoredEdits materials;
    std::optional<Material> soleMaterial; ///< It takes the place of the model's.
    Report report;
    std::optional<QByteArray> content; ///< As in OpenedFile.
};

/// What other programs make of a field, once it is saved into a model's file.
struct FieldVisibility {
    bool isSeen = true;
    QString note; ///< A sentence for the user, where there is something to say.
};

/// One type of file. A format overrides the functions for what its FormatInfo says that it can do.
/// They may be called on any thread, and throw an Error that names the file and the cause, or Cancelled.
class Format {
public:
    explicit Format(FormatInfo info) : m_info(std::move(info)) {}
    virtual ~Format() = default;
    Q_DISABLE_COPY_MOVE(Format)

    const FormatInfo& info() const { return m_info; }

    /// By default the file is a model, which is shown in the default scene.
    virtual StoredFile read(const QString& path) const;

    /// The finished mesh, its materials, and in `sources` the files that they depend on. Null leaves it to the child.
    virtual std::optional<Imported> readModel(const QString& path, const Progress& progress) const;

    /// The same in the child process, where an outside parser may crash or hang. Null leaves it to Assimp.
    virtual std::optional<Imported> readModelInChild(const QString& path, const Progress& progress) const;

    /// The materials of a model whose geometry is unchanged, under the same names. By default they are as they were.
    virtual Imported rereadMaterials(const OpenedFile& earlier) const;

    /// Puts the edits into the file of this format: the open one, or the model that an open scene names.
    virtual SavePlan planSave(const OpenedFile& file, const SaveOptions& options) const;

    /// `key` is as `--set` spells it, or "maps.SLOT" for a whole map. By default there is nothing to say.
    virtual FieldVisibility visibilityOf(const Material& material, const QString& key) const;

    /// What the loaders of the renderers with these conventions will ignore, lose or change of the model, once its
    /// edits are saved. By default nothing is known of them.
    virtual std::vector<Finding> checkForLoaders(const OpenedFile& file, const QStringList& conventions) const;
    virtual LoaderCheckList loaderChecks() const { return {}; }

    /// `path` is absolute. The plan may refer to `file`, which must outlive it.
    virtual ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const;

private:
    FormatInfo m_info;
};

} // namespace burnish
