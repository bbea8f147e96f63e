#include "core/render/draw/material_cache.h"

namespace burnish {

namespace {

/// The result among `entries` that has the content of `fresh`, or else `fresh`.
template <class Entries, class Pointer>
Pointer equalAmong(const Entries& entries, const Pointer& fresh)
{
    const auto equal = std::ranges::find_if(entries, [&](const auto& entry) { return *entry.result == *fresh; });
    return equal == entries.end() ? fresh : equal->result;
}

} // namespace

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

std::shared_ptr<const DrawList> MaterialCache::drawList(const Stage& stage, const std::shared_ptr<const Model>& model,
                                                        OtherMaps otherMaps)
{
    const Key key{stage.materials, stage.firstAssigned(), model,
                  stage.images,    stage.isolated,        {.otherMaps = otherMaps}};
    return findOrMake(m_drawLists, key, [&] {
        return equalAmong(m_drawLists, std::make_shared<const DrawList>(stage, model->mesh, key.shading));
    });
}

LightingTables::SharedMaterials MaterialCache::texels(const Stage& stage, const Shading& shading)
{
    const Key key{
        .materials = stage.materials, .firstAssigned = stage.firstAssigned(), .model = stage.model, .shading = shading};
    return findOrMake(m_texels, key, [&] { return equalAmong(m_texels, LightingTables::materialsOf(stage, shading)); });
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
