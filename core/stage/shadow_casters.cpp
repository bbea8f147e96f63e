#include "core/stage/shadow_casters.h"

namespace burnish {

ShadowCasters::ShadowCasters(const Stage& stage)
    : model(stage.model), meshToWorld(stage.meshToWorld()), bounds(stage.worldBounds())
{
    const Mesh& mesh = stage.model->mesh;
    if (stage.isolated.empty()) {
        ranges.push_back({0, mesh.indices.size()});
        return;
    }
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        if (stage.shows(range)) {
            ranges.push_back(mesh.materialRanges[range]);
        }
    }
}

bool ShadowCasters::operator==(const ShadowCasters& other) const
{
    return model.lock() == other.model.lock() && meshToWorld == other.meshToWorld && ranges == other.ranges;
}

} // namespace burnish
