#include "core/formats/interface/uv_channels.h"

namespace burnish {

UvChannels chooseUvChannels(Material& material, const PerSlot<std::size_t>& channels, Imported& imported)
{
    std::vector<std::size_t> chosen;
    const auto choose = [&](std::size_t channel) {
        if (chosen.size() < 2 && std::ranges::count(chosen, channel) == 0) {
            chosen.push_back(channel);
        }
    };
    if (material.maps[MapSlot::Diffuse].isSet()) {
        choose(channels[MapSlot::Diffuse]);
    }
    for (const MapSlot slot : mapSlots) {
        if (TextureMap& map = material.maps[slot]; map.isSet()) {
            choose(channels[slot]);
            map.uvSet = chosen.size() == 2 && channels[slot] == chosen[1] ? UvSet::Second : UvSet::First;
            if (std::ranges::count(chosen, channels[slot]) == 0) {
                imported.note(
                    ReportLine::LeftOut, material.name,
                    tr("Its %1 map is on a third UV set, and is read on the first instead.").arg(describe(slot).key));
            }
        }
    }
    choose(0);
    choose(1);
    return {chosen[0], chosen[1]};
}

} // namespace burnish
