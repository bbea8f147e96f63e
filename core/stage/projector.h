#pragma once

#include "core/mesh/triangle_finder.h"
#include "core/scene/camera.h"

#include <QLineF>
#include <QSizeF>

namespace burnish {

/// Goes between the world and the points of a pane, which count from its top left.
class Projector {
public:
    Projector(const View& view, QSizeF pane) : m_view(view), m_axes(view.axes()), m_pane(pane) {}

    const View& view() const { return m_view; }
    QSizeF pane() const { return m_pane; }

    /// The ray's direction advances one unit of depth.
    Ray rayAt(QPointF point) const;

    /// How far right of and above the centre a point is, in picture heights.
    glm::dvec2 offsetOf(QPointF point) const;

    /// How far in front of the eye a point is.
    double depthOf(const glm::dvec3& world) const { return glm::dot(m_view.position - world, m_axes[2]); }

    /// The length in the world of one unit of the pane, at the depth of a point.
    double unitAt(const glm::dvec3& world) const;

    /// A point behind the eye lands far outside the pane, on its own side.
    QPointF project(const glm::dvec3& world) const;

    /// The part of a line that is in front of the eye, if any.
    std::optional<QLineF> project(glm::dvec3 from, glm::dvec3 to) const;

private:
    double nearestDepth() const;

    View m_view;
    glm::dmat3 m_axes;
    QSizeF m_pane;
};

} // namespace burnish
