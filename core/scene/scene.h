#pragma once

#include "core/scene/camera.h"
#include "core/scene/light.h"
#include "core/scene/pane.h"

#include <span>

namespace burnish {

/// Starts the name of a built-in shape, wherever a model's path may stand.
inline constexpr QLatin1StringView builtinPrefix("builtin:");

enum class Axis { PlusX, MinusX, PlusY, MinusY, PlusZ, MinusZ };
enum class Layout { Single, SideBySide, Wipe, Difference };

/// How a model is placed, lit and looked at.
struct Scene {
    QString model = "builtin:ball"; ///< An absolute path or "builtin:NAME".
    bool fit = true;
    Axis up = Axis::PlusY;
    double coarseness = 1;
    Color ambient{0.15};
    Color background{0.16, 0.17, 0.19};
    std::vector<Light> lights = studioRig();
    Camera camera;
    std::vector<Pane> panes{paneFor("blinn-phong")}; ///< Never empty.
    Layout layout = Layout::Single;
    UnknownKeys unknown;

    std::span<const Pane> shownPanes() const { return {panes.data(), layout == Layout::Single ? 1 : panes.size()}; }

    bool operator==(const Scene&) const = default;
};

template <>
const std::vector<Field<Scene>>& fieldsOf<Scene>();

/// `scene` with `panes`, if there are any, and in `layout` or else the one that their number implies.
/// A comparison that would have a single pane gets a second.
Scene withPanes(Scene scene, const std::vector<Pane>& panes, std::optional<Layout> layout);

/// The pane to compare `pane` with by default: the other of Phong and Blinn-Phong.
Pane counterpartOf(const Pane& pane);

/// Takes the coordinates of a model with the bounding box `model` to the world's, by `fit` and `up`.
glm::dmat4 modelToWorld(const Scene& scene, const Bounds& model);

} // namespace burnish
