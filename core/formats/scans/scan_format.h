#pragma once

#include "core/formats/interface/format.h"

// The formats that hold one bare mesh, as scanners and geometry tools write them.
namespace burnish {

const Format& plyFormat();
const Format& stlFormat();
const Format& offFormat();

} // namespace burnish
