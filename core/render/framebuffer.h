#pragma once

#include "core/render/gl_object.h"

#include <QSize>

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
    void bindAndClear() const;

    /// Binds each layer to the texture unit of its index.
    void bindLayers() const;

    GLuint id() const { return m_framebuffer.id(); }
    QSize size() const { return m_format.size; }

private:
    Format m_format;
    GlFramebuffer m_framebuffer;
    std::vector<GlTexture> m_layers;
    GlTexture m_depth;
};

} // namespace burnish
