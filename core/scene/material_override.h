#pragma once

#include "core/scene/material.h"

#include <span>

namespace burnish {

/// The target of an override that applies to every material, before the named ones.
inline constexpr QLatin1StringView everyMaterial("*");

/// The target that means just the material of that name. It is the name, except that "*" is written "\*".
QString overrideTargetOf(const QString& materialName);

/// The fields and map slots that a scene replaces in one of its model's materials.
struct MaterialOverride {
    QString target;
    Material values;
    QStringList keys; ///< The fields of `values` that count.
    PerSlot<bool> replacesMap;

    bool operator==(const MaterialOverride&) const = default;
};

using MaterialOverrides = std::vector<MaterialOverride>;

void applyOverride(Material& material, const MaterialOverride& replacement);

/// All that it replaces, as `--set` spells it.
QStringList keysOf(const MaterialOverride& replacement);

/// An override with every value of `material` but its name.
MaterialOverride wholeOverride(const QString& target, const Material& material);

/// The override that turns `base` into `edited`, and names nothing else.
MaterialOverride differenceOf(const Material& base, const Material& edited);

/// `takesEvery` says for each material whether `everyMaterial` includes it. If it is empty, all are included.
std::vector<Material> applyOverrides(std::span<const Material> originals, const MaterialOverrides& overrides,
                                     const std::vector<bool>& takesEvery = {});

/// Overrides that turn `originals` into `edited`. All that `earlier` names stays named, also for absent materials.
MaterialOverrides recordOverrides(std::span<const Material> originals, std::span<const Material> edited,
                                  MaterialOverrides earlier, const std::vector<bool>& takesEvery = {});

} // namespace burnish
