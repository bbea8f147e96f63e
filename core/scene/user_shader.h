#pragma once

#include "core/scene/field.h"

#include <QByteArray>

namespace burnish {

/// A `uniform float` whose comment gives a range. The field's key is the uniform's name.
struct ShaderSlider {
    FieldInfo field;
    double initial = 0;
};

/// A file that defines `vec3 shade(vec3 N, vec3 L, vec3 V, Material m)`. docs/shaders.md describes it.
struct UserShader {
    QByteArray code; ///< With its comments blanked, and each line in its place.
    std::vector<ShaderSlider> sliders;
    QString failure; ///< Why the file could not be read, if it could not.

    /// `text` is in UTF-8. Nothing is compiled yet.
    static UserShader parse(const QByteArray& text);
};

/// One of the shaders that come with Burnish.
struct ExampleShader {
    QString file;
    QString label;
};

const std::vector<ExampleShader>& exampleShaders();

/// The commented Blinn-Phong that a new shader starts from.
inline constexpr QLatin1StringView startingShader("builtin:blinn-phong.glsl");

} // namespace burnish
