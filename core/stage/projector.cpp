#include "core/stage/projector.h"

#include <glm/trigonometric.hpp>

namespace burnish {

Ray Projector::rayAt(QPointF point) const
{
    const glm::dvec3 aside = m_axes * glm::dvec3(offsetOf(point), 0);
    if (m_view.projection == Projection::Orthographic) {
        return {m_view.position + aside * m_view.height, -m_axes[2]};
    }
    return {m_view.position, aside * 2.0 * std::tan(glm::radians(m_view.fov) / 2) - m_axes[2]};
}

glm::dvec2 Projector::offsetOf(QPointF point) const
{
    return glm::dvec2(point.x() - m_pane.width() / 2, m_pane.height() / 2 - point.y()) / m_pane.height();
}

double Projector::unitAt(const glm::dvec3& world) const
{
    const double depth = std::max(depthOf(world), nearestDepth());
    const bool isFlat = m_view.projection == Projection::Orthographic;
    return (isFlat ? m_view.height : 2 * depth * std::tan(glm::radians(m_view.fov) / 2)) / m_pane.height();
}

QPointF Projector::project(const glm::dvec3& world) const
{
    const glm::dvec3 seen = (world - m_view.position) * m_axes / unitAt(world);
    return {m_pane.width() / 2 + seen.x, m_pane.height() / 2 - seen.y};
}

std::optional<QLineF> Projector::project(glm::dvec3 from, glm::dvec3 to) const
{
    const double first = depthOf(from) - nearestDepth();
    const double second = depthOf(to) - nearestDepth();
    if (m_view.projection == Projection::Perspective && (first < 0 || second < 0)) {
        if (first < 0 && second < 0) {
            return std::nullopt;
        }
        const glm::dvec3 crossing = glm::mix(from, to, first / (first - second));
        (first < 0 ? from : to) = crossing;
    }
    return QLineF(project(from), project(to));
}

double Projector::nearestDepth() const
{
    return std::max(1e-12, glm::distance(m_view.position, m_view.target) / 50);
}

} // namespace burnish
