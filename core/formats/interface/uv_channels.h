#pragma once

#include "core/formats/interface/imported.h"

namespace burnish {

/// Which of a file's sets of texture coordinates become the mesh's two, on the faces of one material.
struct UvChannels {
    std::size_t first = 0;
    std::size_t second = 1;
};

/// The material that some faces have, by its index in the model, and the UV sets that it reads.
struct MaterialUsage {
    std::uint32_t material = 0;
    UvChannels uvChannels;
};

/// The first is that of the diffuse map, if there is one. `channels` holds the set that each map reads in the file.
/// It sets each map's `uvSet`, and reports a map that reads a third.
UvChannels chooseUvChannels(Material& material, const PerSlot<std::size_t>& channels, Imported& imported);

} // namespace burnish
