#pragma once

#include "core/formats/interface/opened_file.h"

// A document edits and draws one stage, while a format reads and saves one model. These convert between the two.
namespace burnish {

/// Puts models that have just been read onto one stage, each in its own coordinates. Materials, parts and embedded
/// images whose names are taken get other names. Of several models, each must have geometry.
OpenedFile joinModels(std::vector<LoadedModel> models);

/// Each model with its share of the stage and of the edits, under the names that its own file has.
std::vector<LoadedModel> splitModels(const OpenedFile& file);

} // namespace burnish
