#pragma once

#include "core/formats/interface/model_file.h"

namespace burnish {

/// A change to one material that mends a finding.
struct Remedy {
    QString label; ///< For a button.
    std::function<void(Material&)> change = [](Material& /*material*/) {};
    QStringList keysToRewrite; ///< As in MaterialRecord.
};

/// Something that is wrong with a material, or that will go wrong in another program.
struct Finding {
    QString id;                         ///< A stable word for scripts. docs/checks.md lists them.
    std::optional<MaterialId> material; ///< Null where it concerns the whole file.
    QString text;                       ///< What is wrong and why.
    std::optional<Remedy> remedy;
};

/// The checks of what the loaders of other renderers will ignore, lose or change of a model, once it is saved.
struct LoaderChecks {
    QStringList conventions; ///< Of the renderers whose loaders are known.
    QStringList ids;
    std::vector<Finding> (*run)(const LoadedModel& model, const QStringList& conventions) = nullptr;
};

} // namespace burnish
