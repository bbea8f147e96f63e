#pragma once

#include "core/formats/open_file.h"
#include "core/mesh/regions.h"

// What `burnish info` prints.
namespace burnish {

// `parts` are the model's parts or its pieces.
QByteArray summaryAsJson(const OpenedFile& opened, std::span<const NamedRegion> parts);
QString summaryAsText(const OpenedFile& opened, std::span<const NamedRegion> parts);

} // namespace burnish
