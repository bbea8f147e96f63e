#pragma once

#include "core/formats/interface/opened_file.h"

namespace burnish {

/// What the editor starts with: the material ball under `editorRig`, in a glaze whose highlight tells Phong from
/// Blinn-Phong at a glance, with those two side by side.
OpenedFile startingFile();

/// Gives a file that brings no scene of its own the editor's lights and its way of showing a difference.
void applyEditorDefaults(Scene& scene);

} // namespace burnish
