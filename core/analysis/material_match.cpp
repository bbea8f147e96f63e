#include "core/analysis/material_match.h"

#include "core/analysis/trial_picture.h"
#include "core/base/progress.h"
#include "core/base/text.h"

namespace burnish {
namespace {

/// A direction in which the search changes a material.
struct Nudge {
    Color diffuse{0};
    Color specular{0};
    double octavesOfShininess = 0;
};

/// A smaller highlight often has to be dimmer or brighter too, so some change both.
const std::array<Nudge, 10> nudges{{{.specular = Color(1)},
                                    {.diffuse = {1, 0, 0}},
                                    {.diffuse = {0, 1, 0}},
                                    {.diffuse = {0, 0, 1}},
                                    {.octavesOfShininess = 4},
                                    {.specular = {1, 0, 0}},
                                    {.specular = {0, 1, 0}},
                                    {.specular = {0, 0, 1}},
                                    {.specular = Color(0.5), .octavesOfShininess = 4},
                                    {.specular = Color(-0.5), .octavesOfShininess = 4}}};

/// Keeps to three decimals, and to 0..1 unless the colour is brighter already.
Color shifted(const Color& color, const Color& shift)
{
    const Color moved = glm::clamp(glm::round((color + shift) * 1000.0) / 1000.0, Color(0), glm::max(color, 1.0));
    return glm::mix(color, moved, glm::notEqual(shift, Color(0)));
}

Material nudged(Material material, const Nudge& nudge, double step)
{
    material.diffuse = shifted(material.diffuse, step * nudge.diffuse);
    material.specular = shifted(material.specular, step * nudge.specular);
    if (const double shininess = material.shininess * std::exp2(step * nudge.octavesOfShininess);
        shininess != material.shininess && shininess >= 1 && shininess <= 10'000) {
        material.shininess = roundToDigits(shininess, 3);
    }
    return material;
}

/// A compass search: it follows each nudge for as long as that helps, and halves the step once none does.
Material closestFrom(Material best, const std::function<double(const Material&)>& gapOf, Progress& progress)
{
    constexpr double firstStep = 0.128;
    constexpr int stepSizes = 7;
    constexpr double leastGain = 0.9999;
    double bestGap = gapOf(best);
    for (int halvings = 0; halvings < stepSizes;) {
        const auto takesStep = [&](const Nudge& nudge, double sign) {
            progress.advance(static_cast<double>(halvings) / stepSizes);
            const Material tried = nudged(best, nudge, sign * std::ldexp(firstStep, -halvings));
            const double gap = tried == best ? bestGap : gapOf(tried);
            const bool helps = gap < leastGain * bestGap;
            if (helps) {
                best = tried;
                bestGap = gap;
            }
            return helps;
        };
        const double gapBefore = bestGap;
        for (const Nudge& nudge : nudges) {
            for (const double sign : {-1.0, 1.0}) {
                while (takesStep(nudge, sign)) {
                }
            }
        }
        halvings += bestGap == gapBefore ? 1 : 0;
    }
    return best;
}

Stage wholePictureIn(const Stage& stage, std::size_t pane)
{
    Stage seen = stage.seenIn(stage.scene.panes.at(pane));
    seen.scene.term = Term::All;
    return seen;
}

} // namespace

MaterialMatch matchMaterial(Renderer& renderer, const Stage& stage, std::size_t material, std::size_t other,
                            QSize paneSize, Progress& progress)
{
    const Stage first = wholePictureIn(stage, 0);
    Stage tried = wholePictureIn(stage, other);
    const auto pictureWith = [&](const Material& values, QSize size) {
        tried.materials.edit(material) = values;
        return trialPicture(renderer, tried, size);
    };
    const Material start = tried.materials[material];
    const QSize small = paneSize.scaled(320, 320, Qt::KeepAspectRatio).expandedTo({1, 1});
    const QImage wanted = trialPicture(renderer, first, small);
    const Material best = closestFrom(
        start, [&](const Material& values) { return squaredGap(wanted, pictureWith(values, small)); }, progress);

    const QImage reference = trialPicture(renderer, first, paneSize);
    return {best, heatMapOf(reference, pictureWith(start, paneSize)).difference,
            heatMapOf(reference, pictureWith(best, paneSize)).difference};
}

} // namespace burnish
