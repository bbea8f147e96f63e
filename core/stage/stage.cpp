#include "core/stage/stage.h"

#include "core/base/text.h"

#include <glm/ext/matrix_transform.hpp>

namespace burnish {

void Stage::followCoarseness()
{
    if (!model->shape.isEmpty() && model->coarseness != scene.coarseness) {
        model = std::make_shared<const Model>(shapeModel(model->shape, scene.coarseness));
    }
}

Stage Stage::seenIn(const Pane& pane) const
{
    Stage seen = *this;
    for (const MaterialOverride& pin : pane.pinned) {
        for (std::size_t index = 0; index < materials.size(); ++index) {
            if (pin.target == everyMaterial || pin.target == overrideTargetOf(materials.originalNameOf(index))) {
                applyOverride(seen.materials.edit(index), pin);
            }
        }
    }
    seen.scene.panes = {pane};
    seen.scene.panes.front().pinned.clear();
    return seen;
}

glm::dmat4 Stage::meshToWorld() const
{
    return glm::translate(modelToWorld(scene, model->mesh.bounds), model->mesh.origin);
}

Bounds Stage::worldBounds() const
{
    const Bounds& own = model->mesh.bounds;
    const glm::dmat4 toWorld = modelToWorld(scene, own);
    const glm::dvec3 corner(toWorld * glm::dvec4(own.low, 1));
    Bounds bounds{corner, corner};
    bounds.include(toWorld * glm::dvec4(own.high, 1)); // Quarter turns keep opposite corners opposite.
    return bounds;
}

std::vector<const Light*> Stage::shiningLights(const Shading& shading) const
{
    if (shading.headlight) {
        static const Light headlight{.name = tr("Headlight"), .space = LightSpace::Camera, .specular = Color(0)};
        return {&headlight};
    }
    if (soloLight) {
        return {&scene.lights.at(*soloLight)};
    }
    std::vector<const Light*> shining;
    for (const Light& light : scene.lights) {
        if (light.enabled) {
            shining.push_back(&light);
        }
    }
    return shining;
}

FieldContext Stage::fieldContext() const
{
    const Mesh& mesh = model->mesh;
    return {scene.shownPanes(),
            !mesh.uvs.empty(),
            {!mesh.colors[0].empty(), !mesh.colors[1].empty()},
            !mesh.secondUvs.empty(),
            !mesh.alphas.empty(),
            !model->shape.isEmpty(),
            [this](const QString& image) { return images.value(image).hasAlphaChannel(); },
            panorama != nullptr};
}

MaterialOverrides pinnedCopies(const Stage& stage, std::span<const std::size_t> materials)
{
    MaterialOverrides copies;
    for (const std::size_t index : materials) {
        copies.push_back(
            wholeOverride(overrideTargetOf(stage.materials.originalNameOf(index)), stage.materials[index]));
    }
    return copies;
}

} // namespace burnish
