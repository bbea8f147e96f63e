#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/scene/material.h"

namespace burnish {

/// The weights of red, green and blue in COLLADA's modes RGB_ONE and RGB_ZERO.
inline const Color colladaLuminance(0.212671, 0.715160, 0.072169);

/// An effect's <transparent> and <transparency>.
struct ColladaTransparency {
    bool usesAlpha = true;   ///< Otherwise the luminance.
    bool isInverted = false; ///< Whether 0 is opaque.
    bool isModeGuessed = false;
    double factor = 1;
    double level = 1; ///< The alpha or the luminance of its colour. A texture has its own.

    double opacityAt(double ownLevel) const { return isInverted ? 1 - factor * ownLevel : factor * ownLevel; }
};

/// The elements that lead from a <texture> to its <image>. Those between may be missing.
struct ColladaSampler {
    XmlElement sampler; ///< The <sampler2D>.
    XmlElement surface; ///< COLLADA 1.5 has none.
    XmlElement image;
    QByteArray lastName; ///< What the way ends with, where that is no image.
};

/// Finds the parts of the effect that a material instances. It does not outlast a change of that effect for another.
class ColladaEffect {
public:
    ColladaEffect(const ColladaDocument& document, const QByteArray& material);

    XmlElement element() const { return m_effect; }
    XmlElement profile() const { return m_effect["profile_COMMON"]; }

    /// The <constant>, <lambert>, <phong> or <blinn>.
    XmlElement shader() const;
    bool isConstant() const { return shader().name() == "constant"; }
    bool hasHighlight() const { return !isConstant() && shader().name() != "lambert"; }

    /// The element that holds the colour or the texture of a slot. Normal and bump maps share one.
    XmlElement slot(MapSlot slot) const;
    QByteArray nameOfSlot(MapSlot slot) const;

    /// The numbers of a <color> or a <float> in `slot`, or of the parameter that it refers to.
    std::vector<double> numbersIn(const XmlElement& slot) const;

    ColladaTransparency transparency() const;
    ColladaSampler samplerOf(const XmlElement& texture) const;

    /// As in ColladaPrimitive::uvSets. Without a binding, it is the number in the name, as in "TEX1".
    std::size_t uvChannelOf(const QByteArray& texcoord) const;

private:
    /// A <newparam>, or the material's <setparam> for it.
    XmlElement parameter(const QByteArray& sid) const;

    const ColladaDocument& m_document;
    QByteArray m_material;
    XmlElement m_instance;
    XmlElement m_effect;
};

} // namespace burnish
