#include "core/analysis/trial_picture.h"

namespace burnish {

QImage trialPicture(Renderer& renderer, const Stage& stage, QSize size)
{
    renderer.drawSample(stage, {size});
    return renderer.read(0, stage.scene.background, Renderer::Alpha::Coverage);
}

double squaredGap(const QImage& first, const QImage& second)
{
    constexpr std::size_t alpha = 3;
    const std::span ours(first.constBits(), first.sizeInBytes());
    const std::span theirs(second.constBits(), second.sizeInBytes());
    std::int64_t sum = 0;
    for (std::size_t at = 0; at < ours.size(); ++at) {
        const std::int64_t gap = at % 4 == alpha ? 0 : ours[at] - theirs[at];
        sum += gap * gap;
    }
    return static_cast<double>(sum);
}

} // namespace burnish
