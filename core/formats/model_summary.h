#pragma once

#include "core/formats/open_file.h"

// What `burnish info` prints.
namespace burnish {

QByteArray summaryAsJson(const OpenedFile& opened);
QString summaryAsText(const OpenedFile& opened);

} // namespace burnish
