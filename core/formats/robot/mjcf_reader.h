#pragma once

#include "core/formats/robot/description.h"

namespace burnish {

/// The exponent of MuJoCo's shininess of 1.
inline constexpr double mujocoExponent = 128;

/// A geom with this rgba shows its material's.
inline const glm::dvec4 unsetGeomColor(0.5, 0.5, 0.5, 1);

/// What MuJoCo makes of these attributes of a <material>.
Material mujocoMaterial(const QString& name, const glm::dvec4& rgba, double specular = 0.5, double shininess = 0.5,
                        double emission = 0);

/// Fills in a description whose own file has been parsed, and has the root <mujoco>.
void readMjcf(Description& description);

} // namespace burnish
