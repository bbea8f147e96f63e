#pragma once

#include "app/request.h"
#include "core/io/open_file.h"

namespace burnish {

/// Opens the request's file and applies its options, with progress on a terminal.
OpenedFile openAdjusted(const Request& request);

} // namespace burnish
