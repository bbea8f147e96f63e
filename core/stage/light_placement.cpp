#include "core/stage/light_placement.h"

#include "core/base/text.h"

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
        const glm::dvec3 aim =
            placed.position +
            placed.direction * std::max(subject.radius() / 2, glm::dot(centre - placed.position, placed.direction));
        const glm::dvec3 position =
            ray.at(std::max(projector.depthOf(placed.position), projector.depthOf(view.target) / 4));
        return placedAt(light, position, light.type == LightType::Spot ? unitOrNone(aim - position) : placed.direction,
                        view, subject);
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
