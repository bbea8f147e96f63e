#pragma once

#include "ui/viewport/face_picker.h"

class QMenu;

namespace burnish {

/// The submenu that chooses the mode. Its actions are in the order of the modes, and it keeps the right one checked.
QMenu* makeSelectionModeMenu(FacePicker& picker, const Document& document, QWidget& window);

} // namespace burnish
