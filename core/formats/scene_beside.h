#pragma once

#include "core/assets/write_plan.h"
#include "core/formats/interface/opened_file.h"

// A model's files hold no lights and no surroundings, so the editor keeps those in a scene beside the model.

namespace burnish {

/// Whether the open file is a model's own, and so can have such a scene.
bool takesSceneBeside(const OpenedFile& file);

/// For chair.obj it is chair.bscene. It is chair.obj.bscene if that exists, or if the first is for another model or
/// cannot be read.
QString pathOfSceneBeside(const QString& model);

/// Gives `file` all that its scene says, but for the materials. The report says what was taken, and what was not.
void takeSceneBeside(OpenedFile& file);

/// The materials of an existing scene stay, and so does whatever it has come to say since it was `base`, unless the
/// stage has changed the same value.
WritePlan planSceneBeside(const OpenedFile& file, const Scene& base);

} // namespace burnish
