#include "core/stage/light_placement.h"

#include "core/base/text.h"

#include <numbers>

namespace burnish {
namespace {

/// In model radii: far enough that a key light's marker is beside the model, and not on its highlight.
constexpr double markerOrbit = 1.35;

glm::dvec3 unitOrNone(const glm::dvec3& vector)
{
    const double length = glm::length(vector);
    return length > 0 && std::isfinite(length) ? vector / length : glm::dvec3(0);
}

/// Without digits that are far finer than a pixel of something of `size`.
glm::dvec3 tidied(const glm::dvec3& vector, double size)
{
    const double step = std::pow(10, std::floor(std::log10(size)) - 4);
    const glm::dvec3 rounded = glm::round(vector / step) * step;
    constexpr int digitsOfDouble = 15;
    return {roundToDigits(rounded.x, digitsOfDouble), roundToDigits(rounded.y, digitsOfDouble),
            roundToDigits(rounded.z, digitsOfDouble)};
}

/// Takes both from the world to the light's own space.
Light placedAt(Light light, const glm::dvec3& position, const glm::dvec3& direction, const View& view,
               const Bounds& subject)
{
    const glm::dmat4 toOwn = light.space == LightSpace::Camera ? view.worldToView() : glm::dmat4(1);
    if (glm::length(position) < 1e100) {
        light.position = tidied(toOwn * glm::dvec4(position, 1), subject.radius());
        light.direction = tidied(glm::dmat3(toOwn) * direction, 1);
    }
    return light;
}

/// The way that `placed`, which is in the world, travels where it meets the model.
glm::dvec3 headingOf(const Light& placed, const Bounds& subject)
{
    const glm::dvec3 toModel = unitOrNone(subject.centre() - placed.position);
    return placed.type == LightType::Point && toModel != glm::dvec3(0) ? toModel : placed.direction;
}

/// The direction of `placed` once it has moved to `position`. A spot keeps its aim.
glm::dvec3 directionFrom(const glm::dvec3& position, const Light& placed, const Bounds& subject)
{
    const double throwLength =
        std::max(subject.radius() / 2, glm::dot(subject.centre() - placed.position, placed.direction));
    return placed.type == LightType::Spot ? unitOrNone(placed.position + placed.direction * throwLength - position)
                                          : placed.direction;
}

/// Gives a light that was directional a position on its axis, and attenuation if it has none.
void standOnAxis(Light& placed, const Bounds& subject)
{
    const double distance = std::max(glm::distance(placed.position, subject.centre()), 2 * subject.radius());
    placed.position = subject.centre() - placed.direction * distance;
    if (placed.attenuation == Light().attenuation) {
        placed.attenuation = attenuationForReach(roundToDigits(3 * distance, 1));
    }
    if (placed.range && *placed.range < distance + subject.radius()) {
        placed.range.reset();
    }
}

} // namespace

Light inWorld(Light light, const View& view)
{
    if (light.space == LightSpace::Camera) {
        light.position = view.position + view.axes() * light.position;
        light.direction = view.axes() * light.direction;
    }
    light.direction = unitOrNone(light.direction);
    return light;
}

glm::dvec3 markerOf(const Light& light, const View& view, const Bounds& subject)
{
    const Light placed = inWorld(light, view);
    return light.type == LightType::Directional ? subject.centre() - placed.direction * markerOrbit * subject.radius()
                                                : placed.position;
}

Light withMarkerAt(const Light& light, const Projector& projector, QPointF point, const Bounds& subject)
{
    const View& view = projector.view();
    const Light placed = inWorld(light, view);
    const Ray ray = projector.rayAt(point);
    const glm::dvec3 centre = subject.centre();
    if (light.type != LightType::Directional) {
        const glm::dvec3 position =
            ray.at(std::max(projector.depthOf(placed.position), projector.depthOf(view.target) / 4));
        return placedAt(light, position, directionFrom(position, placed, subject), view, subject);
    }
    // The marker slides over a sphere about the model, on the half where it started, or else along the rim.
    const glm::dvec3 along = glm::normalize(ray.direction);
    const glm::dvec3 nearest = ray.origin + along * glm::dot(centre - ray.origin, along);
    const double inside = std::sqrt(
        std::max(0.0, std::pow(markerOrbit * subject.radius(), 2) - glm::dot(nearest - centre, nearest - centre)));
    const glm::dvec3 marker = markerOf(light, view, subject);
    const bool isNear = glm::dot(marker - centre, projector.rayAt(projector.project(marker)).direction) <= 0;
    const glm::dvec3 toLight = unitOrNone(nearest + along * (isNear ? -inside : inside) - centre);
    return placedAt(light, centre + toLight * glm::distance(placed.position, centre), -toLight, view, subject);
}

Light withMarkerShifted(const Light& light, const Projector& projector, QPointF step, const Bounds& subject)
{
    const View& view = projector.view();
    const glm::dvec3 shift = view.axes() * glm::dvec3(step.x(), -step.y(), 0) * std::abs(projector.unitAt(view.target));
    const glm::dvec3 marker = markerOf(light, view, subject) + shift;
    const Light placed = inWorld(light, view);
    if (light.type == LightType::Directional) {
        const glm::dvec3 toLight = unitOrNone(marker - subject.centre());
        const double distance = glm::distance(placed.position, subject.centre());
        return placedAt(light, subject.centre() + toLight * distance, -toLight, view, subject);
    }
    return placedAt(light, marker, directionFrom(marker, placed, subject), view, subject);
}

double shareAtModel(const Light& placed, const Bounds& subject)
{
    const double distance = glm::distance(placed.position, subject.centre());
    const double divisor = glm::dot(placed.attenuation, glm::dvec3(1, distance, distance * distance));
    return placed.type == LightType::Directional ? 1 : 1 / std::clamp(divisor, 1e-6, 1e36);
}

Light withType(const Light& light, LightType type, const View& view, const Bounds& subject)
{
    if (type == light.type) {
        return light;
    }
    Light placed = inWorld(light, view);
    const double brightness = light.intensity * shareAtModel(placed, subject);
    placed.direction = headingOf(placed, subject);
    if (light.type == LightType::Directional) {
        standOnAxis(placed, subject);
    }
    placed.type = type;
    if (light.type == LightType::Directional || type == LightType::Directional) {
        constexpr int digits = 4;
        placed.intensity = roundToDigits(std::min(brightness / shareAtModel(placed, subject), 1e18), digits);
    }
    return placedAt(placed, placed.position, placed.direction, view, subject);
}

Light newLight(LightType type, std::span<const Light> others, const View& view, const Bounds& subject)
{
    const auto crowdingOf = [&](const glm::dvec3& heading) {
        double nearest = std::cos(glm::radians(25.0)); // Any side that is freer than this will do.
        for (const Light& other : others) {
            nearest = std::max(nearest, glm::dot(heading, headingOf(inWorld(other, view), subject)));
        }
        return nearest;
    };
    // A spiral over the upper half of a sphere, which starts above and to the right of the model's front.
    std::vector<glm::dvec3> headings;
    for (std::size_t step = 0; step < 2 * maxLights; ++step) {
        const double turn = 0.45 + 2 * std::numbers::pi * static_cast<double>(step) / std::numbers::phi;
        const double height = 0.1 + 0.8 * std::fmod(0.55 + static_cast<double>(step) * std::numbers::sqrt2, 1.0);
        const double across = std::sqrt(1 - height * height);
        headings.emplace_back(-across * std::sin(turn), -height, -across * std::cos(turn));
    }
    const glm::dvec3 heading = std::ranges::min(headings, {}, crowdingOf);
    const Light sun = placedAt({.intensity = 0.5, .innerAngle = 8, .outerAngle = 12},
                               subject.centre() - heading * 2.7 * subject.radius(), heading, view, subject);
    return withType(sun, type, view, subject);
}

Light withHighlightAt(const Light& light, const glm::dvec3& position, const glm::dvec3& normal, const View& view,
                      const Shading& shading, const Bounds& subject)
{
    const Light placed = inWorld(light, view);
    const glm::dvec3 toEye = shading.viewer == Viewer::Infinite ? view.axes()[2] : unitOrNone(view.position - position);
    const glm::dvec3 toLight = glm::reflect(-toEye, normal);
    const glm::dvec3 anchor = light.type == LightType::Directional ? subject.centre() : position;
    const double distance = std::max(glm::distance(placed.position, anchor), subject.radius() / 10);
    return placedAt(light, anchor + toLight * distance, -toLight, view, subject);
}

} // namespace burnish
