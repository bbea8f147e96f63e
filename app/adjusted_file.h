#pragma once

#include "app/request.h"
#include "core/formats/open_file.h"

namespace burnish {

/// Shows its progress on a terminal.
OpenedFile openWithProgress(const QString& path, const Request& request);

/// The mesh does not follow the assignments yet, since saving in place needs no second copy of it.
void adjust(OpenedFile& opened, const Adjustments& adjustments);

/// Opens the request's file and adjusts it by the options. The mesh is as it is to be drawn.
OpenedFile openAdjusted(const Request& request);

} // namespace burnish
