#include "core/render/framebuffer.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace burnish {

void Framebuffer::ensure(const Format& format)
{
    if (format == m_format) {
        return;
    }
    *this = Framebuffer();
    glBindFramebuffer(GL_FRAMEBUFFER, id());
    const auto attach = [&](const GlTexture& texture, GLint textureFormat, GLenum attachment) {
        allocateTable(texture, textureFormat, format.size.width(), format.size.height());
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture.id(), 0);
    };
    m_layers.resize(format.layers.size());
    std::vector<GLenum> targets(format.layers.size(), GL_NONE);
    for (GLenum layer = 0; layer < format.layers.size(); ++layer) {
        if (format.layers[layer] != GL_NONE) {
            targets[layer] = GL_COLOR_ATTACHMENT0 + layer;
            attach(m_layers[layer], format.layers[layer], targets[layer]);
        }
    }
    glDrawBuffers(static_cast<GLsizei>(targets.size()), targets.data());
    if (format.hasDepth) {
        attach(m_depth, GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error(tr("The graphics driver cannot make a picture of %1×%2 pixels.")
                        .arg(format.size.width())
                        .arg(format.size.height()));
    }
    m_format = format;
}

void Framebuffer::bind() const
{
    glBindFramebuffer(GL_FRAMEBUFFER, id());
    glViewport(0, 0, size().width(), size().height());
}

void Framebuffer::bindAndClear() const
{
    bind();
    glDepthMask(GL_TRUE);
    glClearColor(0, 0, 0, 0);
    glClearDepth(1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void Framebuffer::bindLayers() const
{
    for (GLuint layer = 0; layer < m_layers.size(); ++layer) {
        bindTexture(layer, m_layers[layer]);
    }
}

} // namespace burnish
