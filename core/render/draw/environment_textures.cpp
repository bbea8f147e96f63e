#include "core/render/draw/environment_textures.h"

#include "core/lighting/equation.h"

namespace burnish {

void EnvironmentTextures::bind(const EnvironmentView& view, const Program& program)
{
    if (std::exchange(m_panorama, view.panorama).lock() != view.panorama) {
        m_textures.clear();
    }
    bindLevels(sharpEnvironmentUnit, {&view.panorama->sharp(), 1}, view.linear);
    if (view.isBlurred) {
        bindLevels(blurredEnvironmentUnit, view.panorama->blurred(), view.linear);
    }
    program.set("viewToEnvironment", view.viewToEnvironment);
    program.set("environmentIntensity", view.intensity);
}

void EnvironmentTextures::bindLevels(GLuint unit, std::span<const Panorama::Level> levels, bool linear)
{
    const auto [entry, isNew] = m_textures.try_emplace({unit, linear});
    bindTexture(unit, entry->second);
    if (!isNew) {
        return;
    }
    for (GLint index = 0; index < std::ssize(levels); ++index) {
        const auto& [size, texels] = levels[index];
        std::vector<glm::vec3> decoded(linear ? texels.size() : 0);
        std::transform(texels.begin(), texels.begin() + std::ssize(decoded), decoded.begin(), equation::decodeSrgb);
        glTexImage2D(GL_TEXTURE_2D, index, GL_RGBA16F, size.x, size.y, 0, GL_RGB, GL_FLOAT,
                     (linear ? decoded : texels).data());
        checkTextureAllocation(size.x, size.y);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, static_cast<GLint>(levels.size()) - 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, levels.size() > 1 ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

} // namespace burnish
