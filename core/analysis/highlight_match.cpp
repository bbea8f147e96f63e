#include "core/analysis/highlight_match.h"

#include "core/analysis/material_fit.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/stage/light_placement.h"

#include <numbers>

namespace burnish {
namespace {

/// One pane that shows the bare lobes in white, and nothing else.
Stage bareLobesOf(const Stage& stage, const Pane& pane)
{
    Stage bare = stage.seenIn(pane);
    bare.scene.term = Term::Specular;
    bare.scene.wireframe = false;
    bare.scene.background = Color(0);
    std::ranges::for_each(bare.scene.lights, [](Light& light) { light.shadow = false; });
    static_cast<Shading&>(bare.scene.panes.front()) = {.model = pane.model,
                                                       .viewer = pane.viewer,
                                                       .cull = pane.cull,
                                                       .shininessScale = pane.shininessScale,
                                                       .shininessMin = pane.shininessMin,
                                                       .shininessMax = pane.shininessMax,
                                                       .shader = pane.shader};
    for (std::size_t index = 0; index < bare.materials.size(); ++index) {
        Material& material = bare.materials.edit(index);
        material.specular = Color(hasHighlight(material) && !pane.headlight ? 1 : 0);
        material.specularIntensity = 1;
        material.specularSource = ColorSource::Material;
    }
    return bare;
}

Stage litBy(Stage stage, Light light)
{
    light.enabled = true;
    stage.scene.lights = {std::move(light)};
    stage.soloLight.reset();
    return stage;
}

/// How many pixels of a grey trial picture have each level.
std::array<double, 256> histogramOf(const QImage& picture)
{
    std::array<double, 256> counts{};
    const std::span bytes(picture.constBits(), picture.sizeInBytes());
    for (std::size_t at = 0; at < bytes.size(); at += 4) {
        ++counts.at(bytes[at]);
    }
    return counts;
}

int peakOf(const std::array<double, 256>& histogram)
{
    int level = 255;
    while (level > 0 && histogram.at(level) == 0) {
        --level;
    }
    return level;
}

/// The edge is a little soft, so that the width changes smoothly with the exponent.
double widthAtHalf(const std::array<double, 256>& histogram, int peak)
{
    double area = 0;
    for (int level = 0; level < std::ssize(histogram); ++level) {
        area += histogram.at(level) * std::clamp(0.5 + 8 * (static_cast<double>(level) / peak - 0.5), 0.0, 1.0);
    }
    return 2 * std::sqrt(area / std::numbers::pi);
}

/// The light whose highlight is the brightest in `bare`, made white and of strength 1 at any distance.
std::optional<Light> mainLightOf(Renderer& renderer, const Stage& bare, QSize size, const Progress& progress)
{
    const View view = bare.view(static_cast<double>(size.width()) / size.height());
    std::optional<Light> main;
    double brightest = 0;
    for (const Light* light : bare.shiningLights()) {
        progress.checkpoint();
        const double strength = withType(*light, LightType::Directional, view, bare.worldBounds()).intensity *
                                glm::length(light->specular.value_or(light->color));
        Light plain = *light;
        plain.intensity = 1;
        plain.specular = Color(1);
        plain.attenuation = {1, 0, 0};
        const double brightness = strength * peakOf(histogramOf(trialPicture(renderer, litBy(bare, plain), size)));
        if (brightness > brightest) {
            brightest = brightness;
            main = plain;
        }
    }
    return main;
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
                                             const Progress& progress)
{
    const QSize size = paneSize.scaled(640, 640, Qt::KeepAspectRatio).expandedTo({1, 1});
    const Pane& first = stage.scene.panes.front();
    const Stage reference = bareLobesOf(stage, first);
    const std::optional<Light> light = mainLightOf(renderer, reference, size, progress);
    if (!light) {
        return std::nullopt;
    }
    const std::array wanted = histogramOf(trialPicture(renderer, litBy(reference, *light), size));
    const int peak = peakOf(wanted);
    const double enlargement = static_cast<double>(paneSize.height()) / size.height();
    Stage tried = litBy(bareLobesOf(stage, stage.scene.panes.at(other)), *light);
    constexpr double usualTrials = 34;
    double trials = 0;
    const auto widthAt = [&](double scale) {
        progress.advance(++trials / usualTrials);
        tried.scene.panes.front().shininessScale = scale;
        return enlargement * widthAtHalf(histogramOf(trialPicture(renderer, tried, size)), peak);
    };

    HighlightMatch match{.wantedWidth = enlargement * widthAtHalf(wanted, peak),
                         .widthBefore = widthAt(stage.scene.panes[other].shininessScale)};
    const auto gapAt = [&](double octaves) {
        // Where all scales fit alike, the small second term keeps the first pane's.
        return std::abs(widthAt(first.shininessScale * std::exp2(octaves)) - match.wantedWidth) +
               1e-6 * std::abs(octaves);
    };
    const double scale = first.shininessScale * std::exp2(lowestPointOf(gapAt, -7, 7));
    match.scale = roundToDigits(std::clamp(scale, -1e300, 1e300), 3);
    match.widthAfter = widthAt(match.scale);
    return match;
}

} // namespace burnish
