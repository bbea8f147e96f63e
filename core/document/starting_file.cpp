#include "core/document/starting_file.h"

#include "core/assets/environment_files.h"
#include "core/formats/open_file.h"
#include "core/formats/registry.h"
#include "core/formats/scene_beside.h"

namespace burnish {

OpenedFile startingFile()
{
    OpenedFile opened = openFile(Scene().model, {});
    Material& material = opened.stage.materials.edit(0);
    material.ambient = material.diffuse = {0.72, 0.25, 0.12};
    material.specular = Color(0.6);
    material.shininess = 20;
    opened.stage.scene = withPanes(opened.stage.scene, {paneFor("phong"), paneFor("blinn-phong")}, {});
    prepareForEditor(opened);
    return opened;
}

void prepareForEditor(OpenedFile& opened)
{
    if (formatOf(opened.path).hasScene()) {
        return;
    }
    Scene& scene = opened.stage.scene;
    Scene studio = editorStudio();
    if (scene.lights != Scene().lights) { // An MJCF has brought its own.
        studio.lights = scene.lights;
        studio.ambient = scene.ambient;
    }
    scene = withSettingOf(scene, studio);
    scene.autoGain = scene.signedDifference = true;
    takeSceneBeside(opened);
    loadEnvironment(opened.stage, opened.report);
}

} // namespace burnish
