#pragma once

#include "core/render/draw/environment_textures.h"
#include "core/render/draw/projection.h"
#include "core/stage/shadow_casters.h"

namespace burnish {

/// What lies behind the model, for the pixels of one tile. By default that is nothing.
struct Backdrop {
    struct Gradient {
        glm::vec3 top{0};
        glm::vec2 rowToHeight{0}; ///< A scale and an offset, which give 0 at the pane's bottom and 1 at its top.

        bool operator==(const Gradient&) const = default;
    };

    struct Sky {
        EnvironmentView environment; ///< Its matrix takes a pixel, with a third component of 1.
        float blur = 0;

        bool operator==(const Sky&) const = default;
    };

    struct Shadow {
        ShadowCasters casters;
        float strength = 0;

        bool operator==(const Shadow&) const = default;
    };

    glm::vec4 background{0};
    std::optional<Gradient> gradient;
    std::optional<Sky> sky;
    glm::mat3 pixelToGround{0};
    bool hasGrid = false;
    std::optional<Shadow> shadow;

    static Backdrop plain(const Color& background);
    static Backdrop of(const Stage& stage, const RenderRegion& region, bool withGrid);

    /// The ground's shadow alone, which a transparent picture keeps.
    Backdrop withoutBackground() const { return {.pixelToGround = pixelToGround, .shadow = shadow}; }

    bool isPlain() const { return !gradient && !sky && !hasGrid && !shadow; }

    /// The variant of shaders/backdrop.glsl that draws it.
    QByteArray defines() const;

    bool operator==(const Backdrop&) const = default;
};

/// Hands backdrops to shaders/backdrop.glsl. It keeps the ground's shadow until the model moves.
class GpuBackdrop {
public:
    explicit GpuBackdrop(EnvironmentTextures& environment) : m_environment(environment) {}

    void bind(const Backdrop& backdrop, const Program& program);

private:
    EnvironmentTextures& m_environment;
    std::optional<ShadowCasters> m_casters;
    GlTexture m_shadow;
};

} // namespace burnish
