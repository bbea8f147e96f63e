#pragma once

#include "core/scene/light.h"
#include "core/scene/material.h"
#include "core/scene/pane.h"

#include <span>

/// docs/lighting.md written out plainly in doubles. It shares no code with the product.
namespace burnish::test::reference {

struct Terms {
    Color emissive{0};
    Color ambient{0};
    Color diffuse{0};
    Color specular{0};
};

inline const Terms white{Color(1), Color(1), Color(1), Color(1)};

/// All is in view space, the lights too.
struct Point {
    glm::dvec3 position{0};
    glm::dvec3 normal{0};
    double shininessMap = 1;
};

Color decoded(const Color& color, const Shading& shading);
bool hasAmbientMap(const Material& material, const Shading& shading);

/// E, A, D and S, with a pane's inner clamps applied. The material's colours have been decoded, where that is due.
Terms termsAt(const Point& point, const Material& material, std::span<const Light> lights, const Color& sceneAmbient,
              const Shading& shading);

/// What multiplies each term, from the samples of the four maps.
Terms mapsUnder(Terms maps, const Material& material, const Shading& shading);

/// The k and the W of docs/lighting.md, and the specular colour times its intensity.
struct Reflected {
    Color share{0};
    Color seen{0};
    Color tint{0};
};

Color colorOf(const Terms& terms, const Terms& maps, const Shading& shading, const Reflected& reflected = {});

/// `material` with its colours decoded if the pane is linear.
Material inWorkingColors(Material material, const Shading& shading);

} // namespace burnish::test::reference
