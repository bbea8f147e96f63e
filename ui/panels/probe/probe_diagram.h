#pragma once

#include "core/analysis/probe.h"

#include <QWidget>

namespace burnish {

/// One of the unit vectors of the equation, in the world.
struct NamedVector {
    QString name;
    glm::dvec3 direction;
    QColor color;
};

/// N and V at the probed point, and with a light also L, R and H.
std::vector<NamedVector> vectorsAt(const PaneProbe& pane, const LightProbe* light);

/// The angle of one of them from N, in degrees, and negative on the light's side.
double sideOnAngle(const std::vector<NamedVector>& vectors, const QString& name);

/// Shows those from the side, with the light on the left. Each is at its true angle from N.
class ProbeDiagram : public QWidget {
    Q_OBJECT

public:
    ProbeDiagram();

    void setVectors(std::vector<NamedVector> vectors);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<NamedVector> m_vectors;
};

} // namespace burnish
