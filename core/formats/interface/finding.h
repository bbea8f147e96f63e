#pragma once

#include "core/stage/material_list.h"

namespace burnish {

/// A change to one material that mends a finding.
struct Remedy {
    QString label; ///< For a button.
    std::function<void(Material&)> change = [](Material& /*material*/) {};
    QStringList restatedKeys; ///< As in MaterialRecord.
};

/// Something that is wrong with a material, or that will go wrong in another program.
struct Finding {
    QString id;                         ///< A stable word for scripts. docs/checks.md lists them.
    std::optional<MaterialId> material; ///< Null where it concerns the whole file.
    QString text;                       ///< What is wrong and why.
    std::optional<Remedy> remedy;
};

/// The checks of what one renderer's loader makes of a format.
struct LoaderCheckList {
    QStringList conventions; ///< Of the renderers whose loaders are known.
    QStringList ids;
};

} // namespace burnish
