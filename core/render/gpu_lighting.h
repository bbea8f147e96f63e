#pragma once

#include "core/render/program.h"
#include "core/stage/stage.h"

namespace burnish {

/// A stage's lights and materials, laid out for shaders/stage_lighting.glsl.
class GpuLighting {
public:
    void upload(const Stage& stage, const Shading& shading, const glm::dmat4& worldToView);

    /// Hands what was uploaded to the program in use.
    void bind(const Program& program) const;

    /// The part of a shader variant that `shading` decides.
    static QByteArray definesFor(const Shading& shading, Term term);

private:
    GlBuffer m_lamps;
    GlTexture m_materials;
    int m_lampCount = 0;
    glm::vec3 m_ambient{0};
};

} // namespace burnish
