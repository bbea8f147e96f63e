#pragma once

#include "core/scene/field.h"

#include <array>

namespace burnish {

/// The order is also that of the texture units in shaders/variant.glsl.
enum class MapSlot { Ambient, Diffuse, Specular, Shininess, Emissive, Opacity, Normal, Bump };

inline constexpr std::array mapSlots{MapSlot::Ambient,  MapSlot::Diffuse, MapSlot::Specular, MapSlot::Shininess,
                                     MapSlot::Emissive, MapSlot::Opacity, MapSlot::Normal,   MapSlot::Bump};

/// One `T` for each map slot.
template <class T>
struct PerSlot {
    std::array<T, mapSlots.size()> items{};

    T& operator[](MapSlot slot) { return items[static_cast<std::size_t>(slot)]; }
    const T& operator[](MapSlot slot) const { return items[static_cast<std::size_t>(slot)]; }
    bool operator==(const PerSlot&) const = default;
};

/// Starts the `file` of an image that is stored inside the model.
inline constexpr QLatin1StringView embeddedPrefix("embedded:");

enum class Wrap { Repeat, Mirror, Clamp };

/// The place in 0..1 at which a sampler reads `coordinate`.
double wrappedCoordinate(double coordinate, Wrap wrap);
enum class UvSet { First, Second };

struct TextureMap {
    QString file; ///< An absolute path or "embedded:NAME". Empty where the slot has no map.
    glm::dvec2 scale{1, 1};
    glm::dvec2 offset{0, 0};
    bool clamp = false;
    double strength = 1;
    double rotation = 0; ///< In degrees, from +u toward +v.
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;
    bool nearest = false;
    UvSet uvSet = UvSet::First;
    bool flipGreen = false; ///< For a normal map whose green points toward −v.
    UnknownKeys unknown;

    bool isSet() const { return !file.isEmpty(); }

    /// Along u and along v. `clamp` overrules both.
    std::array<Wrap, 2> wraps() const { return {clamp ? Wrap::Clamp : wrapU, clamp ? Wrap::Clamp : wrapV}; }

    /// Uses `clamp` where that says it all, since more formats can hold it.
    void setWraps(Wrap alongU, Wrap alongV);

    /// The cosine and the sine of the rotation.
    glm::dvec2 turn() const;

    /// Where in the image the mesh's `uv` lands, before wrapping.
    glm::dvec2 placed(const glm::dvec2& uv) const;

    bool operator==(const TextureMap&) const = default;
};

enum class ColorSource { Material, Color1, Color2 };

/// Which of a mesh's two sets of vertex colours `source` names. It must not be the material.
constexpr std::size_t colorSetOf(ColorSource source)
{
    return source == ColorSource::Color1 ? 0 : 1;
}

struct Material {
    QString name = "default";
    Color ambient{0.2};
    Color diffuse{0.8};
    Color specular{0.5};
    Color emissive{0};
    bool specularEnabled = true;
    double specularIntensity = 1;
    double shininess = 32;
    double reflectivity = 0;
    double reflectionFresnel = 0;
    double reflectionFresnelPower = 1;
    double reflectionBlur = 0;
    double opacity = 1;
    bool specularOverAlpha = false;
    bool unlit = false;
    ColorSource diffuseSource = ColorSource::Material;
    ColorSource specularSource = ColorSource::Material;
    bool vertexColorMultiplies = false;
    bool vertexAlpha = false;
    std::optional<double> alphaCutoff;
    bool doubleSided = true;
    double metalness = 0; ///< It changes no picture. Programs that draw physically based materials need it.
    PerSlot<TextureMap> maps;
    UnknownKeys unknown;
    UnknownKeys unknownMaps;

    /// Whether any of it can show. What has no opacity may still have highlights.
    bool isVisible() const { return opacity > 0 || specularOverAlpha; }

    bool operator==(const Material&) const = default;
};

template <>
const std::vector<Field<Material>>& fieldsOf<Material>();
template <>
const std::vector<Field<TextureMap>>& fieldsOf<TextureMap>();

struct MapSlotInfo {
    QString key;
    QString label;
    QString help;
};

const MapSlotInfo& describe(MapSlot slot);
std::optional<MapSlot> findMapSlot(const QString& key);

/// Whether the field `key` of the map in `slot` has any effect.
FieldState mapFieldState(const Material& material, MapSlot slot, const QString& key, const FieldContext& context);

/// `material` without what no model's file keeps: unknown keys, and the placement of maps that are not there.
Material withoutUnknownKeys(Material material);

/// `edited`, with the highlight switched on if its shininess has been raised from 0, which is how files say "none".
Material withHighlightIfRaised(const Material& before, Material edited);

/// Whether no channel differs by more than one level of 255.
bool isWithinOneLevel(const Color& one, const Color& other);

/// Whether the two have the same diffuse colour, within a level, and the same diffuse image.
bool hasSameColor(const Material& one, const Material& other);

/// Whether any light can put a highlight on it, in a pane without Fresnel.
bool hasHighlight(const Material& material);

/// `material` with a highlight like that of satin paint, in so far as it lacks one.
Material withHighlight(Material material);

/// Whether the material is lit, and `withHighlight` would change it.
bool lacksPlainHighlight(const Material& material);

} // namespace burnish
