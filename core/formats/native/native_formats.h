#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

// Burnish's own: its two kinds of file, and what is built into the program.
const Format& bmatFormat();
const Format& bsceneFormat();
const Format& exampleFormat();
const Format& shapeFormat();

} // namespace burnish
