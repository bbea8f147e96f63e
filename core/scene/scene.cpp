#include "core/scene/scene.h"

#include "core/base/text.h"

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// The shortest turn that takes `up` to +y. For −y it is the half turn about x.
glm::dmat3 uprighting(Axis up)
{
    const glm::dvec3 x(1, 0, 0);
    const glm::dvec3 y(0, 1, 0);
    const glm::dvec3 z(0, 0, 1);
    switch (up) {
    case Axis::PlusX:
        return {y, -x, z};
    case Axis::MinusX:
        return {-y, x, z};
    case Axis::MinusY:
        return {x, -y, -z};
    case Axis::PlusZ:
        return {x, -z, y};
    case Axis::MinusZ:
        return {x, z, -y};
    case Axis::PlusY:
        break;
    }
    return {x, y, z};
}

} // namespace

std::span<const Pane> Scene::shownPanes() const
{
    const bool showsTwo = shownLayout() == Layout::Wipe || shownLayout() == Layout::Difference;
    return std::span(panes).first(showsTwo ? 2 : (layout == Layout::Single ? 1 : panes.size()));
}

int Scene::columnCount() const
{
    if (shownLayout() == Layout::Grid) {
        return 2;
    }
    return layout == Layout::SideBySide ? static_cast<int>(panes.size()) : 1;
}

glm::ivec2 Scene::cellOf(std::size_t pane) const
{
    const auto index = static_cast<int>(pane);
    return {index % columnCount(), index / columnCount() % rowCount()};
}

Scene withSettingOf(Scene scene, const Scene& rig)
{
    scene.lights = rig.lights;
    scene.ambient = rig.ambient;
    scene.environment = rig.environment;
    scene.background = rig.background;
    scene.backgroundKind = rig.backgroundKind;
    scene.backgroundTop = rig.backgroundTop;
    scene.backgroundBlur = rig.backgroundBlur;
    scene.groundShadow = rig.groundShadow;
    return scene;
}

Scene editorStudio()
{
    Scene studio{.background = {0.5, 0.52, 0.55},
                 .backgroundKind = BackgroundKind::Gradient,
                 .backgroundTop = {0.19, 0.2, 0.23},
                 .groundShadow = 0.85,
                 .environment = {builtinPrefix + QString("studio")}};
    Light& key = studio.lights.front();
    key.type = LightType::Point;
    key.attenuation = {1, 0.1, 0.08};
    key.intensity = 1.55;
    key.shadow = true;
    Light& fill = studio.lights.at(1);
    fill.position = {2.7, 0.3, 1.35};
    fill.direction = {-0.9, -0.1, -0.45};
    fill.intensity = 0.58;
    return studio;
}

Scene withViewOf(Scene edited, const Scene& current)
{
    static_cast<CameraPose&>(edited.camera) = static_cast<const CameraPose&>(current.camera);
    edited.layout = current.layout;
    edited.wipe = current.wipe;
    edited.gain = current.gain;
    edited.autoGain = current.autoGain;
    edited.signedDifference = current.signedDifference;
    edited.wireframe = current.wireframe;
    edited.term = current.term;
    edited.colorRule = current.colorRule;
    return edited;
}

Scene withPanes(Scene scene, const std::vector<Pane>& panes, std::optional<Layout> layout)
{
    if (!panes.empty()) {
        scene.panes = panes;
        scene.layout = panes.size() > 1 ? Layout::SideBySide : Layout::Single;
    }
    scene.layout = layout.value_or(scene.layout);
    if (layout && layout != Layout::Single && scene.panes.size() == 1) {
        const Pane other = counterpartOf(scene.panes.front());
        scene.panes.insert(other.model == SpecularModel::Phong ? scene.panes.begin() : scene.panes.end(), other);
    }
    return scene;
}

bool isPaneWithItsCounterpart(const std::vector<Pane>& panes, const std::vector<Pane>& own)
{
    return own.size() == 1 && panes.size() == 2 && panes == withPanes({.panes = own}, {}, Layout::Wipe).panes;
}

Pane counterpartOf(const Pane& pane)
{
    return paneFor(pane.model == SpecularModel::Phong ? "blinn-phong" : "phong");
}

glm::dmat4 modelToWorld(const Scene& scene, const Bounds& model)
{
    const glm::dmat4 turn(uprighting(scene.up));
    return scene.fit ? glm::translate(glm::scale(turn, glm::dvec3(1 / model.radius())), -model.centre()) : turn;
}

} // namespace burnish
