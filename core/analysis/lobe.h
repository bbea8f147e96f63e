#pragma once

#include "core/scene/pane.h"

#include <optional>

namespace burnish {

/// A highlight in the plane of the normal and the light, for a white light of strength 1 and a white specular colour.
/// Angles are in degrees. Those from the normal are positive on the side of the mirror direction R.
struct Lobe {
    Shading shading;
    double shininess = 0;  ///< Before the pane's scale.
    double lightAngle = 0; ///< Also that of R.

    /// The strength toward an eye that is `angle` from the normal.
    double toward(double angle) const;

    /// The same for an eye that is `angle` from R, on the side of the normal.
    double offMirror(double angle) const { return toward(lightAngle - angle); }

    /// The angle from R at which the strength is half that along R. Null if it does not fall that far.
    std::optional<double> halfWidth() const;
};

struct NamedLobe {
    QString name;
    Lobe lobe;
};

/// The angle in the first column, and one for each lobe. `strength` is `toward` or `offMirror`.
QByteArray lobesAsCsv(const QString& angleName, const std::vector<NamedLobe>& lobes,
                      double (Lobe::*strength)(double) const, const Range& angles);

} // namespace burnish
