#pragma once

#include "core/scene/field.h"

#include <map>

namespace burnish {

struct PatternPoint {
    Color color;
    double height; ///< In the pattern's own widths.
};

/// A surface that repeats with a period of 1 along u and v.
using Pattern = std::function<PatternPoint(glm::dvec2 uv)>;

/// The patterns of the built-in presets, by name. Stored files name their images, so a released pattern never changes.
const std::map<QString, Pattern>& patterns();

} // namespace burnish
