#include "ui/panels/plots/lobe_sampler.h"

#include "ui/viewport/viewport.h"

namespace burnish {

LobeSampler::LobeSampler(Viewport& viewport) : m_viewport(viewport)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, [this] {
        m_isWaiting = false;
        if (m_watcher.isCanceled()) {
            m_asked.clear(); // The render thread was busy, so the next change asks again.
        } else {
            m_sampled = m_watcher.result();
            Q_EMIT sampled();
        }
    });
}

void LobeSampler::fill(const std::vector<Lobe*>& lobes)
{
    const Stage& stage = m_viewport.stage();
    std::vector<Subject> wanted;
    for (Lobe* lobe : lobes) {
        if (lobe->shading.shader.isSet()) {
            const std::size_t place = wanted.size();
            wanted.emplace_back(*lobe, stage.shaders.value(lobe->shading.shader.file));
            lobe->samples = place < m_sampled.size() ? m_sampled[place].samples : nullptr;
            lobe->intensity = lobe->samples ? lobe->intensity : 0; // Until then it is flat, and not its convention's.
        }
    }
    if (m_isWaiting || std::exchange(m_asked, wanted) == wanted || wanted.empty()) {
        return;
    }
    m_isWaiting = true;
    m_watcher.setFuture(m_viewport.frames().startQuickTask([stage, wanted](Renderer& renderer, FrameMaker& /*frames*/) {
        std::vector<Lobe> sampled(wanted.size());
        std::ranges::transform(wanted, sampled.begin(),
                               [&](const Subject& subject) { return sampleLobe(renderer, stage, subject.first); });
        return sampled;
    }));
}

} // namespace burnish
