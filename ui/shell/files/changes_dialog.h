#pragma once

#include "core/formats/mtl/mtl_changes.h"

class QWidget;

namespace burnish {

/// Lists the lines that would change. Returns whether the user wants them written.
bool showMtlChanges(QWidget* parent, const MtlChanges& changes);

} // namespace burnish
