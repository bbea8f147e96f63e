#pragma once

#include "core/lighting/panorama.h"
#include "core/render/gl/gl_object.h"
#include "core/render/gl/program.h"

#include <map>
#include <memory>

namespace burnish {

/// An environment as one pane or one backdrop reads it.
struct EnvironmentView {
    std::shared_ptr<const Panorama> panorama;
    glm::mat3 viewToEnvironment{1};
    float intensity = 1;
    bool isBlurred = false; ///< Whether the blurred levels are read at all.
    bool linear = false;

    bool operator==(const EnvironmentView&) const = default;
};

/// The textures of the panorama that was last bound. Each is uploaded when it is first needed.
class EnvironmentTextures {
public:
    /// Binds them for shaders/environment.glsl.
    void bind(const EnvironmentView& view, const Program& program);

private:
    void bindLevels(GLuint unit, std::span<const Panorama::Level> levels, bool linear);

    std::weak_ptr<const Panorama> m_panorama;
    std::map<std::pair<GLuint, bool>, GlTexture> m_textures; ///< By their unit, and whether they are linear.
};

} // namespace burnish
