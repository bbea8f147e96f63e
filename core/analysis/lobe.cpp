#include "core/analysis/lobe.h"

#include "core/base/text.h"
#include "core/lighting/inputs.h"

#include <glm/trigonometric.hpp>

namespace burnish {

double Lobe::toward(double angle) const
{
    const auto directionAt = [](double degrees) {
        return glm::vec3(std::sin(glm::radians(degrees)), 0, std::cos(glm::radians(degrees)));
    };
    const equation::Surface surface = equation::surfaceOf({.specular = Color(1), .shininess = shininess}, shading);
    return equation::highlight(equation::switchesOf(shading), surface, {0, 0, 1}, directionAt(-lightAngle),
                               directionAt(angle))
        .x;
}

std::optional<double> Lobe::halfWidth() const
{
    const double half = offMirror(0) / 2;
    Range bracket{0, 90 + lightAngle};
    if (shininess * shading.shininessScale <= 0 || half == 0 || offMirror(bracket.max) > half) {
        return std::nullopt;
    }
    for (int step = 0; step < 40; ++step) {
        const double middle = (bracket.min + bracket.max) / 2;
        (offMirror(middle) > half ? bracket.min : bracket.max) = middle;
    }
    return bracket.min;
}

QByteArray lobesAsCsv(const QString& angleName, const std::vector<NamedLobe>& lobes,
                      double (Lobe::*strength)(double) const, const Range& angles)
{
    constexpr int steps = 720;
    constexpr int digits = 6;
    QString text = angleName;
    for (const NamedLobe& named : lobes) {
        text += ",\"" + QString(named.name).replace('"', "\"\"") + '"';
    }
    for (int step = 0; step <= steps; ++step) {
        const double angle = roundToDigits(angles.min + (angles.max - angles.min) * step / steps, digits);
        text += '\n' + formatNumber(angle);
        for (const NamedLobe& named : lobes) {
            text += ',' + formatNumber(roundToDigits((named.lobe.*strength)(angle), digits));
        }
    }
    return text.toUtf8() + '\n';
}

} // namespace burnish
