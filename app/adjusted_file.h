#pragma once

#include "app/request.h"
#include "core/formats/open_file.h"

namespace burnish {

/// Shows its progress on a terminal.
OpenedFile openWithProgress(const QString& path);

void adjust(OpenedFile& opened, const Adjustments& adjustments);

/// Both, for the request's file and options.
OpenedFile openAdjusted(const Request& request);

} // namespace burnish
