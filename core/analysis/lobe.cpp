#include "core/analysis/lobe.h"

#include "core/base/text.h"
#include "core/lighting/inputs.h"
#include "core/render/renderer.h"

#include <glm/trigonometric.hpp>

#include <numbers>

namespace burnish {

namespace {

glm::dvec3 leaningBy(double degrees)
{
    return {std::sin(glm::radians(degrees)), 0, std::cos(glm::radians(degrees))};
}

// The samples lie on rings about R, which are closest together near R, where a lobe changes fastest.
constexpr int ringCount = 361;
constexpr int samplesPerRing = 72;

double interpolatedSample(const Lobe& lobe, const glm::dvec3& toEye)
{
    const glm::dvec2 aside(glm::dot(toEye, lobe.aboutMirror(90, 0)), toEye.y);
    const double angle = std::atan2(glm::length(aside), glm::dot(toEye, lobe.aboutMirror(0, 0)));
    const double ring = std::min(std::sqrt(angle / std::numbers::pi), 0.999999) * (ringCount - 1);
    const double step = (1 + std::atan2(aside.y, aside.x) / (2 * std::numbers::pi)) * samplesPerRing;
    const auto onRing = [&](int index) {
        const auto at = [&](int place) {
            return double{lobe.samples->at(index * samplesPerRing + place % samplesPerRing)};
        };
        return std::lerp(at(static_cast<int>(step)), at(static_cast<int>(step) + 1), glm::fract(step));
    };
    return std::lerp(onRing(static_cast<int>(ring)), onRing(static_cast<int>(ring) + 1), glm::fract(ring));
}

} // namespace

Lobe sampleLobe(Renderer& renderer, const Stage& stage, Lobe lobe)
{
    std::vector<ShadeArguments> arguments;
    for (int ring = 0; ring < ringCount; ++ring) {
        for (int step = 0; step < samplesPerRing; ++step) {
            arguments.push_back(
                {.normal = {0, 0, 1},
                 .toLight = leaningBy(-lobe.lightAngle),
                 .toEye = lobe.aboutMirror(180 * std::pow(ring / (ringCount - 1.0), 2), 360.0 * step / samplesPerRing),
                 .specular = glm::vec3(equation::bounded(lobe.intensity)),
                 .shininess = equation::bounded(lobe.shininess * lobe.shading.shininessScale)});
        }
    }
    std::vector<float> samples;
    for (const glm::vec3& shade : renderer.shade(stage, lobe.shading, arguments)) {
        samples.push_back(std::max((shade.r + shade.g + shade.b) / 3, 0.0F));
    }
    lobe.samples = samples.empty() ? nullptr : std::make_shared<const std::vector<float>>(std::move(samples));
    return lobe;
}

double Lobe::along(const glm::dvec3& toEye) const
{
    if (samples) {
        return interpolatedSample(*this, toEye);
    }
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
