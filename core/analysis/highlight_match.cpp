#include "core/analysis/highlight_match.h"

#include "core/analysis/trial_picture.h"
#include "core/base/progress.h"
#include "core/base/text.h"

#include <numbers>

namespace burnish {
namespace {

/// One pane, which shows each lobe in white, and so faintly that no sum of them is clipped.
Stage bareLobesOf(const Stage& stage, const Pane& pane)
{
    Stage bare = stage.seenIn(pane);
    bare.scene.term = Term::Specular;
    bare.scene.background = Color(0);
    bare.scene.panes = {
        {{.model = pane.model, .viewer = pane.viewer, .cull = pane.cull, .shininessScale = pane.shininessScale},
         pane.convention}};
    for (std::size_t index = 0; index < bare.materials.size(); ++index) {
        Material& material = bare.materials.edit(index);
        const bool isBlack = material.specular == Color(0) && material.specularSource == ColorSource::Material;
        material.specular = Color(isBlack || material.specularIntensity == 0 ? 0 : 1);
        material.specularIntensity = 1;
        material.specularSource = ColorSource::Material;
    }
    const auto strengthOf = [](const Light& light) {
        return light.intensity * glm::length(light.specular.value_or(light.color));
    };
    double total = std::numeric_limits<double>::min();
    for (const Light* light : bare.shiningLights()) {
        total += strengthOf(*light);
    }
    for (Light& light : bare.scene.lights) {
        light.intensity = strengthOf(light) / total;
        light.specular = Color(1);
        light.attenuation = {1, 0, 0};
    }
    return bare;
}

/// A coarse scan finds the right valley, and a golden-section search its floor.
double lowestPointOf(const std::function<double(double)>& height, int from, int to)
{
    std::pair best(height(from), from);
    for (int at = from + 1; at <= to; ++at) {
        best = std::min(best, {height(at), at});
    }
    double outer = best.second - 1;
    double far = best.second + 1;
    double inner = far + (outer - far) / std::numbers::phi;
    double innerHeight = height(inner);
    while (std::abs(far - outer) > 0.004) {
        const double tried = outer + (far - outer) / std::numbers::phi;
        if (const double triedHeight = height(tried); triedHeight < innerHeight) {
            outer = std::exchange(inner, tried);
            innerHeight = triedHeight;
        } else {
            far = std::exchange(outer, tried);
        }
    }
    return inner;
}

} // namespace

std::optional<HighlightMatch> matchHighlight(Renderer& renderer, const Stage& stage, std::size_t other, QSize paneSize,
                                             Progress& progress)
{
    const QSize size = paneSize.scaled(640, 640, Qt::KeepAspectRatio).expandedTo({1, 1});
    const Pane& first = stage.scene.panes.front();
    const QImage wanted = trialPicture(renderer, bareLobesOf(stage, first), size);
    QImage black(size, wanted.format());
    black.fill(Qt::black);
    if (squaredGap(wanted, black) == 0) {
        return std::nullopt;
    }
    Stage tried = bareLobesOf(stage, stage.scene.panes.at(other));
    constexpr double usualTrials = 32;
    double trials = 0;
    const auto gapAt = [&](double octaves) {
        progress.advance(++trials / usualTrials);
        tried.scene.panes.front().shininessScale = first.shininessScale * std::exp2(octaves);
        return squaredGap(wanted, trialPicture(renderer, tried, size));
    };
    const double scale = first.shininessScale * std::exp2(lowestPointOf(gapAt, -7, 7));
    const Range legal = findField<Pane>("shininess_scale")->legal;
    HighlightMatch match{roundToDigits(std::clamp(scale, legal.min, std::min(legal.max, 1e300)), 3)};

    const QImage reference = trialPicture(renderer, stage.seenIn(first), paneSize);
    tried = stage.seenIn(stage.scene.panes[other]);
    match.before = heatMapOf(reference, trialPicture(renderer, tried, paneSize)).difference;
    tried.scene.panes.front().shininessScale = match.scale;
    match.after = heatMapOf(reference, trialPicture(renderer, tried, paneSize)).difference;
    return match;
}

} // namespace burnish
