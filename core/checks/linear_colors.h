#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

inline constexpr QLatin1StringView linearColorsId("linear-colors");

/// A finding for each of the files that define the materials, if it holds linear colours and some look too dark for
/// that. Its remedy encodes all of that file's colours, so that they keep their relation to each other.
std::vector<Finding> findLinearColors(const OpenedFile& file);

} // namespace burnish
