#pragma once

#include "core/render/gl/gl_errors.h"
#include "tests/support/suite.h"

namespace burnish::test {

/// As `runSuites`, and it fails if there has been any OpenGL error. A test that causes some takes their count itself.
inline int runOpenGlSuites(int argc, char** argv)
{
    const int status = runSuites(argc, argv);
    if (const std::size_t errors = takeOpenGlErrorCount(); errors > 0) {
        qCritical("FAIL: there were OpenGL errors: %zu.", errors);
        return EXIT_FAILURE;
    }
    return status;
}

} // namespace burnish::test
