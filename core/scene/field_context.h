#pragma once

#include "core/base/text.h"
#include "core/scene/pane.h"

#include <algorithm>
#include <array>
#include <span>

namespace burnish {

/// What, beyond its own value, decides whether a field has any effect.
struct FieldContext {
    std::span<const Pane> panes; ///< The panes on show.
    bool hasUvs = true;
    std::array<bool, 2> hasVertexColors{true, true};
    bool hasSecondUvs = true;
    bool hasVertexAlpha = true;
    bool isShape = true; ///< Whether the mesh is a built-in one.
    std::function<bool(const QString& image)> hasAlpha = [](const QString& /*image*/) { return true; };
    bool hasEnvironment = true;

    /// Idle where every pane ignores the field, and partly so where some do. `paneKind` describes such a pane.
    template <class Ignores>
    FieldState unlessPanes(Ignores ignores, const QString& paneKind) const
    {
        const auto count = std::ranges::count_if(panes, ignores);
        if (count == 0) {
            return {};
        }
        return {count == std::ssize(panes) ? FieldState::Idle : FieldState::Partly,
                tr("No effect in %1.").arg(paneKind)};
    }
};

/// The first of those that leave the field the least effect.
inline FieldState weakest(std::initializer_list<FieldState> states)
{
    return *std::ranges::max_element(states, {}, &FieldState::state);
}

inline FieldState idleIf(bool condition, const QString& reason)
{
    return condition ? FieldState{FieldState::Idle, reason} : FieldState{};
}

inline FieldState hiddenIf(bool condition, const QString& reason = {})
{
    return condition ? FieldState{FieldState::Hidden, reason} : FieldState{};
}

} // namespace burnish
