#include "tests/render/studio.h"

#include "core/io/image_file.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"

namespace burnish::test {

Color Studio::centreOf(const Stage& stage)
{
    return colorAt(draw(stage, {65, 65}), 32, 32);
}

Stage stageOfObj(const QByteArray& text)
{
    Stage stage = opened(Scratch().write("model.obj", text)).stage;
    stage.scene = {
        .fit = false, .ambient = Color(0), .background = Color(0), .lights = {Light()}, .panes = {paneFor("phong")}};
    stage.scene.camera = {{.position = glm::dvec3(0.5, 0.5, 5), .target = glm::dvec3(0.5, 0.5, 0), .height = 1},
                          Projection::Orthographic};
    for (Material& material : stage.materials) {
        material = {.name = material.name, .ambient = Color(0), .diffuse = Color(1), .specular = Color(0)};
    }
    return stage;
}

Stage squareStage()
{
    return stageOfObj(squareVertices + squareFace);
}

TextureMap& giveMap(Stage& stage, MapSlot slot, const QImage& image)
{
    TextureMap& map = stage.materials.front().maps[slot];
    map.file = describe(slot).key;
    stage.images[map.file] = decodeImage(encodePng(image));
    return map;
}

} // namespace burnish::test
