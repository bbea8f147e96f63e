#include "core/render/draw/shadow_view.h"

#include "core/lighting/inputs.h"
#include "core/scene/camera.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// The box that `points` fill, after each has been mapped.
template <class Map>
Bounds boundsOf(const std::array<glm::dvec3, 8>& points, Map map)
{
    Bounds bounds{map(points.front()), map(points.front())};
    for (const glm::dvec3& point : points) {
        bounds.include(map(point));
    }
    return bounds;
}

} // namespace

ShadowView::ShadowView(const Light& light, const Bounds& bounds, const glm::dmat4& viewToWorld)
{
    const equation::GpuLight own = equation::gpuLightOf(light, glm::dmat4(1), false);
    if (!light.shadow || (light.type == LightType::Directional && own.direction == glm::vec3(0))) {
        return;
    }
    const glm::dmat4 toWorld = light.space == LightSpace::World ? glm::dmat4(1) : viewToWorld;
    const double radius = bounds.radius();
    const double farOff = equation::inputLimit();
    const glm::dvec3 position =
        glm::dvec3(toWorld * glm::dvec4(glm::clamp(light.position, -farOff, farOff), 1)) - bounds.centre();
    const double distance = glm::length(position);

    // The margin leaves room for a point that is lifted off its surface.
    const glm::dvec3 half = bounds.size() / 2.0 + 0.02 * radius;
    const std::array corners = Bounds{-half, half}.corners();
    const bool isParallel = light.type == LightType::Directional || distance > 1e5 * radius;
    const glm::dvec3 forward =
        light.type == LightType::Directional ? glm::dmat3(toWorld) * glm::dvec3(own.direction) : -position;
    const glm::dvec3 eye = isParallel ? glm::dvec3(0) : position;
    const glm::dmat4 toLight =
        glm::translate(glm::dmat4(glm::transpose(View{.target = forward, .up = {0, 1, 0}}.axes())), -eye);
    const Bounds seen = boundsOf(corners, [&](const glm::dvec3& corner) {
        const glm::dvec3 point = toLight * glm::dvec4(corner, 1);
        return glm::dvec3(glm::dvec2(point) / (isParallel ? 1 : -point.z), -point.z);
    });

    kind = OneMap;
    width = std::max(seen.size().x, seen.size().y);
    const auto [low, high] = seen;
    if (isParallel) {
        fromCentre = glm::ortho(low.x, high.x, low.y, high.y, low.z, high.z) * toLight;
    } else if (low.z > 0.01 * radius && width < 2) {
        fromCentre =
            glm::frustum(low.x * low.z, high.x * low.z, low.y * low.z, high.y * low.z, low.z, high.z) * toLight;
        fromCentre /= distance; // A w near 1 stays within a float at any scale.
        width *= distance;
    } else {
        const double nearest = 1e-3;
        const double farthest = distance / radius + 1.1;
        kind = Cube;
        fromCentre = glm::translate(glm::scale(glm::dmat4(1), glm::dvec3(1 / radius)), -position);
        cubeDepth = glm::dvec2(farthest + nearest, -2 * farthest * nearest) / (farthest - nearest);
        width = 2 * radius;
    }
}

glm::dmat4 ShadowView::toClip(int map) const
{
    if (kind != Cube) {
        return fromCentre;
    }
    const int axis = map / 2;
    const double sign = map % 2 == 0 ? 1 : -1;
    glm::dmat4 face(0);
    face[(axis + 1) % 3].x = 1;
    face[(axis + 2) % 3].y = 1;
    face[axis] = {0, 0, sign * cubeDepth.x, sign};
    face[3].z = cubeDepth.y;
    return face * fromCentre;
}

} // namespace burnish
