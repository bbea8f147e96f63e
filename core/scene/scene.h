#pragma once

#include "core/scene/camera.h"
#include "core/scene/environment.h"
#include "core/scene/light.h"
#include "core/scene/pane.h"

#include <span>

namespace burnish {

/// Starts the name of a built-in shape, wherever a model's path may stand.
inline constexpr QLatin1StringView builtinPrefix("builtin:");

inline bool isBuiltIn(const QString& path)
{
    return path.startsWith(builtinPrefix);
}

enum class Axis { PlusX, MinusX, PlusY, MinusY, PlusZ, MinusZ };
/// Who reads a model's file. `Burnish` stands for Burnish's own reader where it has one that takes the file.
enum class Importer { Burnish, Assimp };

/// The program whose rule decides between a URDF's colours and those of its meshes.
enum class ColorRule { Rviz, Gazebo, PyBullet };

enum class Layout { Single, SideBySide, Wipe, Difference, Grid };

/// The order is that of shaders/term_alone.glsl.
enum class Term { All, Ambient, Diffuse, Specular, Emissive, Reflection, Normals };

enum class BackgroundKind { Flat, Gradient, Panorama };

/// How a model is placed, lit and looked at.
struct Scene {
    QString model = "builtin:ball"; ///< An absolute path or "builtin:NAME".
    Importer importer = Importer::Burnish;
    bool fit = true;
    Axis up = Axis::PlusY;
    double coarseness = 1;
    ColorRule colorRule = ColorRule::Rviz;
    Color ambient{0.15};
    Color background{0.16, 0.17, 0.19};
    BackgroundKind backgroundKind = BackgroundKind::Flat;
    Color backgroundTop{0.05, 0.06, 0.07}; ///< Of a gradient, which has `background` at the bottom.
    double backgroundBlur = 0;
    double groundShadow = 0;
    Environment environment;
    std::vector<Light> lights = studioRig();
    Camera camera;
    std::vector<Pane> panes{paneFor("blinn-phong")}; ///< Never empty.
    Layout layout = Layout::Single;
    double wipe = 0.5; ///< The share of the picture that the first pane has.
    double gain = 1;   ///< Of the difference.
    bool autoGain = false;
    bool signedDifference = false;
    bool wireframe = false;
    Term term = Term::All;
    QString caption;
    UnknownKeys unknown;

    /// Names the model that `other` does, with the same importer.
    void takeModelOf(const Scene& other)
    {
        model = other.model;
        importer = other.importer;
    }

    std::span<const Pane> shownPanes() const;

    /// `layout`, as far as there are panes for it.
    Layout shownLayout() const { return panes.size() > 1 ? layout : Layout::Single; }

    // How many panes share the picture's width, and how many its height.
    int columnCount() const;
    int rowCount() const { return layout == Layout::Grid && panes.size() > 2 ? 2 : 1; }

    /// The column and the row of a shown pane, from the top left.
    glm::ivec2 cellOf(std::size_t pane) const;

    bool operator==(const Scene&) const = default;
};

template <>
const std::vector<Field<Scene>>& fieldsOf<Scene>();

/// `scene` with all that a rig holds taken from `rig`: the lights, the environment, the background and the ground.
Scene withSettingOf(Scene scene, const Scene& rig);

/// The rig in which the editor shows a file that has no scene. Its key light is a point and fades, and its background
/// is light enough to show a black model against.
Scene editorStudio();

/// `edited` as seen the way that `current` is: with its camera pose, its layout and how that is shown.
Scene withViewOf(Scene edited, const Scene& current);

/// `scene` with `panes`, if there are any, and in `layout` or else the one that their number implies.
/// A comparison that would have a single pane gets a second.
Scene withPanes(Scene scene, const std::vector<Pane>& panes, std::optional<Layout> layout);

/// Whether `panes` are the one pane of `own`, with the second that a layout gives it.
bool isPaneWithItsCounterpart(const std::vector<Pane>& panes, const std::vector<Pane>& own);

/// The pane to compare `pane` with by default: the other of Phong and Blinn-Phong.
Pane counterpartOf(const Pane& pane);

/// Takes the coordinates of a model with the bounding box `model` to the world's, by `fit` and `up`.
glm::dmat4 modelToWorld(const Scene& scene, const Bounds& model);

} // namespace burnish
