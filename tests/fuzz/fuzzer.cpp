#include "tests/fuzz/targets/targets.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    if (!burnish::test::BURNISH_FUZZ_TARGET(QByteArray(data, static_cast<qsizetype>(size)))) {
        std::abort();
    }
    return 0;
}
