#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <optional>

namespace burnish {

/// How the viewport gets frames onto the screen.
enum class PresenterKind {
    OpenGl, ///< A QOpenGLWidget draws the renderer's texture.
    Copy,   ///< A plain widget paints a picture that was read back.
};

/// The presenters' names in --viewport and in the settings, in the same order.
inline constexpr std::array presenterKeys{"opengl", "copy"};

inline std::optional<PresenterKind> findPresenterKind(const QString& key)
{
    for (std::size_t kind = 0; kind < presenterKeys.size(); ++kind) {
        if (key == presenterKeys[kind]) {
            return static_cast<PresenterKind>(kind);
        }
    }
    return std::nullopt;
}

} // namespace burnish
