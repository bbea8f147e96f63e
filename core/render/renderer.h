#pragma once

#include "core/render/draw/projection.h"
#include "core/render/draw/queries.h"
#include "core/render/draw/sample.h"
#include "core/render/passes/difference.h"

#include <memory>

namespace burnish {

/// Samples for each pixel in a smoothed picture, in the window and by default in exports.
inline constexpr int defaultSamples = 16;

/// Of those, a mesh that is culled gets this many in full, and the others only where the picture has edges or fine
/// detail.
inline constexpr int wholeSamples = 2;

class Framebuffer;

/// Draws stages in the OpenGL 3.3 context that is current, which must be the same for all its life. It knows no window.
/// A failure of the driver is thrown as an Error, after which the renderer has forgotten all samples.
class Renderer {
public:
    /// `isTuned` says whether to use core/render/software. By default that depends on the driver.
    explicit Renderer(std::optional<bool> isTuned = {});
    ~Renderer();
    Q_DISABLE_COPY_MOVE(Renderer)

    /// Gives the driver the stage's mesh, which the first drawing would otherwise do.
    void upload(const Stage& stage);

    /// Draws it for each of the scene's `pictureCount` pictures. Once the last is drawn, their mean is the picture.
    void drawSample(const Stage& stage, RenderRegion region, const Sample& sample = {});

    /// Gives `frame` a cell for each of the scene's panes, with only the background and the grid in it.
    void clearFrame(const Stage& stage, QSize paneSize, bool withGrid, Framebuffer& frame);

    /// Puts the pictures of the region's samples into a cleared frame, as the stage lays them out.
    void resolveInto(const Framebuffer& frame, const Stage& stage, const RenderRegion& region, bool withGrid);

    /// What a single sample and `resolveInto` give, but sooner, and with transparent layers rounded to 8 bits.
    Detail drawAtOnce(const Framebuffer& frame, const Stage& stage, const RenderRegion& region,
                      const Sample& sample = {});

    /// Of the tile that was last put into a frame, whose layout must have been the difference.
    DifferenceSums measureDifference();

    /// Frees the samples, and all other buffers that the next edit would not use.
    void releaseTransientBuffers();

    /// Frees the canvases and the stored backdrop, which the next quick frame can make again without drawing the mesh.
    void releaseQuickFrameBuffers();

    /// A band of `width` pixels around `faces`, or without any, around what `stage` shows, whatever else would hide
    /// them. It is only as large as the model, and its `offset()` is its place in the pane. The pictures stay as they
    /// are.
    QImage outline(const Stage& stage, QSize paneSize, int width, const std::shared_ptr<const Model>& proxy = {},
                   const TriangleSet& faces = {});

    enum class Alpha {
        Opaque,      ///< Over the background.
        Transparent, ///< Without the background.
        Coverage,    ///< Over the background, but with the alpha of the model alone.
    };

    QImage read(std::size_t picture, const Color& background, Alpha alpha);

    /// The same over the stage's own background and ground. A transparent picture keeps the ground's shadow.
    QImage read(std::size_t picture, const Stage& stage, const RenderRegion& region, Alpha alpha);

    /// What shows behind the model at a pixel, from the pane's top left.
    Color backdropAt(const Stage& stage, QSize paneSize, QPoint pixel);

    /// What each of `triangles` has at a pixel of the stage's first pane, for those that cover it. No picture changes.
    std::vector<SurfacePoint> surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                            std::span<const std::size_t> triangles);

    /// What keeps the pane's own shader from being used as it now is, with the file and the line. Empty if nothing
    /// does. Such a pane is drawn with the last version that compiled, or without any, by its convention.
    QString shaderError(const Stage& stage, const Shading& pane);
    /// Throws an Error with the first of those among the shown panes.
    void requireShaders(const Stage& stage);
    /// What the pane's own shader gives for each of `arguments`. Empty if it has none that compiles.
    std::vector<glm::vec3> shade(const Stage& stage, const Shading& pane, std::span<const ShadeArguments> arguments);

    /// Waits until the driver has drawn all that it was given.
    static void finish();

    /// The name and version of the OpenGL driver.
    static QString driver();

    RenderCounts counts() const;

private:
    struct Resources;

    /// Calls `work` with the resources, and then checks for OpenGL errors.
    template <class Work>
    auto checked(Work work);

    std::optional<bool> m_isTuned;
    std::unique_ptr<Resources> m_resources; ///< Null before the first use, and after a failure.
};

} // namespace burnish
