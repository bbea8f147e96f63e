#pragma once

#include "core/lighting/inputs.h"
#include "core/render/draw/user_shaders.h"
#include "core/render/gl/program.h"
#include "core/stage/stage.h"

namespace burnish {

/// A stage's lights and materials as one pane sees them, laid out for shaders/stage_lighting.glsl.
struct LightingTables {
    using MaterialTexels = std::array<glm::vec4, 4>;
    using SharedMaterials = std::shared_ptr<const std::vector<MaterialTexels>>;

    std::vector<equation::GpuLight> lights;
    SharedMaterials materials; ///< Compared by address.
    glm::vec3 ambient;
    UsableShader shader;

    static SharedMaterials materialsOf(const Stage& stage, const Shading& shading);

    LightingTables(const Stage& stage, const Shading& shading, const glm::dmat4& worldToView, SharedMaterials texels,
                   UsableShader usable);
    bool operator==(const LightingTables& other) const;

    /// The part of a shader variant that they decide, with the switches of `panes`, which must all have these tables.
    QByteArray defines(std::span<const Pane> panes, Term term) const;
};

class GpuLighting {
public:
    /// Hands `tables` to the program in use. The materials are uploaded only after a change.
    void bind(const LightingTables& tables, const Program& program);

private:
    GlBuffer m_gpuLights;
    GlTexture m_materials;
    LightingTables::SharedMaterials m_uploadedMaterials;
};

} // namespace burnish
