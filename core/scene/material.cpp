#include "core/scene/material.h"

#include "core/base/text.h"

#include <glm/glm.hpp>

#include <cmath>

namespace burnish {

void TextureMap::setWraps(Wrap alongU, Wrap alongV)
{
    clamp = alongU == Wrap::Clamp && alongV == Wrap::Clamp;
    wrapU = clamp ? Wrap::Repeat : alongU;
    wrapV = clamp ? Wrap::Repeat : alongV;
}

glm::dvec2 TextureMap::turn() const
{
    const double angle = glm::radians(std::fmod(rotation, 360));
    return {std::cos(angle), std::sin(angle)};
}

glm::dvec2 TextureMap::placed(const glm::dvec2& uv) const
{
    const glm::dvec2 axis = turn();
    return glm::dmat2(axis.x, axis.y, -axis.y, axis.x) * (uv * scale) + offset;
}

const MapSlotInfo& describe(MapSlot slot)
{
    static const PerSlot<MapSlotInfo> infos{{{
        {"ambient", tr("Ambient"), tr("Multiplies the ambient term. Without one, the diffuse map does.")},
        {"diffuse", tr("Diffuse"), tr("Multiplies the diffuse term. Its alpha multiplies the opacity.")},
        {"specular", tr("Specular"), tr("Multiplies the highlight.")},
        {"shininess", tr("Shininess"), tr("The map's grey level multiplies the shininess.")},
        {"emissive", tr("Emissive"), tr("Multiplies the emissive colour.")},
        {"opacity", tr("Opacity"), tr("The map's alpha, or without any its grey level, multiplies the opacity.")},
        {"normal", tr("Normal"), tr("Normals in tangent space, with red toward +u and green toward +v.")},
        {"bump", tr("Bump"), tr("Heights as grey levels, whose slopes tilt the normal.")},
    }}};
    return infos[slot];
}

std::optional<MapSlot> findMapSlot(const QString& key)
{
    for (const MapSlot slot : mapSlots) {
        if (describe(slot).key == key) {
            return slot;
        }
    }
    return std::nullopt;
}

double wrappedCoordinate(double coordinate, Wrap wrap)
{
    const double bounded = std::isnan(coordinate) ? 0 : std::clamp(coordinate, -1e9, 1e9);
    if (wrap == Wrap::Mirror) {
        return 1 - std::abs(2 * glm::fract(bounded / 2) - 1);
    }
    return wrap == Wrap::Clamp ? std::clamp(bounded, 0.0, 1.0) : glm::fract(bounded);
}

Material withoutUnknownKeys(Material material)
{
    material.unknown = material.unknownMaps = {};
    for (TextureMap& map : material.maps.items) {
        map = map.isSet() ? map : TextureMap();
        map.unknown.clear();
    }
    return material;
}

Material withHighlightIfRaised(const Material& before, Material edited)
{
    if (before.shininess == 0 && edited.shininess > 0) {
        edited.specularEnabled = true;
    }
    return edited;
}

bool isWithinOneLevel(const Color& one, const Color& other)
{
    return brightestChannel(glm::abs(one - other)) * 255 <= 1 + 1e-9;
}

bool hasSameColor(const Material& one, const Material& other)
{
    return isWithinOneLevel(one.diffuse, other.diffuse) &&
           one.maps[MapSlot::Diffuse].file == other.maps[MapSlot::Diffuse].file;
}

bool hasHighlight(const Material& material)
{
    return !material.unlit && material.specularEnabled && material.specularIntensity > 0 &&
           (material.specular != Color(0) || material.specularSource != ColorSource::Material);
}

bool lacksPlainHighlight(const Material& material)
{
    return !material.unlit && withHighlight(material) != material;
}

Material withHighlight(Material material)
{
    // The values of a highlight that is off are often an exporter's filler, which would bleach the colour.
    const bool isBroad = material.shininess < 10;
    const bool isFaint = brightestChannel(material.specular) < 0.1;
    material.specular = isBroad || isFaint ? Color(0.35) : material.specular;
    material.shininess = isBroad ? 32 : material.shininess;
    material.specularIntensity = material.specularIntensity >= 0.3 ? material.specularIntensity : 1;
    material.specularEnabled = true;
    return material;
}

} // namespace burnish
