#pragma once

#include "core/stage/stage.h"

namespace burnish {

/// What the assigned materials and the shining lights use that the renderer of `pane` does not have, each as a phrase
/// such as "a soft spot edge". For those, the pane does not show what that renderer would.
QStringList lackedByRenderer(const Stage& stage, const Pane& pane);
/// The same for one material and the lights, however many those are.
QStringList lackedByRenderer(const Stage& stage, const Pane& pane, const Material& material);

} // namespace burnish
