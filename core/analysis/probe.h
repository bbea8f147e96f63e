#pragma once

#include "core/lighting/equation.h"
#include "core/render/renderer.h"
#include "core/stage/picker.h"

// Why a pixel has its colour. The geometry pass gives the surface there, and the equation on the CPU does the rest.
namespace burnish {

/// One light at one point. In a per-vertex pane, each number is interpolated between the triangle's corners.
struct LightProbe {
    QString name;
    bool isDirectional = false;
    double distance = 0;
    double attenuation = 0;
    double spot = 0;
    double nDotL = 0;
    double rDotV = 0;
    double nDotH = 0;
    double lobe = 0; ///< With the gate and any normalisation.
    equation::Terms terms{};
    glm::dvec3 toLight{0}; ///< In the world.
    bool isInShadow = false;
    bool isGated = false;  ///< The light is behind the surface, and the gate takes away a highlight.
    bool isCutOff = false; ///< The surface is lit, but the eye is more than 90° from R.
};

struct PaneProbe {
    Pane pane;
    bool hit = false;
    QString material;
    glm::dvec3 position{0}; ///< The three vectors are in world coordinates.
    glm::dvec3 normal{0};
    glm::dvec3 toEye{0};
    equation::Terms terms{};         ///< With their maps, and before any clamp, encoding or blending.
    std::optional<Color> reflection; ///< What is mirrored of the environment, before it joins those.
    std::vector<LightProbe> lights;
    std::vector<equation::Terms> corners; ///< In a per-vertex pane: what was interpolated, clamped and without maps.
    glm::dvec3 weights{0};                ///< Of those corners.
    double opacity = 0;
    bool isClipped = false;
    Color color{0}; ///< What the pixel shows, with all that is behind a transparent surface.
};

struct Probe {
    QPoint pixel;
    std::vector<PaneProbe> panes;

    /// The first pane in which the model is at the pixel, if any.
    const PaneProbe* firstHit() const;
};

/// `pixel` counts from the top left of a pane, and each shown pane is probed there. The renderer's context must be
/// current.
Probe probePixel(Renderer& renderer, Picker& picker, const Stage& stage, QSize paneSize, QPoint pixel);

} // namespace burnish
