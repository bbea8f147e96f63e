#include "core/scene/light.h"

#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace burnish {
namespace {

constexpr double linearAtReach = 1;
constexpr double quadraticAtReach = 8;

FieldState enabledRule(const Light& light, const FieldContext& context)
{
    if (std::ranges::any_of(context.panes, &Pane::headlight)) {
        return {FieldState::Partly, tr("A pane with a headlight, as in RViz, uses none of the scene's lights.")};
    }
    return light.enabled ? FieldState{} : FieldState{FieldState::Partly, tr("Changes show once the light is on.")};
}

FieldState shadowRule(const Light& /*light*/, const FieldContext& context)
{
    return context.unlessPanes([](const Pane& pane) { return pane.isPerVertex(); }, tr("a per-vertex pane"));
}

FieldState positionRule(const Light& light, const FieldContext& /*around*/)
{
    return hiddenIf(light.type == LightType::Directional, tr("A directional light has no position."));
}

FieldState directionRule(const Light& light, const FieldContext& /*around*/)
{
    if (light.type != LightType::Point && light.direction == glm::dvec3(0)) {
        return {FieldState::Partly, tr("With no direction, the light reaches nothing.")};
    }
    return hiddenIf(light.type == LightType::Point, tr("A point light shines in every direction."));
}

FieldState distanceRule(const Light& light, const FieldContext& /*around*/)
{
    return hiddenIf(light.type == LightType::Directional, tr("A directional light does not fade with distance."));
}

FieldState coneRule(const Light& light, const FieldContext& /*around*/)
{
    return hiddenIf(light.type != LightType::Spot, tr("Only a spot light has a cone."));
}

FieldState falloffRule(const Light& light, const FieldContext& context)
{
    return weakest({coneRule(light, context), idleIf(light.innerAngle >= light.outerAngle,
                                                     tr("The edge is hard until the inner angle is the smaller."))});
}

std::vector<Field<Light>> fieldsOfAnyLight()
{
    using L = Light;
    const QString general = tr("Light");
    const QString placement = tr("Placement");
    const QString details = tr("Details");
    const QString distance = tr("Attenuation");
    return {
        bindField<L>(&L::name, {.key = "name",
                                .label = tr("Name"),
                                .group = details,
                                .help = tr("The light's name."),
                                .kind = FieldKind::Text}),
        bindField<L>(&L::enabled,
                     {.key = "enabled", .label = tr("On"), .group = details, .help = tr("Whether the light shines.")}),
        bindField<L>(&L::type,
                     {.key = "type",
                      .label = tr("Type"),
                      .group = general,
                      .help = tr("Parallel rays like the sun's, rays from one point, or a cone of them."),
                      .choices = {{"directional", tr("Directional")}, {"point", tr("Point")}, {"spot", tr("Spot")}}}),
        bindField<L>(
            &L::space,
            {.key = "space",
             .label = tr("Fixed to"),
             .group = placement,
             .help = tr("A light fixed to the camera moves with it: the eye is at the origin and looks along −z."),
             .choices = {{"world", tr("World")}, {"camera", tr("Camera")}}}),
        bindField<L>(&L::position,
                     {.key = "position",
                      .label = tr("Position"),
                      .group = placement,
                      .help = tr("Where the light is."),
                      .kind = FieldKind::Vector,
                      .slider = {-5, 5},
                      .isLength = true,
                      .parts = axisLabels(tr("Position"))},
                     positionRule),
        bindField<L>(&L::direction,
                     {.key = "direction",
                      .label = tr("Direction"),
                      .group = placement,
                      .help = tr("The way that the light travels. Its length does not matter."),
                      .kind = FieldKind::Vector,
                      .slider = {-1, 1},
                      .parts = axisLabels(tr("Direction"))},
                     directionRule),
        bindField<L>(&L::color, {.key = "color",
                                 .label = tr("Colour"),
                                 .group = general,
                                 .help = tr("The colour of the diffuse light."),
                                 .kind = FieldKind::Rgb}),
        suggesting(
            bindField<L>(&L::specular, {.key = "specular",
                                        .label = tr("Specular"),
                                        .group = details,
                                        .help = tr("The colour of this light's highlights, where it has its own."),
                                        .kind = FieldKind::Rgb,
                                        .nullLabel = tr("Same as the colour")}),
            [](const L& light) { return light.color; }),
        bindField<L>(&L::ambient, {.key = "ambient",
                                   .label = tr("Ambient"),
                                   .group = details,
                                   .help = tr("Ambient light that this light adds wherever it reaches."),
                                   .kind = FieldKind::Rgb}),
        bindField<L>(&L::intensity,
                     {.key = "intensity",
                      .label = tr("Brightness"),
                      .group = general,
                      .help = tr("Multiplies all three of the light's colours."),
                      .legal = notNegative,
                      .slider = {0, 4}},
                     enabledRule),
        bindField<L>(&L::shadow,
                     {.key = "shadow",
                      .label = tr("Casts shadow"),
                      .group = tr("Shadow"),
                      .help = tr("Whether the model casts a shadow on itself in this light."),
                      .isOptional = true},
                     shadowRule),
        bindField<L>(&L::attenuation,
                     {.key = "attenuation",
                      .label = tr("Attenuation"),
                      .group = distance,
                      .help = tr("At distance d, the light is divided by constant + linear·d + quadratic·d²."),
                      .kind = FieldKind::Vector,
                      .legal = notNegative,
                      .slider = {0, 2},
                      .parts = {tr("Constant"), tr("Linear"), tr("Quadratic")}},
                     distanceRule),
        suggesting(bindField<L>(&L::range,
                                {.key = "range",
                                 .label = tr("Range"),
                                 .group = distance,
                                 .help = tr("The distance past which the light stops at once."),
                                 .legal = notNegative,
                                 .slider = {0, 10},
                                 .isLength = true,
                                 .nullLabel = tr("No limit")},
                                distanceRule),
                   [](const L& light) { return roundToDigits(glm::length(light.position) + 1, 2); }),
    };
}

std::vector<Field<Light>> coneFields()
{
    using L = Light;
    const QString cone = tr("Cone");
    return {
        bindField<L>(&L::innerAngle,
                     {.key = "inner_angle",
                      .label = tr("Inner angle"),
                      .group = cone,
                      .help = tr("The half angle inside which the edge does not dim the light (Direct3D's Theta/2)."),
                      .legal = {0, 90},
                      .slider = {0, 90},
                      .unit = "°"},
                     coneRule),
        bindField<L>(&L::outerAngle,
                     {.key = "outer_angle",
                      .label = tr("Outer angle"),
                      .group = cone,
                      .help = tr("The half angle outside which it is dark (OpenGL's cutoff, Direct3D's Phi/2)."),
                      .legal = {0, 90},
                      .slider = {0, 90},
                      .unit = "°"},
                     coneRule),
        bindField<L>(&L::falloff,
                     {.key = "falloff",
                      .label = tr("Falloff"),
                      .group = cone,
                      .help = tr("Bends the fade between the two angles, as in Direct3D."),
                      .legal = notNegative,
                      .slider = {0, 8}},
                     falloffRule),
        bindField<L>(&L::exponent,
                     {.key = "exponent",
                      .label = tr("Exponent"),
                      .group = cone,
                      .help = tr("Gathers the light toward the cone's axis, as in OpenGL."),
                      .legal = notNegative,
                      .slider = {0, 128}},
                     coneRule),
    };
}

} // namespace

template <>
const std::vector<Field<Light>>& fieldsOf<Light>()
{
    static const std::vector<Field<Light>> fields = [] {
        std::vector<Field<Light>> all = fieldsOfAnyLight();
        std::ranges::move(coneFields(), std::back_inserter(all));
        return all;
    }();
    return fields;
}

QString lightLabel(const Light& light, std::size_t index)
{
    return light.name.isEmpty() ? tr("Light %1").arg(index + 1) : light.name;
}

std::vector<Light> studioRig()
{
    // Each has a position on its own axis, so that it keeps its place when it is made a point or a spot.
    return {
        {.name = tr("Key"),
         .position = {-1, 2, 2.25},
         .direction = {0.4, -0.8, -0.9},
         .color = {1, 0.98, 0.94},
         .intensity = 0.85},
        {.name = tr("Fill"),
         .position = {2.7, -0.3, 1.5},
         .direction = {-0.9, 0.1, -0.5},
         .color = {0.9, 0.94, 1},
         .intensity = 0.4},
        {.name = tr("Rim"), .position = {-1.5, 0.9, -2.4}, .direction = {0.5, -0.3, 0.8}, .intensity = 0.5},
    };
}

glm::dvec3 attenuationForReach(double reach)
{
    return {1, linearAtReach / reach, quadraticAtReach / (reach * reach)};
}

std::optional<double> reachOf(const glm::dvec3& attenuation)
{
    // The positive root of quadratic·d² + linear·d = rest, in the form that also holds for a quadratic term of 0.
    const double rest = 1 + linearAtReach + quadraticAtReach - attenuation.x;
    const double reach =
        2 * rest / (attenuation.y + std::sqrt(attenuation.y * attenuation.y + 4 * attenuation.z * rest));
    return std::isfinite(reach) && reach > 0 ? std::optional(reach) : std::nullopt;
}

} // namespace burnish
