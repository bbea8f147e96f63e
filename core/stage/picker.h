#pragma once

#include "core/mesh/triangle_finder.h"
#include "core/stage/stage.h"

namespace burnish {

/// A point of the model, in the world.
struct Pick {
    RayHit hit;
    std::size_t material = 0;
    glm::dvec3 position{0};
    glm::dvec3 normal{0}; ///< Smooth, without maps, and on the side that is seen.
};

/// Finds what a stage shows along a ray of the world. It keeps what it has set up for as long as the model stays.
class Picker {
public:
    /// All that is not hidden by isolation, the nearest first. `reach` is as for TriangleFinder, in world units.
    std::vector<Pick> allAlong(const Stage& stage, const Ray& ray, double reach = 0);

    /// The nearest that `pane` shows: not culled, not invisible, and not a hole in a cut-out.
    std::optional<Pick> pick(const Stage& stage, const Pane& pane, const Ray& ray);

    /// Whether any face lies between a point of the model and `light`, which must be fixed to the world.
    bool isInShadow(const Stage& stage, const Light& light, const glm::dvec3& point);

private:
    std::weak_ptr<const Model> m_model;
    std::optional<TriangleFinder> m_finder;
};

} // namespace burnish
