#include "ui/panels/probe/probe_diagram.h"

#include "core/scene/scene.h"
#include "ui/common/label_placer.h"
#include "ui/common/look.h"
#include "ui/viewport/light_markers.h"

#include <QPainter>

namespace burnish {

std::vector<NamedVector> vectorsAt(const PaneProbe& pane, const LightProbe* light)
{
    std::vector<NamedVector> vectors{{"N", pane.normal, QColor(0x8fd18a)}, {"V", pane.toEye, Qt::white}};
    if (light != nullptr) {
        vectors.push_back({"L", light->toLight, QColor(0xffd966)});
        vectors.push_back({"R", glm::reflect(-light->toLight, pane.normal), QColor(0xff9a6b)});
        vectors.push_back({"H", equation::unitOrZero(light->toLight + pane.toEye), QColor(0x7fc4ff)});
    }
    return vectors;
}

ProbeDiagram::ProbeDiagram()
{
    setObjectName("probeDiagram");
    setAccessibleName(tr("The vectors from the side"));
    setToolTip(tr("Each vector is at its true angle from N. V and H may also lean out of this plane."));
}

void ProbeDiagram::setVectors(std::vector<NamedVector> vectors)
{
    m_vectors = std::move(vectors);
    update();
}

double sideOnAngle(const std::vector<NamedVector>& vectors, const QString& name)
{
    const auto directionOf = [&](const QString& wanted) {
        const auto found = std::ranges::find(vectors, wanted, &NamedVector::name);
        return found == vectors.end() ? glm::dvec3(0) : found->direction;
    };
    const glm::dvec3 normal = directionOf("N");
    const glm::dvec3 lightSide = directionOf("L") - normal * glm::dot(normal, directionOf("L"));
    const double degrees = glm::degrees(std::acos(std::clamp(glm::dot(normal, directionOf(name)), -1.0, 1.0)));
    return glm::dot(lightSide, directionOf(name)) > 0 ? -degrees : degrees;
}

void ProbeDiagram::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(),
                     toQColor(Scene().background)); // The vectors have the colours that they have in the viewport.
    const double margin = fontMetrics().height() + 4;
    const double length = std::max(1.0, std::min(width() / 2.0 - margin, 0.75 * height() - margin));
    const QPointF foot(width() / 2.0, std::min(0.75 * height(), (height() + length) / 2));
    painter.fillRect(QRectF(0, foot.y(), width(), height() - foot.y()), QColor(255, 255, 255, 22));
    LabelPlacer labels(painter, rect());
    for (const NamedVector& vector : m_vectors) {
        const double angle = glm::radians(sideOnAngle(m_vectors, vector.name));
        const QPointF along(std::sin(angle), -std::cos(angle));
        painter.setPen(QPen(vector.color, 1.5));
        painter.drawLines(arrowAlong({foot, foot + along * length}));
        labels.draw(foot + along * (length + margin / 2), Qt::AlignCenter, vector.name, QPointF(angle < 0 ? -4 : 4, 0));
    }
}

} // namespace burnish
