#pragma once

// The macros turn on QTest's helpers for images, keys and the mouse. cmake/targets.cmake says why they are not flags.
#define QT_GUI_LIB
#define QT_WIDGETS_LIB
#include <QTest>

// QTest waits five seconds for a condition. No test is about speed, so a busy machine gets a minute.
#undef QTRY_VERIFY
#undef QTRY_COMPARE
#define QTRY_VERIFY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 60'000)
#define QTRY_COMPARE(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, 60'000)
