#pragma once

#include "core/stage/stage.h"

namespace burnish {

/// The faces of a stage that cast shadows, and where they are. Those are all but the ones that isolation hides. A
/// shadow can be kept for as long as this stays the same.
struct ShadowCasters {
    std::weak_ptr<const Model> model;
    glm::dmat4 meshToWorld{1};
    Bounds bounds; ///< In the world.
    std::vector<IndexRange> ranges;

    explicit ShadowCasters(const Stage& stage);

    bool operator==(const ShadowCasters& other) const;
};

} // namespace burnish
