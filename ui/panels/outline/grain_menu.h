#pragma once

#include "ui/viewport/face_picker.h"

class QMenu;

namespace burnish {

/// The submenu that chooses the grain. Its actions are in the order of the grains, and it keeps the right one checked.
QMenu* makeGrainMenu(FacePicker& picker, const Document& document, QWidget& window);

} // namespace burnish
