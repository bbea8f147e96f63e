#include "core/document/document.h"
#include "tests/support/scratch.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

// The files in the folders of tests/fixtures never change: every later version must read
// these values from them.
namespace burnish::test {
namespace {

QString released(const QString& name)
{
    return sourcePath("tests/fixtures/version-1/" + name);
}

Material materialWithEveryField()
{
    Material material{.name = "Every field",
                      .ambient = {0.1, 0.2, 0.3},
                      .diffuse = {0.4, 0.5, 0.6},
                      .specular = {0.7, 0.8, 0.9},
                      .emissive = {0.01, 0.02, 1.5},
                      .specularEnabled = false,
                      .specularIntensity = 2.5,
                      .shininess = -12.8,
                      .opacity = 0.75,
                      .unlit = true,
                      .diffuseSource = ColorSource::Color1,
                      .specularSource = ColorSource::Color2};
    for (const MapSlot slot : mapSlots) {
        material.maps[slot] = {.file = released("tile.png"),
                               .scale = {static_cast<int>(slot) + 2, 3},
                               .offset = {0.25, -0.5},
                               .clamp = true,
                               .strength = 0.5};
    }
    return material;
}

} // namespace

class ReleasedFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void opensAPresetOfVersion1()
    {
        const OpenedFile file = opened(released("preset.bmat"));
        QCOMPARE(warningsIn(file.report), "");
        QCOMPARE(file.stage.materials.values(), std::vector{materialWithEveryField()});
    }

    static void opensASceneAndAnMtlCommentOfVersion1()
    {
        Scene expected{.model = released("square.obj"),
                       .fit = false,
                       .up = Axis::PlusZ,
                       .coarseness = 2,
                       .ambient = {0.3, 0.2, 0.1},
                       .background = {1, 0.5, 0},
                       .layout = Layout::SideBySide,
                       .wipe = 0.25,
                       .gain = 8,
                       .term = Term::Specular,
                       .caption = "Every field."};
        expected.lights = {{.name = "Key",
                            .enabled = false,
                            .type = LightType::Spot,
                            .space = LightSpace::Camera,
                            .position = {1, 2, 3},
                            .direction = {-1, -2, -3},
                            .color = {1, 0.9, 0.8},
                            .specular = Color(0.5, 0.6, 0.7),
                            .ambient = {0.1, 0, 0.05},
                            .intensity = 1.5,
                            .attenuation = {0.5, 0.25, 0.125},
                            .range = 9,
                            .innerAngle = 10,
                            .outerAngle = 45,
                            .falloff = 2,
                            .exponent = 8},
                           {.type = LightType::Point}};
        expected.camera = {
            {glm::dvec3(4, 5, 6), glm::dvec3(0.5, 0.5, 0), {0, 0, 1}, 2.5}, Projection::Orthographic, 50};
        const Shading switches{.model = SpecularModel::BlinnPhong,
                               .rate = Rate::Vertex,
                               .viewer = Viewer::Infinite,
                               .gate = false,
                               .tint = true,
                               .clamp = Clamp::Separate,
                               .normalized = true,
                               .fresnel = true,
                               .linear = true,
                               .ambientUsesDiffuse = true,
                               .cull = true,
                               .shininessScale = 4};
        expected.panes = {{switches, "phong"}, paneFor("threejs")};
        expected.panes[1].pinned = {{"trim", {.shininess = 3}, {"shininess"}}};
        const Material trim{.name = "trim",
                            .specular = {0.2, 0.1, 0},
                            .specularIntensity = 3,
                            .opacity = 0.5,
                            .diffuseSource = ColorSource::Color1};

        const OpenedFile file = opened(released("scene.bscene"));
        QCOMPARE(warningsIn(file.report), "");
        QCOMPARE(file.stage.scene, expected);
        QCOMPARE(file.stage.materials.values(), (std::vector{materialWithEveryField(), trim}));
    }

    /// The scene's fingerprints were worked out apart from Burnish, by the formula in docs/files.md.
    static void opensASceneWithAssignments()
    {
        const OpenedFile file = opened(sourcePath("tests/fixtures/assignments/scene.bscene"));
        QCOMPARE(warningsIn(file.report), "");
        QCOMPARE(materialsOfTriangles(file.stage), "brass brass oak brass oak");
        QCOMPARE(file.stage.materials.values(),
                 (std::vector<Material>{{.name = "oak", .specular = Color(0)}, {.name = "brass", .shininess = 80}}));
    }

    static void opensARecoveryFileOfVersion1()
    {
        const UnsavedWork work = readRecoveryFile(released("recovery.json"));
        QCOMPARE(work.path, released("square.obj"));
        QVERIFY(work.sceneChanged);
        Document document(opened("builtin:plane"));
        document.resume(openForWork(work.path, work.edits, {}), work);
        QCOMPARE(document.scene().ambient, Color(1, 0, 0));
        QCOMPARE(document.stage().materials[0].shininess, 77);
        QCOMPARE(document.conflicts().size(), 1U); // The MTL's shininess is no longer the 5 that the edit started from.
    }

    static void aSceneThatAsksForAssimpGetsIt()
    {
        QCOMPARE(opened(sourcePath("tests/fixtures/importer/scene.bscene")).model.importer, Importer::Assimp);
    }

    static void aSceneWithTheFieldsForComparingOpensWhole()
    {
        const OpenedFile file = opened(sourcePath("tests/fixtures/comparing/scene.bscene"));
        const Scene& scene = file.stage.scene;
        QCOMPARE(warningsIn(file.report), "");
        QVERIFY(scene.layout == Layout::Grid && scene.autoGain && scene.signedDifference && scene.wireframe);
        QVERIFY(file.stage.materials[0].maps[MapSlot::Normal].flipGreen);
    }
};

BURNISH_SUITE(ReleasedFormatsTest);

} // namespace burnish::test

#include "released_formats_test.moc"
