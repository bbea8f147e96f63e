#pragma once

#include "core/formats/interface/opened_file.h"

namespace burnish {

/// What the editor starts with: the material ball in the studio, in a glaze whose highlight tells Phong from
/// Blinn-Phong at a glance, with those two side by side.
OpenedFile startingFile();

/// Gives a file that is no scene the editor's studio and its way of showing a difference, or else those of
/// the scene beside it.
void prepareForEditor(OpenedFile& opened);

} // namespace burnish
