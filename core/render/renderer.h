#pragma once

#include "core/render/projection.h"
#include "core/render/render_counts.h"

#include <memory>

namespace burnish {

/// Samples for each pixel in a smoothed picture, in the window and by default in exports.
inline constexpr int defaultSamples = 16;

/// Draws stages in the OpenGL 3.3 context that is current, which must be the same for all its life.
/// It knows no window. A failure of the driver is thrown as an Error.
class Renderer {
public:
    Renderer();
    ~Renderer();
    Q_DISABLE_COPY_MOVE(Renderer)

    /// Draws sample `index` of `count` for each shown pane. Once the last is drawn, their mean is the picture.
    /// A single sample takes each pixel's centre.
    void drawSample(const Stage& stage, Shot shot, int index = 0, int count = 1);

    /// Puts the panes' pictures over the stage's background, into `framebuffer`.
    void present(const Stage& stage, unsigned framebuffer, bool withGrid);

    /// White where the parts that `stage` shows are, whatever else would hide them. The pictures stay as they are.
    QImage coverage(const Stage& stage, QSize paneSize);

    /// A pane's picture. Without a background, it is transparent where the model is not.
    QImage read(std::size_t pane, const std::optional<Color>& background);

    /// Waits until the driver has drawn all that it was given.
    static void finish();

    /// The name and version of the OpenGL driver.
    static QString driver();

    const RenderCounts& counts() const;

private:
    struct Resources;
    std::unique_ptr<Resources> m_resources;
};

/// The size of each of `paneCount` panes in a row that fills `picture`. The last may overhang by a pixel or so.
QSize paneSizeFor(QSize picture, std::size_t paneCount);

} // namespace burnish
