#pragma once

#include "core/render/difference.h"
#include "core/render/projection.h"
#include "core/render/render_counts.h"
#include "core/render/sample.h"
#include "core/render/surface_point.h"

#include <memory>

namespace burnish {

/// Samples for each pixel in a smoothed picture, in the window and by default in exports.
inline constexpr int defaultSamples = 16;

/// The panes as a window shows them.
struct Presentation {
    QImage picture;
    std::optional<Difference> difference; ///< If that is the layout.
    Detail detail = Detail::Full;
};

/// Draws stages in the OpenGL 3.3 context that is current, which must be the same for all its life.
/// It knows no window. A failure of the driver is thrown as an Error.
class Renderer {
public:
    Renderer();
    ~Renderer();
    Q_DISABLE_COPY_MOVE(Renderer)

    /// Draws it for each shown pane. Once the last is drawn, their mean is the picture.
    Detail drawSample(const Stage& stage, Shot shot, const Sample& sample = {});

    /// The panes' pictures, as the stage lays them out.
    Presentation present(const Stage& stage, bool withGrid);

    /// What a single sample and `present` give, but sooner, and with see-through layers rounded to 8 bits.
    Presentation drawAtOnce(const Stage& stage, QSize paneSize, bool withGrid, const Sample& sample = {});

    /// White where the parts that `stage` shows are, whatever else would hide them. The pictures stay as they are.
    QImage coverage(const Stage& stage, QSize paneSize, const std::shared_ptr<const Model>& standIn = {});

    enum class Alpha {
        Opaque,      ///< Over the background.
        Transparent, ///< Without the background.
        Coverage,    ///< Over the background, but with the alpha of the model alone.
    };

    QImage read(std::size_t pane, const Color& background, Alpha alpha);

    /// What each of `triangles` has at a pixel of the stage's first pane, for those that cover it. No picture changes.
    std::vector<SurfacePoint> surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                            std::span<const std::size_t> triangles);

    /// Waits until the driver has drawn all that it was given.
    static void finish();

    /// The name and version of the OpenGL driver.
    static QString driver();

    const RenderCounts& counts() const;

private:
    struct Resources;
    std::unique_ptr<Resources> m_resources;
};

/// The size of each pane, where the scene's layout fills `picture`. The last of a row may overhang by a pixel or so.
QSize paneSizeFor(QSize picture, const Scene& scene);

/// The first column of a wipe that shows the second pane.
int wipeColumn(const Scene& scene, int width);

} // namespace burnish
