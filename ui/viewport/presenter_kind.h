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

/// Their names in --viewport and in the settings, in the same order.
inline constexpr std::array presenterKeys{"opengl", "copy"};

inline std::optional<PresenterKind> findPresenterKind(const QString& key)
{
    const auto found = std::ranges::find_if(presenterKeys, [&](const char* each) { return key == each; });
    return found == presenterKeys.end() ? std::nullopt
                                        : std::optional(static_cast<PresenterKind>(found - presenterKeys.begin()));
}

} // namespace burnish
