#pragma once

#include "tests/support/qt_test.h"

#include <glm/vec3.hpp>

#include <functional>
#include <memory>

namespace burnish::test {

bool registerSuite(const char* sourceFile, std::unique_ptr<QObject> (*create)()) noexcept;

/// Runs the suite of the file whose stem is the first argument, or without one, all. Qt Test gets the other arguments.
int runSuites(int argc, char** argv);

/// An empty string, or how two values differ by more than `tolerance`.
QByteArray mismatch(const glm::dvec3& actual, const glm::dvec3& expected, double tolerance);

/// The message of the Error that `work` throws, or an empty string.
QString refusalOf(const std::function<void()>& work);

} // namespace burnish::test

#define BURNISH_SUITE(Suite)                                                                                           \
    const bool registered##Suite =                                                                                     \
        burnish::test::registerSuite(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); })

/// For numbers or three-vectors.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QCOMPARE(burnish::test::mismatch(glm::dvec3(actual), glm::dvec3(expected), tolerance), QByteArray())

#ifdef Q_OS_WIN
#define SKIP_ON_WINDOWS(reason) QSKIP(reason)
#else
#define SKIP_ON_WINDOWS(reason) static_cast<void>(reason)
#endif

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
