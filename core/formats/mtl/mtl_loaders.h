#pragma once

#include "core/edit/editable_stage.h"
#include "core/formats/interface/finding.h"
#include "core/formats/mtl/mtl_values.h"

namespace burnish {

// What the MTL loaders of three.js r187, Babylon.js 9.28 and VTK 9.1 to 9.7 ignore, lose or change.

/// One statement, as it is spelled.
struct SpelledStatement {
    QByteArray keyword;
    QByteArray arguments;
    bool hasTab = false; ///< After the keyword.
};

/// One material, with the block that defines it.
struct LoadedBlock {
    const EditableStage& stage;
    const MaterialRecord& record;
    QByteArray name; ///< As the block spells it.
    MtlValues values;
    std::map<std::size_t, SpelledStatement> statements; ///< By line.
    const QHash<QString, MaterialId>& idsByName;        ///< Of all the stage's materials.
};

struct LoaderFault {
    QString text; ///< A %1 stands for the renderer.
    std::optional<Remedy> remedy;
};

struct LoaderRule {
    QString id;
    QStringList conventions; ///< Of the renderers that it holds for.
    std::vector<LoaderFault> (*find)(const LoadedBlock& block, const QString& convention);
    Severity severity = Severity::Warning;
};

/// A remedy that changes no value, and has saving spell out the statement for `key`.
inline Remedy restating(const QString& label, const QString& key)
{
    return {.label = label, .keysToRewrite = {key}};
}

const std::vector<LoaderRule>& loaderRulesForValues();
const std::vector<LoaderRule>& loaderRulesForMaps();

} // namespace burnish
