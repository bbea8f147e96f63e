// Preloaded into the real program, this makes the driver refuse what BURNISH_TEST_REFUSE names: "buffers", or the
// textures of a width.

#include "tests/support/gl_spies.h"

#include <cstdlib>
#include <string>

namespace {

// NOLINTBEGIN(concurrency-mt-unsafe, cert-err34-c, clang-analyzer-*): it runs before main, and its hooks stay to the
// end.
[[gnu::constructor(65535)]] void installHooks()
{
    const std::string refused = std::getenv("BURNISH_TEST_REFUSE");
    if (refused == "buffers") {
        new burnish::test::RefusedVertexBuffers;
    } else {
        new burnish::test::RefusedTextures(std::stoi(refused));
    }
}
// NOLINTEND(concurrency-mt-unsafe, cert-err34-c, clang-analyzer-*)

} // namespace
