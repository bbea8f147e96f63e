#pragma once

#include "core/stage/stage.h"

#include <set>

namespace burnish {

/// A map whose image could be read. Other slots hold the default, with an `imageKey` of 0.
struct ShownMap {
    TextureMap map;
    qint64 imageKey = 0;
    bool isOneChannel = false; ///< Only the red of a specular map counts, or the green of an opacity map.

    bool operator==(const ShownMap&) const = default;
};

/// What decides, beside the maps, which of a material's fragments are drawn.
struct AlphaRules {
    std::optional<double> cutoff;
    bool fromVertices = false;
    bool isSingleSided = false;

    bool operator==(const AlphaRules&) const = default;
};

/// All of a material that is set between draw calls.
struct MapSet : PerSlot<ShownMap> {
    AlphaRules alphaRules;

    bool operator==(const MapSet&) const = default;
};

/// Triangles that one call can draw.
struct Batch {
    IndexRange indices;
    std::size_t mapSet = 0;

    bool operator==(const Batch&) const = default;
};

/// Appends `batch`, or extends the last one if it follows on with the same maps.
void appendBatch(std::vector<Batch>& batches, const Batch& batch);

/// The parts of `batches` that are in `ranges`. Both must be in order.
std::vector<Batch> batchesWithin(std::span<const Batch> batches, std::span<const IndexRange> ranges);

/// What a stage's materials mean for drawing its geometry. No change of colour or shininess changes it.
struct DrawList {
    std::vector<MapSet> mapSets;
    std::vector<std::size_t> mapSetOfMaterial;
    std::vector<Batch> solid;
    std::vector<IndexRange> transparent; ///< A cut-out is in both: here for its soft edge.
    std::set<qint64> imageKeys;
    unsigned usedSlots = 0; ///< One bit for each slot that any material fills.
    bool usesVertexColors = false;
    bool usesRotatedMaps = false;
    bool usesSecondUvs = false;
    bool usesAlphaRules = false;
    bool mayHaveHoles = false; ///< Whether a fragment of a solid front face can be discarded.

    /// `mesh` is the stage's own, or a proxy mesh for it.
    DrawList(const Stage& stage, const Mesh& mesh, const Shading& shading = {});

    bool uses(MapSlot slot) const { return (usedSlots & (1U << static_cast<unsigned>(slot))) != 0; }

    /// Whether a linear pane needs a G-buffer of its own, since colours are decoded before they are filtered.
    bool hasStoredColors() const;

    bool operator==(const DrawList&) const = default;

private:
    MapSet noteMaps(const Stage& stage, const Mesh& mesh, const Material& material, const Shading& shading);
};

} // namespace burnish
