#pragma once

#include "core/lighting/inputs.h"
#include "core/render/draw/shadow_view.h"

#include <span>

// This folder has the work that spares a software driver, and which a GPU does sooner by itself. `isTunedFor` is the
// one switch for all of it. docs/speed.md says what each piece earns.
namespace burnish {

/// Whether to use this folder with that driver. The variable BURNISH_SOFTWARE_TUNING overrules it with 0 or 1.
bool isTunedFor(const QString& driver);

/// A shader definition that unrolls the loop over a few lights, each with its type and any shadow's kind. A software
/// driver works through both sides of every branch, and reads a loop's light anew for each pixel.
QByteArray unrolledLights(std::span<const equation::GpuLight> lights, std::span<const ShadowView::Kind> shadows);

} // namespace burnish
