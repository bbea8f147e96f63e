#pragma once

#include "core/formats/registry.h"

// Plans the saving of an open file in place. core/document/saving.h carries the plans out.
namespace burnish {

enum class SaveTarget {
    OpenFile, ///< The scene, the preset or the models that have been opened.
    Models,   ///< The models' files, also if a scene is open.
};

/// Whether the open file's own format can save it.
bool canSaveInPlace(const OpenedFile& file);

/// Whether the models' formats can take their materials, also if a scene is open.
bool canSaveToModel(const OpenedFile& file);

bool savesToModels(const OpenedFile& file, SaveTarget target);

/// One plan for all of the target's files, so that `commit` writes all of them or none. The target must be one that
/// can be saved.
SavePlan planSave(const OpenedFile& file, SaveTarget target = SaveTarget::OpenFile, const SaveOptions& options = {});

/// What writing `file` would change, as a unified diff under the name `label`.
QByteArray diffOf(const PlannedFile& file, const QString& label);

} // namespace burnish
