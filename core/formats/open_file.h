#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/plans.h"
#include "core/formats/load_model.h"
#include "core/formats/native/scene_file.h"

// Each function that opens a file loads all that it names, and throws an Error with the file and the cause, or
// Cancelled.
namespace burnish {

/// What becomes of a scene whose model cannot be opened.
enum class MissingModel { Refuse, UsePlaceholder };

/// `importer` overrules that of a scene.
OpenedFile openFile(const QString& path, const Progress& progress, MissingModel missing = MissingModel::Refuse,
                    std::optional<Importer> importer = {});

/// Returns `earlier` as its files now have it, without its edits. Meshes and images are read again only if `changed`
/// names their files. An image that can no longer be read stays as it was. By default a model that Burnish's own reader
/// now refuses is an error, since another program is probably half way through writing it.
OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, const Progress& progress,
                      Fallback fallback = Fallback::None);

/// The same, once `plan` has been made of `file` and committed to its models. The materials keep their ids.
OpenedFile reopenAfterSave(const OpenedFile& file, const SavePlan& plan, const Progress& progress);

/// What is stored at `path`, but on the model that `work` names, so that the work can be taken up again.
/// It refuses nothing: what cannot be opened is reported.
OpenedFile openForWork(const QString& path, const SceneFile& work, const Progress& progress);

} // namespace burnish
