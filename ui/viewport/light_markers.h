#pragma once

#include "core/scene/light.h"
#include "core/stage/projector.h"

class QPainter;

namespace burnish {

inline constexpr double markerRadius = 11;

/// Draws lights over a pane, in that pane's coordinates.
class LightMarkers {
public:
    /// `subject` is the model's box in the world.
    LightMarkers(const Projector& projector, const Bounds& subject) : m_projector(projector), m_subject(subject) {}

    /// A light that is out of view has its marker at the pane's edge.
    QPointF placeOf(const Light& light) const;

    /// Whether the light's marker would lie on both the model's box and the sphere about that.
    bool coversModel(const Light& light) const;

    void draw(QPainter& painter, const Light& light, bool isSelected) const;

    /// All that `draw` can touch.
    QRectF boundsOf(const Light& light) const;

private:
    QList<QLineF> guidesOf(const Light& light) const;
    void addCircle(QList<QLineF>& lines, const glm::dvec3& centre, const glm::dvec3& axis, double radius,
                   const glm::dvec3* apex = nullptr) const;

    Projector m_projector;
    Bounds m_subject;
};

/// Draws `lines` so that they show on any colour.
void drawGuides(QPainter& painter, const QList<QLineF>& lines, const QColor& color, double width = 1);

/// `line`, with a head at its end.
QList<QLineF> arrowAlong(const QLineF& line);

} // namespace burnish
