#include "core/scene/camera_motion.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cmath>

namespace burnish {

View orbited(View view, const glm::dvec2& angles)
{
    const double steepest = glm::radians(89.5);
    const glm::dmat3 axes = view.axes();
    const glm::dvec3 pole = glm::length(view.up) > 0 ? glm::normalize(view.up) : axes[1];
    const double elevation = std::asin(std::clamp(glm::dot(axes[2], pole), -1.0, 1.0));
    const double rise = std::clamp(elevation + angles.y, -steepest, steepest) - elevation;
    const glm::dquat turn = glm::angleAxis(angles.x, pole) * glm::angleAxis(-rise, axes[0]);
    view.position = view.target + turn * (view.position - view.target);
    return view;
}

View panned(View view, const glm::dvec2& shift)
{
    const glm::dvec3 offset = view.axes() * glm::dvec3(shift * view.heightAtTarget(), 0);
    view.position += offset;
    view.target += offset;
    return view;
}

View zoomed(View view, double factor, const Bounds& subject)
{
    const auto limited = [&](double length) {
        return std::clamp(length, subject.radius() / 1e3, subject.radius() * 1e3);
    };
    if (view.projection == Projection::Perspective) {
        view.position = view.target + view.axes()[2] * limited(glm::distance(view.position, view.target) / factor);
        view.height = view.heightAtTarget(); // A switch to orthographic then keeps the size.
    } else {
        view.height = limited(view.height / factor);
    }
    return view;
}

View zoomedToward(const View& view, double factor, const glm::dvec2& offset, const Bounds& subject)
{
    const View nearer = zoomed(view, factor, subject);
    return panned(nearer, offset * (view.heightAtTarget() / nearer.heightAtTarget() - 1));
}

View centredOn(View view, const glm::dvec3& point)
{
    const glm::dvec3 backward = view.axes()[2];
    view.position = point + backward * glm::dot(view.position - point, backward);
    view.target = point;
    return view;
}

CameraPose carried(CameraPose pose, const Bounds& from, const Bounds& to)
{
    if (from == to) {
        return pose;
    }
    const double scale = to.radius() / from.radius();
    for (std::optional<glm::dvec3>* point : {&pose.position, &pose.target}) {
        if (point->has_value()) {
            *point = to.centre() + (point->value() - from.centre()) * scale;
        }
    }
    if (pose.height) {
        *pose.height *= scale;
    }
    return pose;
}

} // namespace burnish
