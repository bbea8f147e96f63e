#include "core/formats/robot_scene.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/robot/description.h"
#include "core/formats/scene_beside.h"

#include <QFileInfo>

namespace burnish {
namespace {

/// Every description holds these, so in a scene they are an edit that has not been written into it.
bool isAlwaysHeld(const QString& key)
{
    return key == "name" || key == "diffuse" || key == "opacity";
}

MaterialOverrides leftoversBeside(const Description& description)
try {
    const QString path = pathOfSceneBeside(description.path);
    Report unwanted;
    MaterialOverrides overrides =
        QFileInfo::exists(path) ? readScene(path, unwanted).materials.overrides : MaterialOverrides();
    QSet<QString> targets;
    for (const DescribedMaterial& material : description.materials) {
        targets << overrideTargetOf(material.values.name);
    }
    std::erase_if(overrides, [&](const MaterialOverride& each) { return !targets.contains(each.target); });
    for (MaterialOverride& each : overrides) {
        each.keys.removeIf(isAlwaysHeld);
    }
    return overrides;
} catch (const Error&) {
    return {}; // The editor reports such a scene, and saving refuses to replace it.
}

} // namespace

StoredFile readRobotScene(const QString& path)
{
    openForReading(path);
    const Description description(path);
    Scene scene{.model = path, .up = Axis::PlusZ, .panes = {paneFor(description.isMjcf ? "mujoco" : "rviz")}};
    if (!description.lights.empty() && !description.visuals.empty()) {
        scene.fit = false;
        scene.ambient = description.ambient;
        scene.lights = description.lights;
        const glm::dmat3 upright = modelToWorld(scene, {});
        for (Light& light : scene.lights) {
            if (light.space == LightSpace::World) {
                light.position = upright * light.position;
                light.direction = upright * light.direction;
            }
        }
    }
    return {scene, {leftoversBeside(description)}};
}

void planLeftovers(WritePlan& plan, const LoadedModel& robot, const MaterialOverrides& leftovers)
{
    const QString path = pathOfSceneBeside(robot.path);
    const std::optional content =
        QFileInfo::exists(path) ? std::optional(readFile(path, limits::textBytes)) : std::nullopt;
    Report unwanted;
    SceneFile file = content ? parseScene(*content, path, unwanted) : SceneFile{robot.stage.scene};
    if (!content && file.scene == withSettingOf(file.scene, Scene())) {
        file.scene =
            withSettingOf(file.scene, editorStudio()); // The editor takes its lights from this scene from now on.
    }
    MaterialOverrides& overrides = file.materials.overrides;
    const MaterialOverrides before = overrides;
    for (MaterialOverride leftover : leftovers) {
        leftover.keys.removeIf(isAlwaysHeld);
        auto found = std::ranges::find(overrides, leftover.target, &MaterialOverride::target);
        if (found == overrides.end() && !keysOf(leftover).isEmpty()) {
            overrides.push_back(leftover);
        } else if (found != overrides.end()) {
            found->keys.removeIf(std::not_fn(isAlwaysHeld));
            found->keys << leftover.keys;
            found->replacesMap = leftover.replacesMap;
            applyOverride(found->values, leftover);
            if (keysOf(*found).isEmpty()) {
                overrides.erase(found);
            }
        }
    }
    if (overrides != before) {
        plan.append(planScene(path, file, content));
    }
}

} // namespace burnish
