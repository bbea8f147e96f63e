#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// The changes to an OBJ's libraries, and to the OBJ itself if materials were added, renamed, removed or assigned.
SavePlan planObjChanges(const LoadedModel& file, const SaveOptions& options);

} // namespace burnish
