#include "tests/fuzz/targets/targets.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    static const auto target = burnish::test::fuzzTargets().at(qEnvironmentVariable("BURNISH_FUZZ_TARGET"));
    if (!target(QByteArray(data, static_cast<qsizetype>(size)))) {
        std::abort();
    }
    return 0;
}
