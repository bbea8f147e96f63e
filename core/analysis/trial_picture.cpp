#include "core/analysis/trial_picture.h"

namespace burnish {

QImage trialPicture(Renderer& renderer, const Stage& stage, QSize size)
{
    renderer.drawSample(stage, {size});
    return renderer.read(0, stage.scene.background, Renderer::Alpha::Coverage);
}

} // namespace burnish
