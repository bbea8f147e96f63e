#include "tests/support/chance.h"

#include <glm/geometric.hpp>

namespace burnish::test {

glm::dvec3 Chance::direction()
{
    std::normal_distribution<double> normal;
    return glm::normalize(glm::dvec3{normal(m_engine), normal(m_engine), normal(m_engine)});
}

Material Chance::material()
{
    return {.ambient = vector(0, 1),
            .diffuse = vector(0, 1),
            .specular = vector(0, 1),
            .emissive = vector(0, 0.2),
            .specularIntensity = between(0, 2),
            .shininess = between(1, 128)};
}

Light Chance::light()
{
    const glm::dvec3 bearing = direction();
    return {.type = static_cast<LightType>(below(3)),
            .space = below(4) == 0 ? LightSpace::Camera : LightSpace::World,
            .position = bearing * between(2, 4),
            .direction = vector(-0.15, 0.15) - bearing,
            .color = vector(0, 1),
            .specular = coin() ? std::optional(vector(0, 1)) : std::nullopt,
            .ambient = vector(0, 0.1),
            .intensity = between(0.2, 1),
            .attenuation = {between(0.5, 1), between(0, 0.2), between(0, 0.05)},
            .range = below(4) == 0 ? std::optional(between(2, 4)) : std::nullopt,
            .innerAngle = between(0, 25),
            .outerAngle = between(10, 40),
            .falloff = between(0.5, 3),
            .exponent = between(0, 20)};
}

Pane Chance::pane()
{
    Pane pane = anyLegal(paneFor("phong"));
    pane.shininessScale = between(0.25, 4);
    pane.shininessMin = pane.shininessMin ? std::optional(between(0, 20)) : std::nullopt;
    pane.shininessMax = pane.shininessMax ? std::optional(between(20, 128)) : std::nullopt;
    pane.lobeFloor = coin() ? 0 : between(1e-5, 0.5);
    return pane;
}

double Chance::legalNumber(const Range& range)
{
    const std::array extremes{0.0, 1.0, 90.0, 5e-324, 1e-30, 1e30, std::numeric_limits<double>::max()};
    const double size =
        coin() ? between(0, 2) : (coin() ? extremes.at(below(extremes.size())) : std::pow(10, between(-40, 40)));
    return std::clamp(range.min < 0 && coin() ? -size : size, range.min, range.max);
}

Value Chance::legalValue(const FieldInfo& field)
{
    if (field.nullable && coin()) {
        return {};
    }
    switch (field.kind) {
    case FieldKind::Toggle:
        return coin();
    case FieldKind::Number:
        return legalNumber(field.legal);
    case FieldKind::Pair:
        return glm::dvec2{legalNumber(field.legal), legalNumber(field.legal)};
    case FieldKind::Vector:
    case FieldKind::Rgb:
        return glm::dvec3{legalNumber(field.legal), legalNumber(field.legal), legalNumber(field.legal)};
    case FieldKind::Choice:
        return field.choices.at(below(field.choices.size())).key;
    default:
        return "a \"name\"\n<b>木</b> */ \\" + QString::number(below(1'000'000));
    }
}

} // namespace burnish::test
