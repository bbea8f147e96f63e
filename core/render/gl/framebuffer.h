#pragma once

#include "core/render/gl/gl_object.h"

#include <QImage>

#include <span>
#include <vector>

namespace burnish {

/// Textures to draw into.
class Framebuffer {
public:
    struct Format {
        QSize size;
        std::vector<GLint> layers; ///< The format of each colour attachment; GL_NONE leaves one out.
        bool hasDepth = false;

        bool operator==(const Format&) const = default;
    };

    /// Allocates anew only if `format` differs from the last one. Throws an Error if the driver cannot.
    void ensure(const Format& format);

    /// Draws into the whole of it from here on.
    void bind() const;
    void bindAndClear(GLbitfield buffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT) const;

    /// Draws into the first layers of `targets` from here on, and tests against the depth of `depth`.
    /// `joint` is the object that holds them together.
    static void bindTogether(const GlFramebuffer& joint, std::span<const Framebuffer> targets,
                             const Framebuffer& depth);

    /// Takes the colours of `area` of `source`, with that area's first pixel at `to`. Both count from the bottom left.
    void copyFrom(const Framebuffer& source, const QRect& area, QPoint to = {}) const;

    /// The first layer, in a `format` of four bytes for each pixel.
    QImage read(QImage::Format format) const;

    /// Binds each layer to the texture unit of its index.
    void bindLayers() const;

    const GlTexture& firstLayer() const { return m_layers.front(); }
    GLuint id() const { return m_framebuffer.id(); }
    QSize size() const { return m_format.size; }

private:
    Format m_format;
    GlFramebuffer m_framebuffer;
    std::vector<GlTexture> m_layers;
    GlTexture m_depth;
};

} // namespace burnish
