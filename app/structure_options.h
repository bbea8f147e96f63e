#pragma once

#include "app/request.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// Throws an Error that lists the choices if there is none of that name.
std::size_t indexOfMaterial(const OpenedFile& opened, const QString& name);

/// Carries out --assign, --rename and --remove-unused, in that order.
void applyStructureOptions(OpenedFile& opened, const Adjustments& adjustments);

} // namespace burnish
