#pragma once

#include "core/formats/in_place/in_place_save.h"

namespace burnish {

const InPlaceFormat& colladaFormat();

} // namespace burnish
