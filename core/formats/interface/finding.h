#pragma once

#include "core/formats/interface/model_file.h"

namespace burnish {

/// A change that mends a finding.
struct Remedy {
    QString label; ///< For a button.
    std::function<void(Material&)> change = [](Material& /*material*/) {};
    QStringList keysToRewrite;         ///< As in MaterialRecord.
    std::vector<MaterialId> materials; ///< The ones to change, where those are not the finding's own.
    /// For a renaming: an unused material that has the wanted name, and can take the faces if it is otherwise the same.
    std::optional<MaterialId> twin;
};

enum class Severity {
    Warning, ///< It only looks doubtful, or differs a little elsewhere.
    Error,   ///< It is broken.
};

/// Something that is wrong with a material, or that will go wrong in another program.
struct Finding {
    QString id;                         ///< A stable word for scripts. docs/checks.md lists them.
    std::optional<MaterialId> material; ///< Null where it concerns the whole file.
    QString text;                       ///< What is wrong and why.
    std::optional<Remedy> remedy;
    Severity severity = Severity::Warning;

    /// The materials that the remedy changes.
    std::vector<MaterialId> mended() const
    {
        return !remedy || !remedy->materials.empty() || !material ? remedy.value_or(Remedy()).materials
                                                                  : std::vector{*material};
    }
};

/// The checks of what the loaders of other renderers will ignore, lose or change of a model, once it is saved.
struct LoaderChecks {
    QStringList conventions; ///< Of the renderers whose loaders are known.
    QStringList ids;
    std::vector<Finding> (*run)(const LoadedModel& model, const QStringList& conventions) = nullptr;
};

} // namespace burnish
