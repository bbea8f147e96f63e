#pragma once

#include "core/base/bounds.h"
#include "core/scene/field.h"

#include <glm/mat4x4.hpp>

namespace burnish {

enum class Projection { Perspective, Orthographic };

/// The part of a camera that the mouse moves. What is null is chosen to frame the model.
struct CameraPose {
    std::optional<glm::dvec3> position;
    std::optional<glm::dvec3> target;
    glm::dvec3 up{0, 1, 0};
    std::optional<double> height; ///< Of an orthographic picture, in world units.

    bool operator==(const CameraPose&) const = default;
};

struct Camera : CameraPose {
    Projection projection = Projection::Perspective;
    double fov = 35; ///< Vertical, in degrees.
    UnknownKeys unknown;

    bool operator==(const Camera&) const = default;
};

template <>
const std::vector<Field<Camera>>& fieldsOf<Camera>();

/// A camera with nothing left open.
struct View {
    glm::dvec3 position{0};
    glm::dvec3 target{0};
    glm::dvec3 up{0};
    double height = 1;
    Projection projection = Projection::Perspective;
    double fov = 0;

    /// Columns: right, up and backward. They are orthonormal even where `up` or the line of sight is degenerate.
    glm::dmat3 axes() const;
    glm::dmat4 worldToView() const;

    /// The height of the picture at the target, in world units.
    double heightAtTarget() const;

    bool operator==(const View&) const = default;

    CameraPose pose() const { return {position, target, up, height}; }
};

/// Fills in what `camera` leaves open so that `subject` fits a picture of `aspect`, its width over its height.
View resolveCamera(const Camera& camera, const Bounds& subject, double aspect);

/// `view`, moved along its line of sight so that `subject` just fits.
View framed(View view, const Bounds& subject, double aspect);

} // namespace burnish
