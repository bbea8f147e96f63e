#pragma once

#include "core/formats/interface/format.h"
#include "core/formats/mtl/mtl_library.h"

// Writing edited materials back into the MTL files that define them. docs/saving.md has the rules.
namespace burnish {

/// Plans against the libraries as they are now. What others have changed there stays, unless the same value was edited.
/// Without `libraryForNew`, the edits of a material that no library can define are unwritable.
SavePlan planMtlChanges(const LoadedModel& file, const SaveOptions& options, const QString& libraryForNew = {});

/// The same for an MTL that is open by itself.
SavePlan planMtlSave(const LoadedModel& file, const SaveOptions& options);

struct LibrariesAsSaved {
    std::vector<MtlLibrary> libraries;
    std::vector<MaterialOrigin> origins; ///< For each of the stage's materials.
};

/// What the libraries will hold once the edits are saved. Nothing is written.
LibrariesAsSaved librariesAsSaved(const LoadedModel& file);

} // namespace burnish
