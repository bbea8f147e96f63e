#pragma once

// These turn on QTest's helpers for images, keys and the mouse. See cmake/targets.cmake for why they are not flags.
#define QT_GUI_LIB
#define QT_WIDGETS_LIB
#include <QTest>
