#pragma once

#include "core/lighting/inputs.h"
#include "core/render/draw/environment_textures.h"
#include "core/render/draw/user_shaders.h"
#include "core/render/gl/program.h"
#include "core/stage/stage.h"

namespace burnish {

/// A stage's lights and materials as one pane sees them, laid out for shaders/stage_lighting.glsl.
struct LightingTables {
    using MaterialTexels = std::array<glm::vec4, 5>;

    struct Materials {
        std::vector<MaterialTexels> texels;
        // The flags say whether any of the materials needs that part of the shader.
        bool reflects = false;
        bool blurs = false;
        bool shinesOverAlpha = false;

        bool operator==(const Materials&) const = default;
    };
    using SharedMaterials = std::shared_ptr<const Materials>;

    std::vector<equation::GpuLight> lights;
    SharedMaterials materials; ///< Compared by address.
    glm::vec3 ambient;
    UsableShader shader;
    std::optional<EnvironmentView> environment; ///< It is null where no material mirrors one.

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
