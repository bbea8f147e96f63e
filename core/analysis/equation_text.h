#pragma once

#include "core/scene/scene.h"
#include "core/stage/stage.h"

namespace burnish {

/// A pane's equation as Qt's rich text. It holds no text from any file.
struct EquationText {
    QString formula; ///< In symbols, but for the exponent.
    QString remarks; ///< The switches that a formula does not show.
    QString numbers; ///< The values of the material's symbols.
};

/// For `material` under `shading`. Whatever differs under `other` gets `markColor` behind it. The stage says whether
/// there is an environment, and whether any light casts a shadow.
EquationText equationOf(const Stage& stage, const Shading& shading, const Material& material, const Shading& other,
                        const Material& otherMaterial, const QString& markColor);

/// "1 / (1 + 0.1 d + 0.08 d²)", without the terms that are 0.
QString attenuationFormula(const glm::dvec3& attenuation);

} // namespace burnish
