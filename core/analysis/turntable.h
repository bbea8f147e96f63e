#pragma once

#include "core/analysis/explained_picture.h"
#include "core/assets/write_plan.h"

// One turn of the model about the upright axis through its centre, while the lights and the environment stand still.

namespace burnish {

inline constexpr int mostTurntableFrames = 999;

struct TurntableOptions {
    PictureOptions picture;
    Explanations explanations;
    int frames = 1;
};

/// The stage as it looks once its model has turned anticlockwise by `degrees`, seen from above. A camera that frames
/// the model leaves room for the whole turn in panes of `aspect`.
Stage turnedBy(Stage stage, double degrees, double aspect);

/// `path` with "-001" before its extension for frame 0, and so on.
QString pathOfFrame(const QString& path, int frame);

/// Draws the frames, and plans an animation if `path` ends in .webp, and else a PNG for each frame.
WritePlan planTurntable(Renderer& renderer, const Stage& stage, const TurntableOptions& options, const QString& path,
                        const Progress& progress = {});

} // namespace burnish
