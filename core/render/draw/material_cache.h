#pragma once

#include "core/render/draw/draw_list.h"
#include "core/render/draw/gpu_lighting.h"

#include <list>

namespace burnish {

/// Keeps all that takes a pass over a stage's materials, so that a step of an orbit or of a light's slider makes none.
/// It knows a MaterialList by its shared data, and so compares no materials either.
class MaterialCache {
public:
    /// `model` is the stage's own, or its proxy. Equal lists are one and the same.
    std::shared_ptr<const DrawList> drawList(const Stage& stage, const std::shared_ptr<const Model>& model,
                                             OtherMaps otherMaps);

    /// Equal tables are one and the same.
    LightingTables::SharedMaterials texels(const Stage& stage, const Shading& shading);

    /// As Stage::seenIn.
    Stage seenIn(const Stage& stage, const Pane& pane);

    /// Drops what has not been asked for since the last call.
    void dropUnused();

    /// How many passes over the materials have been made.
    std::size_t scanCount() const { return m_scanCount; }

private:
    /// All that a result depends on. Those that do not matter to it are left at their defaults.
    struct Key {
        MaterialList materials;
        std::size_t firstAssigned = 0;
        std::weak_ptr<const Model> model;
        ImageSet images;
        std::vector<std::size_t> isolated;
        Shading shading;
        MaterialOverrides pinned;

        bool operator==(const Key& other) const;
    };

    template <class Result>
    struct Entry {
        Key key;
        Result result;
        bool isUsed = true;
    };

    template <class Result, class Make>
    Result findOrMake(std::list<Entry<Result>>& entries, const Key& key, Make make);

    std::list<Entry<std::shared_ptr<const DrawList>>> m_drawLists;
    std::list<Entry<LightingTables::SharedMaterials>> m_texels;
    std::list<Entry<MaterialList>> m_pinned;
    std::size_t m_scanCount = 0;
};

} // namespace burnish
