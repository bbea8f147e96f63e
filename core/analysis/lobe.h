#pragma once

#include "core/scene/pane.h"

#include <memory>
#include <optional>

namespace burnish {

class Renderer;
struct Stage;

/// A highlight, for a white light of strength 1 and a white specular colour.
/// Angles are in degrees. Those from the normal are positive on the side of the mirror direction R.
struct Lobe {
    Shading shading;
    double shininess = 0;  ///< Before the pane's scale.
    double lightAngle = 0; ///< Also that of R.
    double intensity = 1;
    std::shared_ptr<const std::vector<float>>
        samples; ///< Of the user's shader, from `sampleLobe`. They overrule the switches.

    /// The strength toward any eye. The normal is +z, and R leans toward +x.
    double along(const glm::dvec3& toEye) const;

    /// The direction that is `angle` from R. A `turn` of 0 is toward the normal, and one of 90 is across the plane.
    glm::dvec3 aboutMirror(double angle, double turn) const;

    /// The strength toward an eye that is `angle` from the normal, in the plane of that and the light.
    double toward(double angle) const;

    /// The same for an eye that is `angle` from R, on the side of the normal.
    double offMirror(double angle) const { return toward(lightAngle - angle); }

    /// The same for one that is across the plane from R.
    double across(double angle) const { return along(aboutMirror(angle, 90)); }

    /// The angle from R at which the strength is half that along R. Null if it does not fall that far.
    std::optional<double> halfWidth(double turn = 0) const;

    bool operator==(const Lobe&) const = default;
};

/// `lobe`, with the samples that its pane's shader gives for a black diffuse colour, if it has one that compiles.
Lobe sampleLobe(Renderer& renderer, const Stage& stage, Lobe lobe);

struct NamedLobe {
    QString name;
    Lobe lobe;
};

/// The angle in the first column, and one for each lobe. `strength` is `toward` or `offMirror`.
QByteArray lobesAsCsv(const QString& angleName, const std::vector<NamedLobe>& lobes,
                      double (Lobe::*strength)(double) const, const Range& angles);

} // namespace burnish
