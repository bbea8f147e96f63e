#pragma once

#include "core/scene/field_context.h"
#include "core/scene/material_override.h"
#include "core/scene/scene.h"
#include "core/scene/user_shader.h"
#include "core/stage/map_image.h"
#include "core/stage/material_list.h"
#include "core/stage/model.h"

#include <QHash>

#include <memory>

namespace burnish {

/// By `TextureMap::file`. One that could not be read is null.
using ImageSet = QHash<QString, MapImage>;

class Panorama;

/// A scene with all that it names loaded: what the Renderer draws. EditableStage adds what saving needs.
struct Stage {
    Scene scene;
    std::shared_ptr<const Model> model; ///< With the assignments applied.
    /// With distinct names. Each of the mesh's material ranges has one, and unused ones may follow.
    MaterialList materials;
    ImageSet images;
    std::optional<std::size_t> soloLight; ///< Shines alone, even if it is switched off.
    std::size_t sampledMaterial = 0;      ///< The one that a built-in shape shows.

    /// The only materials that are drawn, in order. An empty list draws all.
    std::vector<std::size_t> isolated;

    QHash<QString, std::shared_ptr<const UserShader>> shaders; ///< The shaders that the panes name, by their files.

    std::shared_ptr<const Panorama> panorama; ///< The environment's picture. It is null if there is none to show.
    QString panoramaFile;                     ///< The file that was last loaded for it, or tried.

    /// Generates a built-in shape anew if the scene asks for another coarseness.
    void followCoarseness();

    /// The index of the material of the mesh's first range. Those of the others follow it.
    std::size_t firstAssigned() const
    {
        return model->shape.isEmpty() ? 0
                                      : std::min(sampledMaterial, materials.size() - model->mesh.materialRanges.size());
    }
    bool shows(std::size_t range) const
    {
        return isolated.empty() || std::ranges::binary_search(isolated, firstAssigned() + range);
    }

    const Material& assignedMaterial(std::size_t range) const { return materials[firstAssigned() + range]; }

    /// The stage with the materials that `pane` has pinned, and with that pane alone.
    Stage seenIn(const Pane& pane) const;

    glm::dmat4 meshToWorld() const;
    Bounds worldBounds() const;

    /// The camera for panes of `aspect`, their width over their height.
    View view(double aspect) const { return resolveCamera(scene.camera, worldBounds(), aspect); }

    // The light that a pane with that shading has.
    std::vector<const Light*> shiningLights(const Shading& shading = {}) const;
    Color ambientLight(const Shading& shading) const { return shading.headlight ? Color(0) : scene.ambient; }

    bool showsShadowsIn(const Shading& shading) const
    {
        return !shading.isPerVertex() && std::ranges::any_of(shiningLights(shading), &Light::shadow);
    }

    /// Whether `material` mirrors anything here.
    bool showsReflectionOf(const Material& material) const
    {
        return panorama && material.reflectivity > 0 && !material.unlit;
    }

    /// Refers to this stage's panes, so it must not outlive a change to them.
    FieldContext fieldContext() const;
};

/// For `Pane::pinned`: those materials as they are now. Panes are saved and merged as plain values, so a pinned copy
/// names its material as a scene's file does.
MaterialOverrides pinnedCopies(const Stage& stage, std::span<const std::size_t> materials);

} // namespace burnish
