#include "tests/support/reference_equation.h"

#include <glm/glm.hpp>

#include <cmath>

namespace burnish::test::reference {
namespace {

Color sat(const Color& color)
{
    return glm::clamp(color, 0.0, 1.0);
}

double spotOf(const Light& light, const glm::dvec3& toLight)
{
    const double rho = glm::dot(-toLight, glm::normalize(light.direction));
    const double inner = std::cos(glm::radians(light.innerAngle));
    const double outer = std::cos(glm::radians(light.outerAngle));
    const double edge = light.innerAngle >= light.outerAngle
                            ? 1
                            : std::pow(std::clamp((rho - outer) / (inner - outer), 0.0, 1.0), light.falloff);
    return rho <= outer ? 0 : edge * std::pow(rho, light.exponent);
}

double attOf(const Light& light, const glm::dvec3& position, const Shading& shading)
{
    const double d = glm::distance(light.position, position);
    if (light.type == LightType::Directional) {
        return 1;
    }
    if (light.range && d > *light.range) {
        return 0;
    }
    return (light.range && shading.rangeFade ? 1 - d / *light.range : 1) /
           std::max(glm::dot(light.attenuation, glm::dvec3(1, d, d * d)), 1e-6);
}

Color highlightOf(const Point& point, const glm::dvec3& toLight, const Material& material, const Shading& shading)
{
    const bool phong = shading.model == SpecularModel::Phong;
    const glm::dvec3 toEye = shading.viewer == Viewer::Local ? glm::normalize(-point.position) : glm::dvec3(0, 0, 1);
    const glm::dvec3 halfway = glm::normalize(toLight + toEye);
    const double facing = glm::dot(point.normal, toLight);
    double n = material.shininess * shading.shininessScale * point.shininessMap;
    n = std::max(n, shading.shininessMin.value_or(n));
    n = std::min(n, shading.shininessMax.value_or(n));
    const double x = std::max(shading.lobeFloor, phong ? glm::dot(2 * facing * point.normal - toLight, toEye)
                                                       : glm::dot(point.normal, halfway));
    double lobe = x > 0 && (facing > 0 || !shading.gate) ? std::min(std::pow(x, n), 1e6) : 0;
    if (shading.normalized) {
        lobe *= std::max(facing, 0.0) * (std::max(n, 0.0) + 2) / (phong ? 2 : 8);
    } else if (shading.peakGain) {
        lobe = n > 0 ? lobe * (n + 2) / (phong ? 2 : 8) : 0;
    }
    const double c = std::clamp(glm::dot(toEye, halfway), 0.0, 1.0);
    return lobe * (material.specular +
                   (shading.fresnel ? (1.0 - material.specular) * std::exp2((-5.55473 * c - 6.98316) * c) : Color(0)));
}

} // namespace

Color decoded(const Color& color, const Shading& shading)
{
    const auto decode = [](double level) {
        return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
    };
    return shading.linear ? Color(decode(color.r), decode(color.g), decode(color.b)) : color;
}

Material inWorkingColors(Material material, const Shading& shading)
{
    for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
        *color = decoded(*color, shading);
    }
    return material;
}

Terms termsAt(const Point& point, const Material& material, std::span<const Light> lights, const Color& sceneAmbient,
              const Shading& shading)
{
    const Color kd = shading.diffuseMap == DiffuseMapUse::Replace && material.maps[MapSlot::Diffuse].isSet()
                         ? Color(1)
                         : material.diffuse;
    if (material.unlit) {
        return {.diffuse = kd};
    }
    Terms terms{material.emissive, decoded(sceneAmbient, shading)};
    Color lightColors(0);
    for (const Light& light : lights) {
        const glm::dvec3 toLight =
            glm::normalize(light.type == LightType::Directional ? -light.direction : light.position - point.position);
        const double intensity = light.enabled ? light.intensity : 0;
        const double att = attOf(light, point.position, shading);
        const double reach = intensity * att * (light.type == LightType::Spot ? spotOf(light, toLight) : 1);
        lightColors += intensity * decoded(light.color, shading) * (glm::dot(point.normal, toLight) > 0 ? att : 1);
        terms.ambient += reach * decoded(light.ambient, shading);
        terms.diffuse += reach * decoded(light.color, shading) * std::max(glm::dot(point.normal, toLight), 0.0);
        terms.specular += reach * decoded(light.specular.value_or(light.color), shading) *
                          highlightOf(point, toLight, material, shading);
    }
    terms.ambient =
        std::array{terms.ambient, Color(1), kd, lightColors}.at(static_cast<std::size_t>(shading.ambientLight)) *
        (shading.ambientUsesDiffuse ? kd : material.ambient);
    terms.diffuse *= kd;
    terms.specular *= (material.specularEnabled ? material.specularIntensity : 0) * (shading.tint ? kd : Color(1));

    const Color body = terms.emissive + terms.ambient + terms.diffuse;
    if (shading.clamp == Clamp::Sum) {
        return {.diffuse = sat(body + terms.specular)};
    }
    return shading.clamp == Clamp::Separate ? Terms{.diffuse = sat(body), .specular = sat(terms.specular)} : terms;
}

bool hasAmbientMap(const Material& material, const Shading& shading)
{
    return material.maps[MapSlot::Ambient].isSet() && shading.otherMaps != OtherMaps::ThreeJs;
}

Terms mapsUnder(Terms maps, const Material& material, const Shading& shading)
{
    if (!hasAmbientMap(material, shading)) {
        const bool holdsKd = shading.ambientUsesDiffuse || shading.ambientLight == AmbientLight::Diffuse;
        maps.ambient = shading.diffuseMap != DiffuseMapUse::Replace || holdsKd ? maps.diffuse : Color(1);
    }
    const Color shared = shading.diffuseMap == DiffuseMapUse::All ? maps.diffuse : Color(1);
    return {maps.emissive * shared, maps.ambient, maps.diffuse, maps.specular * shared};
}

Color colorOf(const Terms& terms, const Terms& maps, const Shading& shading, const Reflected& reflected)
{
    const Color specularMap =
        shading.clamp == Clamp::Separate ? Color(1) : maps.specular * (shading.tint ? maps.diffuse : Color(1));
    const Color lit = terms.emissive * maps.emissive + terms.ambient * maps.ambient + terms.diffuse * maps.diffuse +
                      terms.specular * specularMap;
    const auto& [k, seen, tint] = reflected;
    const std::array changes{seen * tint, seen, seen - lit, lit * seen - lit};
    const Color sum = sat(k == Color(0) ? lit : lit + k * changes.at(static_cast<std::size_t>(shading.reflection)));
    const auto encode = [](double level) {
        return level <= 0.0031308 ? level * 12.92 : 1.055 * std::pow(level, 1 / 2.4) - 0.055;
    };
    return shading.linear ? Color(encode(sum.r), encode(sum.g), encode(sum.b)) : sum;
}

} // namespace burnish::test::reference
