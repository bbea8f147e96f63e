#pragma once

#include "core/base/report.h"

namespace burnish {

/// Where one of a model's materials is written back to.
struct MaterialOrigin {
    QString library;      ///< The MTL that defines it, or that may. Empty where none can.
    QByteArray name;      ///< As the file spells it.
    std::size_t line = 0; ///< Of its first use in the OBJ.
};

/// The files behind a model, and what it takes to read its materials again without its geometry.
struct ModelSources {
    QStringList libraries;
    QStringList parts;                   ///< The other files on which it depends, but for images. Some may be missing.
    std::vector<MaterialOrigin> origins; ///< For each material.
    Report ownReport;                    ///< The lines that depend on no library.
};

} // namespace burnish
