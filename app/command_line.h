#pragma once

#include "app/request.h"

namespace burnish {

/// Null if all that was asked for, such as --help, has been printed. Throws a UsageError.
std::optional<Request> parseCommandLine(int argc, char** argv);

} // namespace burnish
