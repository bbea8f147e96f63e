#include "core/edit/presets_on_stage.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"

namespace burnish {
namespace {

bool isMissing(const TextureMap& map, const Stage& stage)
{
    return map.isSet() && stage.images.value(map.file).isNull();
}

Material withoutMapsOfPresets(const EditableStage& stage, std::size_t index)
{
    Material material = stage.materials[index];
    const MaterialState& state = stage.stateOf(index);
    const Material earlier = state.earlierVersion ? state.earlierVersion->values : Material();
    for (const MapSlot slot : mapSlots) {
        // Each of these is older than the one before it.
        for (const TextureMap& older :
             {state.saved.maps[slot], state.original.maps[slot], earlier.maps[slot], TextureMap()}) {
            material.maps[slot] = stage.presetImages.contains(material.maps[slot].file) ? older : material.maps[slot];
        }
    }
    return material;
}

} // namespace

Material withPresetOn(const EditableStage& stage, std::size_t index, const Material& preset)
{
    const Material own = withoutMapsOfPresets(stage, index);
    Material result = preset;
    result.name = own.name;
    for (const MapSlot slot : mapSlots) {
        if (!preset.maps[slot].isSet() || (isMissing(preset.maps[slot], stage) && own.maps[slot].isSet())) {
            result.maps[slot] = own.maps[slot];
        }
    }
    return result;
}

Report reportMissingImages(const EditableStage& stage, std::span<const std::size_t> materials, const Material& preset)
{
    Report report;
    for (const MapSlot slot : mapSlots) {
        const auto hasOwn = [&](std::size_t index) { return withoutMapsOfPresets(stage, index).maps[slot].isSet(); };
        if (isMissing(preset.maps[slot], stage) && std::ranges::any_of(materials, hasOwn)) {
            report.push_back({.kind = ReportLine::Missing,
                              .place = {preset.maps[slot].file},
                              .text = tr("This image of the preset cannot be shown, so the model's own %1 map stays.")
                                          .arg(describe(slot).label.toLower())});
        }
    }
    return report;
}

std::size_t applyPresetTo(EditableStage& stage, const TriangleSet& triangles, const Material& preset)
{
    const std::vector<std::size_t> assigned = materialsOn(stage, triangles);
    Material values = withPresetOn(stage, assigned.front(), preset);
    if (assigned.size() == 1 && trianglesWith(stage, assigned) == triangles) {
        stage.materials.edit(assigned.front()) = values;
        return assigned.front();
    }

    // The old colour maps would hide the preset's colours. Those that give the faces their shape stay.
    for (const MapSlot slot :
         {MapSlot::Ambient, MapSlot::Diffuse, MapSlot::Specular, MapSlot::Shininess, MapSlot::Emissive}) {
        values.maps[slot] = preset.maps[slot].isSet() ? values.maps[slot] : TextureMap();
    }
    values.name = freeMaterialName(stage, preset.name);
    const std::size_t added = addMaterial(stage, values);
    assignMaterial(stage, triangles, added);
    return added;
}

} // namespace burnish
