#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// A assigned material, with what is known of its file.
struct CheckedMaterial {
    const OpenedFile& file;
    const MaterialRecord& record;
    bool hasLinearColors = false;  ///< The program that wrote its file does not encode colours as sRGB.
    const Report& unportablePaths; ///< The lines of the file's report that tell of one.
};

/// A check that holds for any renderer. Its findings get their id and their material from the caller.
struct MaterialCheck {
    QString id;
    std::vector<Finding> (*find)(const CheckedMaterial&);
};

const std::vector<MaterialCheck>& materialChecks();

} // namespace burnish
