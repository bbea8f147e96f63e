#pragma once

#include "core/assets/write_plan.h"
#include "core/base/report.h"
#include "core/edit/editable_stage.h"
#include "core/mesh/renumbering.h"

// What a format would write. Making a plan changes nothing on disk; `commit` carries out its writes.
namespace burnish {

struct ChangedLine {
    bool isAdded = false;   ///< Otherwise it is removed.
    std::size_t number = 0; ///< In the file that has it.
    QString material;
    QString text;
};

struct FileChange {
    QString path;
    std::vector<ChangedLine> lines; ///< Of very many, only the first.
    std::size_t addedLines = 0;
    std::size_t removedLines = 0;

    /// Counts the line, and lists it if there are not too many.
    void note(ChangedLine line);
};

struct SaveOptions {
    /// Whether the model's own file may change although only values were edited, so that it names a new definition.
    bool mayAddDefinitions = false;

    /// Whether a material that other models or scenes use stays defined for them when it is renamed or removed.
    bool keepsSharedMaterials = true;

    Progress progress; ///< Of the planning.

    bool isSceneOpen = false; ///< Then that scene keeps what the model cannot hold. `planSave` sets it.
};

/// What saving a file in place would do.
struct SavePlan {
    WritePlan writes;
    QString summary;               ///< For the user, once it is committed. It has no full stop.
    std::vector<FileChange> files; ///< The changes to a model's files, line by line.
    QStringList copiedImages;      ///< The names of those that are copied from the data folder to beside them.
    Report unwritable;             ///< The edited materials that stay unsaved, each with the reason.
    bool isBlocked = false;        ///< Whether the unwritable edits keep all others from being written too.
    Report lossy;                  ///< What is saved, but will not be seen by other programs.
    Report sharing; ///< The other files that a rename or a removal concerns, or may. It is to be said first.
    bool concernsSharedMaterials = false; ///< Whether any of those files uses a material that is renamed or removed.

    QString sceneWritten; ///< The scene beside a robot, if it takes values that the description cannot hold.
    Report cautions;      ///< Why the user may not want to save at all. It is to be said first.

    // The plan of a model has these.
    std::vector<MaterialOrigin> origins; ///< Where each material will be.
    QString libraryForNew;               ///< As `MaterialLibraries::forNew` will be.
    Renumbering renumbering;             ///< Of its triangles, where the file will have them in another order.

    /// The summary of `files` and `copiedImages`.
    QString describeChanges(const QString& materialFile) const;
};

struct ExportOptions {
    std::optional<std::size_t> material; ///< For a format that holds one.
    std::size_t pane = 0;                ///< For a format that follows one pane's convention.
    std::optional<Axis> up;   ///< For a format with geometry: the axis that is to point up, if not the format's usual.
    bool packsImages = false; ///< For a preset: whether its images go inside it.
    bool omitsLights = false; ///< For MuJoCo's code.
    Progress progress;        ///< Of the planning.
};

/// What an export would write.
struct ExportPlan {
    QStringList files; ///< The one that was asked for, and then those written beside it.
    Report leftOut;    ///< What the format cannot hold.
    WritePlan writes;
    Axis up = Axis::PlusY; ///< Of the geometry that it writes.
};

/// What an export says of a value that other programs will not see. `key` is as `--set` spells it.
ReportLine unseenValue(const QString& path, const QString& material, const QString& key);

/// `lines`, with those that say the same of several materials made one.
Report withRepeatsMerged(const Report& lines);

} // namespace burnish
