#include "core/analysis/material_fit.h"

#include "core/base/text.h"

#include <cmath>
#include <numeric>

namespace burnish {
namespace {

// A nudge must be large enough to show in eight bits.
constexpr double colorNudge = 0.04;
constexpr double shininessNudge = 0.2; ///< In octaves.
constexpr Range fittedShininess{1, 10'000};

constexpr std::array fittedColors{&Material::diffuse, &Material::specular, &Material::ambient};
constexpr std::array colorGroups{MaterialFit::Diffuse, MaterialFit::Specular, MaterialFit::Ambient};
constexpr std::size_t shininessIndex = 9;
constexpr std::size_t reflectivityIndex = 10;

/// Any of the fitted values but the shininess.
template <class AnyMaterial>
auto& levelOf(AnyMaterial& material, std::size_t index)
{
    return index == reflectivityIndex ? material.reflectivity
                                      : (material.*fittedColors.at(index / 3))[static_cast<int>(index % 3)];
}

/// Keeps to three decimals, and to 0..1 unless the level is higher already.
double shiftedLevel(double level, double nudges)
{
    const double shift = colorNudge * nudges;
    return std::abs(shift) < 5e-4 ? level
                                  : std::clamp(std::round((level + shift) * 1000) / 1000, 0.0, std::max(level, 1.0));
}

double shiftedShininess(double shininess, double nudges)
{
    const double octaves = std::clamp(shininessNudge * nudges, -1.5, 1.5);
    return std::abs(octaves) < 2e-3 || shininess <= 0
               ? shininess
               : roundToDigits(std::clamp(shininess * std::exp2(octaves), fittedShininess.min, fittedShininess.max), 3);
}

} // namespace

Material MaterialFit::nudged(Group group) const
{
    Material material = m_trial;
    material.shininess *= group == Shininess ? std::exp2(shininessNudge) : 1;
    material.reflectivity += group == Reflectivity ? colorNudge : 0;
    for (std::size_t color = 0; color < fittedColors.size(); ++color) {
        material.*fittedColors.at(color) += group == colorGroups.at(color) ? colorNudge : 0;
    }
    return material;
}

void MaterialFit::addPixel(const Pixel& error, const std::array<Pixel, GroupCount>& changes)
{
    for (int channel = 0; channel < Pixel::length(); ++channel) {
        const auto red = static_cast<std::size_t>(channel);
        const std::array<std::pair<std::size_t, double>, GroupCount> slopes{
            {{red, changes[Diffuse][channel]},
             {3 + red, changes[Specular][channel]},
             {6 + red, changes[Ambient][channel]},
             {shininessIndex, changes[Shininess][channel]},
             {reflectivityIndex, changes[Reflectivity][channel]}}};
        m_ofTrial.squaredError += error[channel] * error[channel];
        for (const auto& [row, slope] : slopes) {
            m_ofTrial.gradient[row] += slope * error[channel];
            for (const auto& [column, other] : slopes) {
                m_ofTrial.products[row][column] += slope * other;
            }
        }
    }
}

void MaterialFit::finishRound()
{
    const bool isBetter = m_ofTrial.squaredError < m_ofBest.squaredError;
    if (isBetter) {
        m_best = m_trial;
        m_ofBest = m_ofTrial;
    }
    m_damping *= isBetter ? 0.3 : 6;
    m_ofTrial = {};

    const Values step = nextStep();
    m_trial = m_best;
    for (std::size_t index = 0; index < valueCount; ++index) {
        if (index != shininessIndex) {
            levelOf(m_trial, index) = shiftedLevel(levelOf(m_trial, index), step.at(index));
        }
    }
    m_trial.shininess = shiftedShininess(m_trial.shininess, step[shininessIndex]);
}

/// Solves the damped equations by Gauss-Seidel sweeps, each value kept within the room that it has.
MaterialFit::Values MaterialFit::nextStep() const
{
    constexpr int sweeps = 200;
    constexpr double noise = 20; // A value that only tips the rounding of a few pixels has nothing to go by.
    Values step{};
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t row = 0; row < valueCount; ++row) {
            const Values& products = m_ofBest.products.at(row);
            const double others = std::inner_product(products.begin(), products.end(), step.begin(), 0.0) -
                                  products.at(row) * step.at(row);
            step.at(row) = -(m_ofBest.gradient.at(row) + others) / (products.at(row) * (1 + m_damping) + noise);
            if (row != shininessIndex) {
                const double level = levelOf(m_best, row);
                step.at(row) = std::clamp(step.at(row), -level / colorNudge, std::max(1 - level, 0.0) / colorNudge);
            }
        }
    }
    return step;
}

QImage trialPicture(Renderer& renderer, const Stage& stage, QSize size)
{
    renderer.drawSample(stage, {size});
    return renderer.read(0, stage.scene.background, Renderer::Alpha::Coverage);
}

} // namespace burnish
