#include "core/scene/camera.h"

#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include <cmath>

namespace burnish {
namespace {

constexpr double framingMargin = 1.06;

/// A little to the right and above, so that a box shows three sides. In the camera's axes for a view from the front.
const glm::dvec3 defaultBearing{0.3, 0.25, 1};

glm::dvec3 unitOr(const glm::dvec3& vector, const glm::dvec3& fallback)
{
    const double length = glm::length(vector);
    return length > 0 && std::isfinite(length) ? vector / length : fallback;
}

/// The axes of a camera that looks at the front: from +z where y is up, and from −y where z is.
glm::dmat3 frontAxes(const glm::dvec3& up)
{
    const glm::dvec3 upward = unitOr(up, {0, 1, 0});
    const glm::dvec3 backward = unitOr(glm::cross({1, 0, 0}, upward), {0, 0, 1});
    return {glm::cross(upward, backward), upward, backward};
}

FieldState fovRule(const Camera& camera, const FieldContext& /*around*/)
{
    return idleIf(camera.projection != Projection::Perspective, tr("An orthographic camera has no field of view."));
}

FieldState heightRule(const Camera& camera, const FieldContext& /*around*/)
{
    return idleIf(camera.projection != Projection::Orthographic, tr("Only an orthographic camera has a height."));
}

} // namespace

template <>
const std::vector<Field<Camera>>& fieldsOf<Camera>()
{
    using C = Camera;
    static const QString placement = tr("Placement");
    static const QString lens = tr("Lens");
    static const std::vector<Field<C>> fields{
        bindField<C>(&C::position, {.key = "position",
                                    .label = tr("Position"),
                                    .group = placement,
                                    .help = tr("Where the eye is."),
                                    .kind = FieldKind::Vector,
                                    .slider = {-8, 8},
                                    .isLength = true,
                                    .parts = axisLabels(tr("Position"))}),
        bindField<C>(&C::target, {.key = "target",
                                  .label = tr("Target"),
                                  .group = placement,
                                  .help = tr("The point that the camera looks at and orbits."),
                                  .kind = FieldKind::Vector,
                                  .slider = {-2, 2},
                                  .isLength = true,
                                  .parts = axisLabels(tr("Target"))}),
        bindField<C>(&C::up, {.key = "up",
                              .label = tr("Up"),
                              .group = placement,
                              .help = tr("The direction that is upward in the picture."),
                              .kind = FieldKind::Vector,
                              .slider = {-1, 1},
                              .parts = axisLabels(tr("Up"))}),
        bindField<C>(&C::projection,
                     {.key = "projection",
                      .label = tr("Projection"),
                      .group = lens,
                      .help = tr("An orthographic camera draws near and far things at one size."),
                      .choices = {{"perspective", tr("Perspective")}, {"orthographic", tr("Orthographic")}}}),
        bindField<C>(&C::fov,
                     {.key = "fov",
                      .label = tr("Field of view"),
                      .group = lens,
                      .help = tr("The angle from the picture's bottom to its top."),
                      .legal = {0.01, 179},
                      .slider = {5, 120},
                      .unit = "°"},
                     fovRule),
        bindField<C>(&C::height,
                     {.key = "height",
                      .label = tr("Height"),
                      .group = lens,
                      .help = tr("The height of an orthographic picture, in world units."),
                      .legal = {.min = 1e-12},
                      .slider = {0.1, 10},
                      .logarithmic = true,
                      .isLength = true},
                     heightRule),
    };
    return fields;
}

glm::dmat3 View::axes() const
{
    const glm::dvec3 backward = unitOr(position - target, {0, 0, 1});
    const glm::dvec3 anyRight = unitOr(glm::cross(backward, glm::cross({1, 0, 0}, backward)), {0, 0, -1});
    const glm::dvec3 across = glm::cross(unitOr(up, {0, 1, 0}), backward);
    const glm::dvec3 right = glm::length(across) > 1e-9 ? glm::normalize(across) : anyRight;
    return {right, glm::cross(backward, right), backward};
}

glm::dmat4 View::worldToView() const
{
    const glm::dmat3 rotation = glm::transpose(axes());
    glm::dmat4 matrix(rotation);
    matrix[3] = glm::dvec4(-(rotation * position), 1);
    return matrix;
}

double View::heightAtTarget() const
{
    return projection == Projection::Orthographic
               ? height
               : 2 * glm::distance(position, target) * std::tan(glm::radians(fov) / 2);
}

View resolveCamera(const Camera& camera, const Bounds& subject, double aspect)
{
    View view{.target = camera.target.value_or(subject.centre()),
              .up = camera.up,
              .projection = camera.projection,
              .fov = camera.fov};
    view.position = camera.position.value_or(view.target + frontAxes(camera.up) * defaultBearing * subject.radius());
    const View fitting = framed(view, subject, aspect);
    view.position = camera.position.value_or(fitting.position);
    view.height = camera.height.value_or(fitting.height);
    return view;
}

View framed(View view, const Bounds& subject, double aspect)
{
    const glm::dmat3 axes = view.axes();
    const double slope = std::tan(glm::radians(view.fov) / 2);
    double distance = 1.5 * subject.radius();
    view.height = 0.1 * subject.radius();
    for (const glm::dvec3& corner : subject.corners()) {
        const glm::dvec3 offset = (corner - view.target) * axes;
        const double halfHeight = framingMargin * std::max(std::abs(offset.y), std::abs(offset.x) / aspect);
        distance = std::max(distance, offset.z + halfHeight / slope);
        view.height = std::max(view.height, 2 * halfHeight);
    }
    view.position = view.target + axes[2] * distance;
    return view;
}

} // namespace burnish
