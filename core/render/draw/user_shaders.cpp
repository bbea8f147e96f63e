#include "core/render/draw/user_shaders.h"

#include "core/lighting/inputs.h"
#include "core/lighting/shader_source.h"
#include "core/render/gl/framebuffer.h"

namespace burnish {

void UsableShader::setUniforms(const Program& program) const
{
    for (const auto& [name, value] : uniforms) {
        program.set(name.constData(), value);
    }
}

const UserShaders::Versions& UserShaders::versionsOf(const Stage& stage, const QString& file)
{
    Versions& versions = m_versions[file];
    const std::shared_ptr<const UserShader> shader = stage.shaders.value(file);
    if (!shader || std::exchange(versions.newest, shader) == shader) {
        return versions;
    }
    versions.error = shader->failure.isEmpty() ? QString() : file + ": " + shader->failure;
    if (versions.error.isEmpty()) {
        try {
            const QByteArray unit = userShaderUnit(shader->code);
            m_pass.use("shade_table.frag", {}, unit);
            versions.lastGood = shader;
            versions.unit = unit;
        } catch (const ShaderRefused& refusal) {
            versions.error = userShaderErrors(file, shader->code, refusal.log());
        }
    }
    return versions;
}

UsableShader UserShaders::usable(const Stage& stage, const ShaderChoice& choice)
{
    const Versions& versions = versionsOf(stage, choice.file);
    if (!versions.lastGood) {
        return {};
    }
    UsableShader usable{versions.unit};
    for (const auto& [field, initial] : versions.lastGood->sliders) {
        usable.uniforms[linkedName(field.key)] = equation::bounded(choice.uniforms.value(field.key, initial));
    }
    return usable;
}

QString UserShaders::errorOf(const Stage& stage, const ShaderChoice& choice)
{
    return versionsOf(stage, choice.file).error;
}

std::vector<glm::vec3> UserShaders::shade(const Stage& stage, const ShaderChoice& choice,
                                          std::span<const ShadeArguments> arguments)
{
    constexpr int texelsEach = 5;
    constexpr int columns = 128;
    static_assert(sizeof(ShadeArguments) == texelsEach * sizeof(glm::vec4));
    const UsableShader shader = usable(stage, choice);
    if (shader.unit.isEmpty() || arguments.empty()) {
        return {};
    }

    const int rows = static_cast<int>(arguments.size() + columns - 1) / columns;
    std::vector<ShadeArguments> padded(arguments.begin(), arguments.end());
    padded.resize(static_cast<std::size_t>(rows) * columns);
    Framebuffer target;
    target.ensure({{columns, rows}, {GL_RGBA32F}});
    target.bind();
    const GlTexture table;
    allocateTable(table, GL_RGBA32F, columns * texelsEach, rows, padded.data());
    bindTexture(0, table);
    shader.setUniforms(m_pass.use("shade_table.frag", {}, shader.unit));
    m_pass.draw();

    std::vector<glm::vec3> shades(padded.size());
    glReadPixels(0, 0, columns, rows, GL_RGB, GL_FLOAT, shades.data());
    shades.resize(arguments.size());
    return shades;
}

} // namespace burnish
