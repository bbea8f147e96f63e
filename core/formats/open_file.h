#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/plans.h"
#include "core/formats/native/scene_file.h"

// Each function that opens a file loads all that it names, and throws an Error with the file and the cause, or
// Cancelled.
namespace burnish {

/// What becomes of a scene whose model cannot be opened.
enum class MissingModel { Refuse, UsePlaceholder };

OpenedFile openFile(const QString& path, const Progress& progress, MissingModel missing = MissingModel::Refuse);

/// `earlier` as its files now have it, without its edits. The mesh and the images are read again only if `changed`
/// names their files. An image that can no longer be read stays as it was.
OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, const Progress& progress);

/// As `reopenFile`, once `plan` has been made of `file` and committed to its model. The materials keep their ids. The
/// mesh is read again only if its file holds the materials, since they decide which of its attributes count.
OpenedFile reopenAfterSave(OpenedFile file, const SavePlan& plan, const Progress& progress);

/// What is stored at `path`, but on the model that `work` names, so that the work can be taken up again.
/// It refuses nothing: what cannot be opened is reported.
OpenedFile openForWork(const QString& path, const SceneFile& work, const Progress& progress);

} // namespace burnish
