#include "tests/render/studio.h"

#include "core/assets/image_file.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"

#include <epoxy/gl.h>

namespace burnish::test {

Color Studio::centreOf(const Stage& stage)
{
    return colorAt(draw(stage, {65, 65}), 32, 32);
}

Stage stageOfObj(const QByteArray& text)
{
    Stage stage = opened(Scratch().write("model.obj", text)).stage.drawn();
    stage.scene = {
        .fit = false, .ambient = Color(0), .background = Color(0), .lights = {Light()}, .panes = {paneFor("phong")}};
    stage.scene.camera = {{.position = glm::dvec3(0.5, 0.5, 5), .target = glm::dvec3(0.5, 0.5, 0), .height = 1},
                          Projection::Orthographic};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        stage.materials.edit(index) = {
            .name = stage.materials[index].name, .ambient = Color(0), .diffuse = Color(1), .specular = Color(0)};
    }
    return stage;
}

Stage squareStage()
{
    return stageOfObj(squareVertices + squareFace);
}

Stage withTurnedSecondUvs(Stage stage)
{
    Model model = *stage.model;
    for (const glm::vec2& uv : model.mesh.uvs) {
        model.mesh.secondUvs.emplace_back(-uv.y, uv.x);
    }
    stage.model = std::make_shared<const Model>(std::move(model));
    return stage;
}

TextureMap& giveMap(Stage& stage, MapSlot slot, const QImage& image)
{
    TextureMap& map = stage.materials.edit(0).maps[slot];
    map.file = describe(slot).key;
    stage.images[map.file] = MapImage(decodeImage(encodePng(image)));
    return map;
}

Stage randomStage(Chance& chance, int round)
{
    const std::array models{"torus.obj", "plane.obj", "painted.obj", "two-colors.gltf"};
    Stage stage = opened(sourcePath("tests/cases/lighting/assets/") + models.at(round % models.size())).stage.drawn();
    stage.scene.lights = {chance.light(), chance.light(), chance.light(), chance.light()};
    stage.scene.panes = {chance.pane()};
    stage.scene.camera.position =
        2.5 * glm::normalize(chance.direction() + glm::dvec3(0, 0, chance.coin() ? 1.5 : -1.5));
    stage.scene.camera.projection = chance.coin() ? Projection::Perspective : Projection::Orthographic;
    Material& material = stage.materials.edit(0) = chance.material();
    material.shininess = chance.between(1, 30);
    material.diffuseSource = static_cast<ColorSource>(chance.below(3));
    material.specularSource = static_cast<ColorSource>(chance.below(3));
    if (round % models.size() == 1) {
        material.opacity = chance.coin() ? 1 : 0.6;
        for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Diffuse, MapSlot::Specular, MapSlot::Emissive}) {
            if (chance.below(3) > 0) {
                giveMap(stage, slot,
                        stripes({QColor::fromHsv(chance.below(360), 120, 250),
                                 QColor::fromHsv(chance.below(360), 120, 150)}))
                    .offset.x = chance.between(0, 1);
            }
        }
        giveMap(stage, MapSlot::Shininess, stripes({Qt::white, Qt::gray}));
        giveMap(stage, MapSlot::Normal, stripes({QColor(100, 150, 240), QColor(160, 110, 240)})).strength =
            chance.between(0, 2);
    }
    return stage;
}

void bindNewFramebuffer(QSize size)
{
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (const auto& [attachment, format] :
         {std::pair(GL_COLOR_ATTACHMENT0, GL_RGBA8), std::pair(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24)}) {
        GLuint buffer = 0;
        glGenRenderbuffers(1, &buffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, size.width(), size.height());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }
    glViewport(0, 0, size.width(), size.height());
}

} // namespace burnish::test
