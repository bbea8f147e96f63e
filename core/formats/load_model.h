#pragma once

#include "core/base/error.h"
#include "core/formats/interface/model_file.h"
#include "core/formats/interface/plans.h"

// Reads one model file with its images. A failure is an Error that names the file and the cause, or Cancelled.
namespace burnish {

/// Whether Assimp may read a model that Burnish's own reader refuses.
enum class Fallback { None, ToAssimp };

/// Reads a model, "builtin:NAME", or an MTL, whose materials are put on the material ball. A material that `earlier`
/// has under the same name keeps its id.
LoadedModel loadModel(const QString& path, Importer importer, const Progress& progress, const LoadedModel& earlier = {},
                      Fallback fallback = Fallback::ToAssimp);

/// Returns `earlier` as its files now have it, without its edits. The libraries are always read again, and the mesh and
/// the images only if `changed` names their files.
LoadedModel reloadModel(const LoadedModel& earlier, const QStringList& changed, Fallback fallback,
                        const Progress& progress);

/// Prepares `model` for `reloadModel` once its `plan` has been committed, so that its materials are found again under
/// their new names. An OBJ is not to be read again, so it is taken from the `written` files.
void noteSaved(LoadedModel& model, const SavePlan& plan, QStringList& written);

/// The ball, with a material for each that `overrides` names, so that those can still be seen and edited.
LoadedModel placeholderModel(const QString& path, const Error& failure, const MaterialOverrides& overrides);

} // namespace burnish
