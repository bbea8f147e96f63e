#pragma once

#include "core/formats/interface/format.h"
#include "core/formats/mtl/mtl_library.h"

// Adds, renames and removes the blocks of a model's libraries. Their values are the MtlRewriter's matter.
namespace burnish {

struct MtlStructure {
    std::vector<MtlLibrary> libraries;        ///< New blocks are at the end, and the others keep their order.
    std::vector<std::vector<bool>> isRemoved; ///< For each block that each library had.
    std::vector<bool> isNewBlock; ///< For each of the stage's materials, whether its block has been written anew.
};

/// Fills in the plan's `origins`, `sharing` and `concernsSharedMaterials`. A material that no library can define gets
/// a block in the plan's `libraryForNew`, if it has one. Throws an Error for a name that cannot be written.
MtlStructure planMtlStructure(const LoadedModel& file, std::vector<MtlLibrary> libraries, const SaveOptions& options,
                              SavePlan& plan);

} // namespace burnish
