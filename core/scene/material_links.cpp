#include "core/scene/material_links.h"

#include "core/base/text.h"

namespace burnish {
namespace {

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

const std::vector<MaterialLink>& materialLinks()
{
    static const std::vector<MaterialLink> links{
        {{.key = "ambient_follows",
          .label = tr("Follow diffuse"),
          .group = findField<Material>("ambient")->group,
          .help = tr("Keeps the ambient colour equal to the diffuse one as you edit that."),
          .kind = FieldKind::Toggle},
         "ambient",
         [](const Material& material) { return !material.unlit; },
         [](const Material& material) { return material.ambient == material.diffuse; },
         [](Material& edited, const Material& before) {
             edited.ambient = edited.ambient == before.ambient ? edited.diffuse : edited.ambient;
         }},
        {{.key = "scales_locked",
          .label = tr("Lock U and V"),
          .group = tr("Maps"),
          .help = tr("Keeps the two scales of each map equal."),
          .kind = FieldKind::Toggle},
         {},
         [](const Material& material) { return !filledSlots(material).empty(); },
         hasEvenScales,
         evenOutScales},
        {{.key = "tiling_shared",
          .label = tr("Share tiling"),
          .group = tr("Maps"),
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
