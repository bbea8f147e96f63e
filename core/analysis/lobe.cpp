#include "core/analysis/lobe.h"

#include "core/base/text.h"
#include "core/lighting/inputs.h"

#include <glm/trigonometric.hpp>

namespace burnish {

namespace {

glm::dvec3 leaningBy(double degrees)
{
    return {std::sin(glm::radians(degrees)), 0, std::cos(glm::radians(degrees))};
}

} // namespace

double Lobe::along(const glm::dvec3& toEye) const
{
    const equation::Surface surface = equation::surfaceOf({.specular = Color(1), .shininess = shininess}, shading);
    return equation::bounded(intensity) *
           static_cast<double>(
               equation::highlight(equation::switchesOf(shading), surface, {0, 0, 1}, leaningBy(-lightAngle), toEye).x);
}

glm::dvec3 Lobe::aboutMirror(double angle, double turn) const
{
    const glm::dvec3 aside =
        leaningBy(lightAngle - 90) * std::cos(glm::radians(turn)) + glm::dvec3(0, std::sin(glm::radians(turn)), 0);
    return leaningBy(lightAngle) * std::cos(glm::radians(angle)) + aside * std::sin(glm::radians(angle));
}

double Lobe::toward(double angle) const
{
    return along(leaningBy(angle));
}

std::optional<double> Lobe::halfWidth(double turn) const
{
    const auto strengthAt = [&](double angle) { return along(aboutMirror(angle, turn)); };
    const double half = strengthAt(0) / 2;
    Range bracket{0, 90 + lightAngle * std::cos(glm::radians(turn))};
    if (shading.exponentOf(shininess) <= 0 || half == 0 || strengthAt(bracket.max) > half) {
        return std::nullopt;
    }
    for (int step = 0; step < 40; ++step) {
        const double middle = (bracket.min + bracket.max) / 2;
        (strengthAt(middle) > half ? bracket.min : bracket.max) = middle;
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
