#include "core/lighting/inputs.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>

namespace burnish::equation {
namespace {

vec3 boundedVector(const glm::dvec3& vector)
{
    return {bounded(vector.x), bounded(vector.y), bounded(vector.z)};
}

/// Also right for lengths whose square does not fit a double.
glm::dvec3 directionOf(const glm::dvec3& vector)
{
    const double scale = std::max({std::abs(vector.x), std::abs(vector.y), std::abs(vector.z)});
    return scale > 0 ? glm::normalize(vector / scale) : vector;
}

float cosineOf(double degrees)
{
    return static_cast<float>(std::cos(glm::radians(degrees)));
}

} // namespace

float bounded(double number)
{
    return static_cast<float>(std::clamp<double>(number, -inputLimit(), inputLimit()));
}

vec3 workingColor(const Color& color, bool linear)
{
    return linear ? decodeSrgb(boundedVector(color)) : boundedVector(color);
}

Switches switchesOf(const Shading& ofPane)
{
    const Shading shading = ofPane.inEffect();
    return {
        .blinn = shading.model == SpecularModel::BlinnPhong,
        .infiniteViewer = shading.viewer == Viewer::Infinite,
        .gate = shading.gate,
        .tint = shading.tint,
        .clampSum = shading.clamp == Clamp::Sum,
        .clampSeparate = shading.clamp == Clamp::Separate,
        .normalized = shading.normalized,
        .fresnel = shading.fresnel,
        .linear = shading.linear,
        .ambientUsesDiffuse = shading.ambientUsesDiffuse,
        .rangeFade = shading.rangeFade,
        .peakGain = shading.peakGain,
        .ambientLight = static_cast<int>(shading.ambientLight),
        .diffuseMap = static_cast<int>(shading.diffuseMap),
        .reflection = static_cast<int>(shading.reflection),
        .shininessMin = bounded(shading.shininessMin.value_or(-inputLimit())),
        .shininessMax = bounded(shading.shininessMax.value_or(inputLimit())),
        .lobeFloor = shading.lobeFloor > 0 ? bounded(std::max(shading.lobeFloor, 1e-30)) : 0,
    };
}

Surface surfaceOf(const Material& material, const Shading& shading)
{
    return {
        .ambient = workingColor(material.ambient, shading.linear),
        .diffuse = workingColor(material.diffuse, shading.linear),
        .specular = workingColor(material.specular, shading.linear),
        .emissive = workingColor(material.emissive, shading.linear),
        .specularIntensity = material.specularEnabled ? bounded(material.specularIntensity) : 0,
        .shininess = bounded(material.shininess * shading.shininessScale),
        .unlit = material.unlit,
        .hasDiffuseMap = material.maps[MapSlot::Diffuse].isSet(),
        .hasAmbientMap = material.maps[MapSlot::Ambient].isSet() && shading.readsMap(MapSlot::Ambient),
    };
}

Mirror mirrorOf(const Material& material)
{
    return {material.unlit ? 0 : bounded(material.reflectivity), bounded(material.reflectionFresnel),
            bounded(material.reflectionFresnelPower), bounded(material.reflectionBlur)};
}

glm::dmat3 viewToEnvironment(const Environment& environment, const glm::dmat4& worldToView)
{
    const double angle = glm::radians(std::fmod(environment.rotation, 360));
    const glm::dmat3 turnedBack(std::cos(angle), 0, std::sin(angle), 0, 1, 0, -std::sin(angle), 0, std::cos(angle));
    return turnedBack * glm::transpose(glm::dmat3(worldToView));
}

GpuLight gpuLightOf(const Light& light, const glm::dmat4& worldToView, bool linear)
{
    const glm::dmat4 toView = light.space == LightSpace::World ? worldToView : glm::dmat4(1);
    const auto shining = [&](const Color& color) {
        return boundedVector(glm::dvec3(workingColor(color, linear)) * light.intensity);
    };
    return {
        .position = boundedVector(toView * glm::dvec4(light.position, 1)),
        .type = static_cast<int>(light.type),
        .direction = glm::dmat3(toView) * directionOf(light.direction),
        .range = light.range ? bounded(*light.range) : std::numeric_limits<float>::max(),
        .diffuse = shining(light.color),
        .cosInner = cosineOf(light.innerAngle),
        .specular = shining(light.specular.value_or(light.color)),
        .cosOuter = cosineOf(light.outerAngle),
        .ambient = shining(light.ambient),
        .falloff = bounded(light.falloff),
        .attenuation = boundedVector(light.attenuation),
        .exponent = bounded(light.exponent),
    };
}

} // namespace burnish::equation
