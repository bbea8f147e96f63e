#pragma once

#include "core/render/draw/queries.h"
#include "core/render/gl/screen_pass.h"
#include "core/stage/stage.h"

namespace burnish {

/// A user's shader that is known to compile, with the values of its sliders. It is empty where there is none.
struct UsableShader {
    QByteArray unit; ///< As `userShaderUnit` gives it.
    std::map<QByteArray, float> uniforms;

    void setUniforms(const Program& program) const;
    bool operator==(const UsableShader&) const = default;
};

/// Compiles each version of the panes' shaders once, and keeps the last good one of each file.
class UserShaders {
public:
    /// The newest version that has compiled, if any has.
    UsableShader usable(const Stage& stage, const ShaderChoice& choice);
    /// As Renderer::shaderError.
    QString errorOf(const Stage& stage, const ShaderChoice& choice);
    /// As Renderer::shade.
    std::vector<glm::vec3> shade(const Stage& stage, const ShaderChoice& choice,
                                 std::span<const ShadeArguments> arguments);

private:
    struct Versions {
        std::shared_ptr<const UserShader> newest;
        QString error; ///< Of the newest.
        std::shared_ptr<const UserShader> lastGood;
        QByteArray unit; ///< Of the last good one.
    };

    const Versions& versionsOf(const Stage& stage, const QString& file);

    QHash<QString, Versions> m_versions;
    ScreenPass m_pass;
};

} // namespace burnish
