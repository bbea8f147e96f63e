#pragma once

#include "core/base/report.h"

namespace burnish {

/// The files behind a model, and what it takes to read its materials again without its geometry.
struct ModelSources {
    QStringList libraries;
    QStringList dependencies; ///< The other files on which it depends, but for images. Some may be missing.
    Report ownReport;  ///< The lines that depend on no library.
};

} // namespace burnish
