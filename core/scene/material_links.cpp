#include "core/scene/material_links.h"

#include "core/base/text.h"

#include <glm/common.hpp>

namespace burnish {
namespace {

/// Of the ambient colour to the diffuse one. Under a black diffuse colour, it is 1.
double ambientShareOf(const Material& material)
{
    return brightestChannel(material.diffuse) > 0
               ? brightestChannel(material.ambient) / brightestChannel(material.diffuse)
               : 1;
}

void followDiffuse(Material& edited, const Material& before)
{
    if (!isAmbientInProportion(before)) {
        edited.ambient = edited.diffuse;
    } else if (edited.ambient == before.ambient && edited.diffuse != before.diffuse) {
        edited.ambient = ambientFollowing(before, edited.diffuse);
    }
}

auto tilingOf(const TextureMap& map)
{
    return std::tuple(map.scale, map.rotation, map.offset);
}

std::vector<MapSlot> filledSlots(const Material& material)
{
    std::vector<MapSlot> filled;
    std::ranges::copy_if(mapSlots, std::back_inserter(filled),
                         [&](MapSlot slot) { return material.maps[slot].isSet(); });
    return filled;
}

bool hasEvenScales(const Material& material)
{
    return std::ranges::all_of(material.maps.items, [](const TextureMap& map) { return map.scale.x == map.scale.y; });
}

void evenOutScales(Material& edited, const Material& before)
{
    for (const MapSlot slot : mapSlots) {
        glm::dvec2& scale = edited.maps[slot].scale;
        scale = glm::dvec2(scale.y != before.maps[slot].scale.y ? scale.y : scale.x);
    }
}

bool sharesTiling(const Material& material)
{
    const std::vector<MapSlot> filled = filledSlots(material);
    return std::ranges::all_of(
        filled, [&](MapSlot slot) { return tilingOf(material.maps[slot]) == tilingOf(material.maps[filled.front()]); });
}

/// The map whose tiling was edited leads, or else the diffuse map. One that has just been added only follows.
void shareTiling(Material& edited, const Material& before)
{
    const std::vector<MapSlot> filled = filledSlots(edited);
    if (filled.empty()) {
        return;
    }
    const auto rank = [&](MapSlot slot) {
        return std::tuple(before.maps[slot].isSet(), tilingOf(edited.maps[slot]) != tilingOf(before.maps[slot]),
                          slot == MapSlot::Diffuse);
    };
    const auto tiling = tilingOf(edited.maps[std::ranges::max(filled, {}, rank)]);
    for (const MapSlot slot : filled) {
        TextureMap& map = edited.maps[slot];
        std::tie(map.scale, map.rotation, map.offset) = tiling;
    }
}

} // namespace

bool isAmbientInProportion(const Material& material)
{
    const Color gap = glm::abs(material.ambient - ambientShareOf(material) * material.diffuse);
    return brightestChannel(gap) <= 0.03 * brightestChannel(material.ambient);
}

Color ambientFollowing(const Material& material, const Color& diffuse)
{
    const double share =
        std::min(ambientShareOf(material), std::max(1.0, 1 / std::max(brightestChannel(diffuse), 1e-9)));
    const auto scaled = [share](double channel) { return share == 1 ? channel : roundToDigits(share * channel, 4); };
    return {scaled(diffuse.r), scaled(diffuse.g), scaled(diffuse.b)};
}

const std::vector<MaterialLink>& materialLinks()
{
    static const std::vector<MaterialLink> links{
        {{.key = "ambient_follows",
          .label = tr("Follow diffuse"),
          .group = findField<Material>("ambient")->group,
          .help = tr("Keeps the ambient colour in proportion to the diffuse one as you edit that."),
          .kind = FieldKind::Toggle},
         "ambient",
         [](const Material& material) { return !material.unlit; },
         isAmbientInProportion,
         followDiffuse},
        {{.key = "scales_locked",
          .label = tr("Lock U and V"),
          .help = tr("Keeps the two scales of each map equal."),
          .kind = FieldKind::Toggle},
         {},
         [](const Material& material) { return !filledSlots(material).empty(); },
         hasEvenScales,
         evenOutScales},
        {{.key = "tiling_shared",
          .label = tr("Share tiling"),
          .help = tr("Gives all maps one scale, rotation and offset."),
          .kind = FieldKind::Toggle},
         {},
         [](const Material& material) { return filledSlots(material).size() > 1; },
         sharesTiling,
         shareTiling},
    };
    return links;
}

} // namespace burnish
