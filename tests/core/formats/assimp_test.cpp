#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

QByteArray chunk(quint16 id, const QByteArray& content)
{
    return packed(id, static_cast<quint32>(content.size() + 6)) + content;
}

} // namespace

class AssimpTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void fbxHasAnExponentAndAnIntensity()
    {
        const Material material =
            openedVariant("fbx-transparency-factor/model.fbx",
                          {{"\"A\",0.75", "\"A\",1\n"
                                          "P: \"Opacity\", \"double\", \"Number\", \"\",0.5\nP: \"ShininessExponent\", "
                                          "\"Number\", \"\", \"A\",40\n"
                                          "P: \"SpecularFactor\", \"Number\", \"\", \"A\",0.25\nP: \"SpecularColor\", "
                                          "\"Color\", \"\", \"A\",1,0.5,0"}})
                .stage.materials.front();
        QCOMPARE(material, (Material{.name = "paint",
                                     .diffuse = {0.8, 0.4, 0.2},
                                     .specular = {1, 0.5, 0},
                                     .specularIntensity = 0.25,
                                     .shininess = 40,
                                     .opacity = 0.5}));
    }

    /// The square lies in the file's xy plane, so with Z up it is the floor, and faces the sky.
    static void anFbxThatSaysZIsUpStandsUpright()
    {
        const QByteArray settings = "GlobalSettings:  {\nProperties70:  {\n"
                                    "P: \"UpAxis\", \"int\", \"Integer\", \"\",2\n"
                                    "P: \"FrontAxis\", \"int\", \"Integer\", \"\",1\n"
                                    "P: \"FrontAxisSign\", \"int\", \"Integer\", \"\",-1\n"
                                    "P: \"UnitScaleFactor\", \"double\", \"Number\", \"\",100\n}\n}\nObjects:";
        EditableStage stage = openedVariant("fbx-transparency-factor/model.fbx", {{"Objects:", settings}}).stage;
        stage.scene.fit = false;
        QCOMPARE(stage.scene.up, Axis::PlusZ);
        QCOMPARE(stage.worldBounds().low, glm::dvec3(0, 0, -1));
        QCOMPARE(stage.worldBounds().high, glm::dvec3(1, 0, 0));
        QCOMPARE(glm::dmat3(stage.meshToWorld()) * glm::dvec3(stage.model->mesh.faceNormal(0)), glm::dvec3(0, 1, 0));
        QCOMPARE(stage.model->source.metresPerUnit, 1);
    }

    static void aColladaLambertHasNoHighlight()
    {
        const Material material = openedVariant("dae-transparency-zero/model.dae",
                                                {{"phong>", "lambert>"}, {"<float>0<", "<float>0.5<"}, {"\n", "\r"}})
                                      .stage.materials.front();
        QCOMPARE(material.specular, Color(0));
        QCOMPARE(material.opacity, 0.5);
    }

    static void threeDsHasAPercentageAndItsOwnAmbient()
    {
        const QByteArray name("paint\0", 6);
        const auto percent = [](quint16 value) { return chunk(0x30, packed(value)); };
        const QByteArray material = chunk(0xAFFF, chunk(0xA000, name) + chunk(0xA100, packed(quint16{3})) +
                                                      chunk(0xA010, chunk(0x11, QByteArray(3, 0x33))) +
                                                      chunk(0xA040, percent(50)) + chunk(0xA041, percent(25)));
        const QByteArray faces = packed<quint16, quint16, quint16, quint16, quint16>(2, 0, 1, 2, 0) +
                                 packed<quint16, quint16, quint16, quint16>(0, 3, 1, 0) +
                                 chunk(0x4130, name + packed<quint16, quint16, quint16>(2, 0, 1));
        const QByteArray fold =
            chunk(0x4110, packed(quint16{4}, 0.F, 0.F, 0.F, 1.F, 0.F, 0.F, 0.F, 1.F, 0.F, 0.F, 0.F, -1.F)) +
            chunk(0x4120, faces);
        const QByteArray file = chunk(0x4D4D, chunk(0x3D3D, chunk(0x2100, chunk(0x10, packed(0.1F, 0.2F, 0.3F))) +
                                                                material + chunk(0x4000, name + chunk(0x4100, fold))));
        const EditableStage stage = opened(Scratch().write("model.3ds", file)).stage;
        QCOMPARE(stage.materials.front().shininess, 32);
        QCOMPARE(stage.materials.front().specularIntensity, 0.25);
        QCOMPARE(stage.materials.front().ambient, Color(0.2));
        const Mesh& mesh = stage.model->mesh;
        COMPARE_NEAR(mesh.normals[mesh.indices[0]], mesh.faceNormal(0),
                     1e-6); // No smoothing group, so the fold is sharp.
    }

    static void fbx6IsNamedAndNotCalledDamaged()
    {
        const Scratch scratch;
        for (const QByteArray& content :
             {QByteArray("Kaydara FBX Binary  \0\x1a\0", 23) + packed(6100) + QByteArray(13, 0),
              QByteArray("; FBX 6.1.0 project file\nFBXHeaderExtension: {\nFBXVersion: 6100\n}\n")}) {
            VERIFY_CONTAINS(refusalOf([&] { opened(scratch.write("old.fbx", content)); }),
                            "old.fbx: The file is in FBX 6, and Burnish reads FBX 7.");
        }
    }

    static void binaryFbxInstancesWearTheirOwnMaterials()
    {
        const EditableStage stage = opened(Scratch().write("two.fbx", binaryFbx({"red", "blue"}))).stage;
        QCOMPARE(stage.model->mesh.materialRanges, (std::vector<IndexRange>{{0, 6}, {6, 6}}));
        QCOMPARE(stage.materials[1].name, "blue");
    }

    /// A cluster's Transform takes the mesh to the bone. The bone is at x = 5 and doubles, and the mesh's own node,
    /// far away under two others, has no say.
    static void anFbxSkinIsInThePoseOfItsBones()
    {
        const Bounds bounds = opened(sourcePath("tests/fixtures/skinned.fbx")).stage.model->mesh.bounds;
        QCOMPARE(bounds, (Bounds{{5, -2, 0}, {7, 0, 0}}));
    }

    static void colladaOpacityFollowsItsMode()
    {
        const double luminance = 0.212671 * 0.2 + 0.715160 * 0.4 + 0.072169 * 0.6;
        for (const auto& [mode, opacity] : {std::pair("A_ONE", 0.5 * 0.8),
                                            {"A_ZERO", 1 - 0.5 * 0.8},
                                            {"RGB_ONE", 0.5 * luminance},
                                            {"RGB_ZERO", 1 - 0.5 * luminance}}) {
            const QByteArray slots = QByteArray("<transparent opaque='") + mode +
                                     "'><color> 0.2 0.4 0.6 0.8 </color></transparent>"
                                     "<transparency><float>0.5</float></transparency></lambert>";
            COMPARE_NEAR(
                openedVariant("dae-polygon-hole/model.dae", {{"</lambert>", slots}}).stage.materials[0].opacity,
                opacity, 1e-6);
        }
    }

    static void aColladaFileWithZeroForOpaqueIsInvertedThroughout()
    {
        const QByteArray white = "<transparent><color>1 1 1 1</color></transparent><transparency><float>";
        const QByteArray solid =
            "<effect id='solid'><profile_COMMON><technique sid='a'><lambert>" + white +
            "0</float></transparency></lambert></technique></profile_COMMON></effect></library_effects>";
        const OpenedFile file = openedVariant(
            "dae-polygon-hole/model.dae",
            {{"</lambert>", white + "0.25</float></transparency></lambert>"}, {"</library_effects>", solid}});
        QCOMPARE(file.stage.materials[0].opacity, 0.75);
        VERIFY_CONTAINS(warningsIn(file.report), "transparency of 0 for opaque");
    }

    static void aColladaImageWithoutASourceIsMissing()
    {
        const OpenedFile file = openedVariant("dae-sampler-wrap/model.dae", {{"<init_from>tile.png</init_from>", ""}});
        VERIFY_CONTAINS(warningsIn(file.report), "The image \"tile\" was not found");
    }

    static void meshesOfAnXFileShareTheMaterialsThatTheyName()
    {
        const QByteArray second =
            "Mesh other { 3; 0;0;1;, 1;0;1;, 1;1;1;; 1; 3;0,2,1;;\nMeshMaterialList { 1; 1; 0;; {paint} } }\nMesh quad";
        const EditableStage stage = openedVariant("x-material-references/model.x", {{"Mesh quad", second}}).stage;
        QCOMPARE(stage.materials.size(), 3U);
        QCOMPARE(stage.materials[0].name, "paint");
        QCOMPARE(stage.model->mesh.materialRanges[0].count, 6U);
    }
};

BURNISH_SUITE(AssimpTest);

} // namespace burnish::test

#include "assimp_test.moc"
