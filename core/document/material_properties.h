#pragma once

#include "core/document/selection_item.h"

namespace burnish {

/// The fields, maps and links of the first of `chosen`. A change goes to all of them.
std::vector<Property> materialProperties(Document& document, const std::vector<std::size_t>& chosen,
                                         const TickedLinks& links);

} // namespace burnish
