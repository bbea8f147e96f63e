#include "core/render/draw/draw_list.h"

namespace burnish {

void appendBatch(std::vector<Batch>& batches, const Batch& batch)
{
    if (!batches.empty() && batches.back().mapSet == batch.mapSet &&
        batches.back().indices.first + batches.back().indices.count == batch.indices.first) {
        batches.back().indices.count += batch.indices.count;
    } else {
        batches.push_back(batch);
    }
}

std::vector<Batch> batchesWithin(std::span<const Batch> batches, std::span<const IndexRange> ranges)
{
    std::vector<Batch> parts;
    while (!batches.empty() && !ranges.empty()) {
        const IndexRange& own = batches.front().indices;
        const std::size_t first = std::max(own.first, ranges.front().first);
        const std::size_t end = std::min(own.first + own.count, ranges.front().first + ranges.front().count);
        if (first < end) {
            parts.push_back({{first, end - first}, batches.front().mapSet});
        }
        if (end == own.first + own.count) {
            batches = batches.subspan(1);
        } else {
            ranges = ranges.subspan(1);
        }
    }
    return parts;
}

DrawList::DrawList(const Stage& stage, const Mesh& mesh, const Shading& shading)
{
    for (std::size_t index = 0; index < mesh.materialRanges.size(); ++index) {
        const Material& material = stage.assignedMaterial(index);
        const MapSet maps = noteMaps(stage, mesh, material, shading);
        const bool hasSoftEdges =
            !material.alphaCutoff && (maps.alphaRules.fromVertices || maps[MapSlot::Opacity].map.isSet() ||
                                      stage.images.value(maps[MapSlot::Diffuse].map.file).hasAlphaChannel());
        mayHaveHoles = mayHaveHoles || (material.opacity >= 1 && (hasSoftEdges || material.alphaCutoff));
        if (mapSets.empty() || mapSets.back() != maps) {
            mapSets.push_back(maps);
        }
        mapSetOfMaterial.push_back(mapSets.size() - 1);
        if (material.opacity >= 1 && stage.shows(index)) {
            appendBatch(solid, {mesh.materialRanges[index], mapSetOfMaterial.back()});
        }
        if (material.isVisible() && (material.opacity < 1 || hasSoftEdges) && stage.shows(index)) {
            transparent.push_back(mesh.materialRanges[index]);
        }
        usesVertexColors = usesVertexColors || material.diffuseSource != ColorSource::Material ||
                           material.specularSource != ColorSource::Material;
    }
    usesVertexColors = usesVertexColors && !(mesh.colors[0].empty() && mesh.colors[1].empty());
}

MapSet DrawList::noteMaps(const Stage& stage, const Mesh& mesh, const Material& material, const Shading& shading)
{
    MapSet maps;
    for (const MapSlot slot : mapSlots) {
        const TextureMap& map = material.maps[slot];
        if (const MapImage image = stage.images.value(map.file); !image.isNull() && shading.readsMap(slot)) {
            maps[slot] = {map, image.cacheKey(),
                          shading.otherMaps == OtherMaps::ThreeJs &&
                              (slot == MapSlot::Specular || slot == MapSlot::Opacity)};
            imageKeys.insert(image.cacheKey());
            usedSlots |= 1U << static_cast<unsigned>(slot);
            usesRotatedMaps = usesRotatedMaps || map.rotation != 0;
            usesSecondUvs = usesSecondUvs || (map.uvSet == UvSet::Second && !mesh.secondUvs.empty());
        }
    }
    maps.alphaRules = {material.alphaCutoff, material.vertexAlpha && !mesh.alphas.empty(), !material.doubleSided};
    usesAlphaRules = usesAlphaRules || maps.alphaRules != AlphaRules();
    return maps;
}

bool DrawList::hasStoredColors() const
{
    return usesVertexColors || uses(MapSlot::Ambient) || uses(MapSlot::Diffuse) || uses(MapSlot::Specular) ||
           uses(MapSlot::Emissive);
}

} // namespace burnish
