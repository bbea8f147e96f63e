#pragma once

#include "core/render/gl/program.h"

namespace burnish {

/// Runs fragment shaders over the whole viewport of the bound framebuffer, without a depth test.
class ScreenPass {
public:
    enum class Blend { Replace, Add };

    /// Set its uniforms, and then draw.
    const Program& use(const QByteArray& fragmentFile, const QByteArray& defines = {},
                       const QByteArray& fragmentUnit = {})
    {
        return m_programs.use("screen.vert", fragmentFile, defines, fragmentUnit);
    }

    void draw(Blend blend = Blend::Replace) const
    {
        glDisable(GL_DEPTH_TEST);
        setEnabled(GL_BLEND, blend == Blend::Add);
        glBlendFunc(GL_ONE, GL_ONE);
        glBindVertexArray(m_noVertices.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

private:
    ProgramCache m_programs;
    GlVertexArray m_noVertices;
};

} // namespace burnish
