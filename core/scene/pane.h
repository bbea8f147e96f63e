#pragma once

#include "core/scene/material_override.h"

#include <QMap>

#include <span>

namespace burnish {

enum class SpecularModel { Phong, BlinnPhong };
enum class Rate { Pixel, Vertex };
enum class Viewer { Local, Infinite };
enum class Clamp { None, Sum, Separate };
enum class AmbientLight { Scene, White, Diffuse, Lights };
enum class DiffuseMapUse { Lit, All, Replace };
enum class OtherMaps { All, ThreeJs };
enum class Reflection { Specular, Add, Mix, Multiply };

/// The user's own shader, and where its sliders stand.
struct ShaderChoice {
    QString file;                   ///< An absolute path or "builtin:NAME.glsl". Empty where there is none.
    QMap<QString, double> uniforms; ///< A uniform that is not listed has its default.

    bool isSet() const { return !file.isEmpty(); }
    bool operator==(const ShaderChoice&) const = default;
};

/// The switches of the lighting equation. docs/lighting.md says what each does.
struct Shading {
    SpecularModel model = SpecularModel::Phong;
    Rate rate = Rate::Pixel;
    Viewer viewer = Viewer::Local;
    bool gate = true;
    bool tint = false;
    Clamp clamp = Clamp::None;
    bool normalized = false;
    bool fresnel = false;
    bool linear = false;
    bool ambientUsesDiffuse = false;
    bool cull = false;
    double shininessScale = 1;
    std::optional<double> shininessMin;
    std::optional<double> shininessMax;
    AmbientLight ambientLight = AmbientLight::Scene;
    DiffuseMapUse diffuseMap = DiffuseMapUse::Lit;
    double lobeFloor = 0;
    bool rangeFade = false;
    bool peakGain = false;
    OtherMaps otherMaps = OtherMaps::All;
    Reflection reflection = Reflection::Specular;
    bool headlight = false;
    ShaderChoice shader; ///< A shader takes the place of the diffuse and the specular term.

    /// A copy in which the switches that a user's shader overrules have their defaults.
    Shading inEffect() const;
    /// A copy in which the switches that only change a highlight have their defaults.
    Shading withoutHighlightSwitches() const;
    bool isPerVertex() const { return rate == Rate::Vertex && !shader.isSet(); }
    bool readsMap(MapSlot slot) const;

    /// The exponent that a shininess comes to, after the scale and the limits.
    double exponentOf(double shininess) const;

    bool operator==(const Shading&) const = default;
};

/// A named setting of the switches.
struct Convention {
    QString key;
    QString label;
    QString help;
    Shading shading;
    bool isRenderer = false; ///< The convention stands for a real program, and not for a textbook's model.
};

const std::vector<Convention>& conventions();

inline constexpr std::size_t maxPanes = 4;

/// One view of the scene: a convention, and the switches as they stand now.
struct Pane : Shading {
    QString convention;
    MaterialOverrides pinned; ///< Values that this pane shows, whatever becomes of the materials.
    UnknownKeys unknown;

    bool operator==(const Pane&) const = default;
};

/// Setting the first field, the convention, resets all the others.
template <>
const std::vector<Field<Pane>>& fieldsOf<Pane>();

/// `conventionKey` must be the key of a convention.
Pane paneFor(const QString& conventionKey);
const Convention& conventionOf(const Pane& pane);
/// A pane that is lit by the user's shader in `file`.
Pane paneForShader(const QString& file);
/// The label of its convention, or the name of its shader's file.
QString paneName(const Pane& pane);

/// The switches in which `pane` differs from its convention.
std::vector<const Field<Pane>*> changedSwitches(const Pane& pane);

/// "modified: Gate off, Viewer Infinite", or just "modified" for more than two switches. Empty if none has changed.
QString describeChanges(const Pane& pane);

/// "Phong", "Phong (modified)" or "Phong (pinned)", with the changed switches where they are few.
QString paneLabel(const Pane& pane);

/// "before" or "after" where two of `panes` differ only in that one is pinned, and else "pinned" or nothing.
QString paneRole(std::span<const Pane> panes, std::size_t index);

/// As the other, with the pane's role among `panes`.
QString paneLabel(std::span<const Pane> panes, std::size_t index);

} // namespace burnish
