#include "core/render/passes/material_cache.h"

namespace burnish {

bool MaterialCache::Key::operator==(const Key& other) const
{
    return materials.isSharedWith(other.materials) && firstAssigned == other.firstAssigned &&
           model.lock() == other.model.lock() && images.isSharedWith(other.images) && isolated == other.isolated &&
           shading == other.shading && pinned == other.pinned;
}

template <class Result, class Make>
Result MaterialCache::findOrMake(std::list<Entry<Result>>& entries, const Key& key, Make make)
{
    for (Entry<Result>& entry : entries) {
        if (entry.key == key) {
            entry.isUsed = true;
            return entry.result;
        }
    }
    ++m_scanCount;
    entries.push_back({key, make()});
    return entries.back().result;
}

std::shared_ptr<const DrawList> MaterialCache::drawList(const Stage& stage, const std::shared_ptr<const Model>& model)
{
    return findOrMake(m_drawLists, {stage.materials, stage.firstAssigned(), model, stage.images, stage.isolated},
                      [&] { return std::make_shared<const DrawList>(stage, model->mesh); });
}

LightingTables::SharedMaterials MaterialCache::texels(const Stage& stage, const Shading& shading)
{
    const Key key{
        .materials = stage.materials, .firstAssigned = stage.firstAssigned(), .model = stage.model, .shading = shading};
    return findOrMake(m_texels, key, [&] {
        const LightingTables::SharedMaterials fresh = LightingTables::materialsOf(stage, shading);
        const auto equal = std::ranges::find_if(m_texels, [&](const auto& entry) { return *entry.result == *fresh; });
        return equal == m_texels.end() ? fresh : equal->result;
    });
}

Stage MaterialCache::seenIn(const Stage& stage, const Pane& pane)
{
    Pane unpinned = pane;
    unpinned.pinned.clear();
    Stage seen = stage.seenIn(unpinned);
    seen.materials = findOrMake(m_pinned, {.materials = stage.materials, .pinned = pane.pinned},
                                [&] { return stage.seenIn(pane).materials; });
    return seen;
}

void MaterialCache::dropUnused()
{
    const auto sweep = [](auto& entries) {
        entries.remove_if([](auto& entry) { return !std::exchange(entry.isUsed, false); });
    };
    sweep(m_drawLists);
    sweep(m_texels);
    sweep(m_pinned);
}

} // namespace burnish
