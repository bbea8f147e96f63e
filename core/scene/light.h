#pragma once

#include "core/scene/field.h"

namespace burnish {

/// The most lights in a scene. They fit the smallest uniform block that OpenGL 3.3 allows.
inline constexpr std::size_t maxLights = 128;

enum class LightType { Directional, Point, Spot };
enum class LightSpace { World, Camera };

struct Light {
    QString name;
    bool enabled = true;
    LightType type = LightType::Directional;
    LightSpace space = LightSpace::World;
    glm::dvec3 position{0, 0, 3};
    glm::dvec3 direction{0, 0, -1}; ///< The way that the light travels.
    Color color{1};
    std::optional<Color> specular; ///< Null follows `color`.
    Color ambient{0};
    double intensity = 1;
    bool shadow = false;
    glm::dvec3 attenuation{1, 0, 0}; ///< Constant, linear, quadratic.
    std::optional<double> range;
    double innerAngle = 20; ///< Half angles, in degrees.
    double outerAngle = 30;
    double falloff = 1;
    double exponent = 0;
    UnknownKeys unknown;

    bool operator==(const Light&) const = default;
};

template <>
const std::vector<Field<Light>>& fieldsOf<Light>();

/// The light's name, or without one, its number. `index` is its place among the scene's lights.
QString lightLabel(const Light& light, std::size_t index);

/// Key, fill and rim lights for a model of radius 1 at the origin.
std::vector<Light> studioRig();

/// Attenuation terms under which a light is down to a tenth at the distance `reach`.
glm::dvec3 attenuationForReach(double reach);

/// The distance at which `attenuation` is as dim as `attenuationForReach` is at its reach. Null if it never is.
std::optional<double> reachOf(const glm::dvec3& attenuation);

} // namespace burnish
