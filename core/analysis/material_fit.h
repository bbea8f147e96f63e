#pragma once

#include "core/render/renderer.h"
#include "core/scene/material.h"

#include <array>

// What the fits of one pane to another have in common.

namespace burnish {

/// The least-squares fit of one material to wanted pixels, by the method of Levenberg and Marquardt. In each round,
/// draw `trial()` and each of its `nudged` forms, add the pixels that show the material, and call `finishRound`.
class MaterialFit {
public:
    /// What is varied. A channel of a picture depends only on that channel of a colour, so one nudge serves all three.
    enum Group : std::size_t { Diffuse, Specular, Shininess, Ambient, Reflectivity, GroupCount };
    using Pixel = glm::dvec3;

    explicit MaterialFit(const Material& start) : m_best(start), m_trial(start) {}

    const Material& best() const { return m_best; }
    const Material& trial() const { return m_trial; }
    Material nudged(Group group) const;

    /// `error` is the trial's pixel less the wanted one, and `changes` is what each nudge does to the trial's.
    void addPixel(const Pixel& error, const std::array<Pixel, GroupCount>& changes);
    /// Keeps the trial if it is the best so far, and picks the next.
    void finishRound();

private:
    static constexpr std::size_t valueCount = 11; ///< Three colours, the shininess and the reflectivity.
    using Values = std::array<double, valueCount>;

    /// The normal equations, in units of nudges.
    struct Sums {
        double squaredError = 0;
        Values gradient{};
        std::array<Values, valueCount> products{};
    };

    Values nextStep() const;

    Material m_best;
    Material m_trial;
    Sums m_ofBest{std::numeric_limits<double>::infinity()};
    Sums m_ofTrial;
    double m_damping = 0.03;
};

/// The first pane, unsmoothed, and as `heatMapOf` takes it.
QImage trialPicture(Renderer& renderer, const Stage& stage, QSize size);

} // namespace burnish
