#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// Opens one of the import cases with some of its text replaced.
OpenedFile openedVariant(const QString& name, const std::vector<std::pair<QByteArray, QByteArray>>& replacements)
{
    QByteArray text = readFile(sourcePath("tests/cases/import/" + name), limits::textBytes);
    for (const auto& [before, after] : replacements) {
        if (!text.contains(before)) {
            qFatal("%s has no %s", qPrintable(name), before.constData());
        }
        text.replace(before, after);
    }
    return opened(Scratch().write(fileNameOf(name), text));
}

Material gltfMaterial(const QByteArray& members)
{
    return openedVariant("gltf-mirrored-node/model.gltf", {{"\"materials\": [", "\"materials\": [{" + members + "},"}})
        .stage.materials.front();
}

QByteArray chunk(quint16 id, const QByteArray& content)
{
    return packed(id, static_cast<quint32>(content.size() + 6)) + content;
}

const QByteArray plyHeader =
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
    "element face 2\nproperty list uchar int vertex_indices\n";
const QByteArray plyVertices = "end_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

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

    static void anFbxThatSaysZIsUpStandsUpright()
    {
        const QByteArray settings =
            "GlobalSettings:  {\nProperties70:  {\nP: \"UpAxis\", \"int\", \"Integer\", \"\",2\n}\n}\nObjects:";
        QCOMPARE(openedVariant("fbx-transparency-factor/model.fbx", {{"Objects:", settings}}).stage.scene.up,
                 Axis::PlusZ);
    }

    static void aColladaLambertHasNoHighlight()
    {
        const Material material = openedVariant("dae-transparency-zero/model.dae",
                                                {{"phong>", "lambert>"}, {"<float>0<", "<float>0.5<"}, {"\n", "\r"}})
                                      .stage.materials.front();
        QCOMPARE(material.specular, Color(0));
        QCOMPARE(material.opacity, 0.5);
    }

    static void instancesAndTheirTransformsAreApplied()
    {
        const OpenedFile file = openedVariant(
            "gltf-mirrored-node/model.gltf",
            {{"\"nodes\": [\n  {",
              R"("nodes": [{"mesh": 0, "children": [1], "translation": [10, 0, 0], "scale": [2, 2, 2]}, {)"}});
        const Mesh& mesh = file.stage.model->mesh;
        QCOMPARE(mesh.triangleCount(), 4U);
        QCOMPARE(mesh.bounds, (Bounds{{8, 0, 0}, {12, 2, 0}}));
        QCOMPARE(mesh.faceNormal(3), glm::vec3(0, 0, 1));
        QCOMPARE(warningsIn(file.report), "");
    }

    static void gltfRoughnessAndMetalBecomeAHighlight()
    {
        const Material plastic = gltfMaterial(
            R"("pbrMetallicRoughness": {"roughnessFactor": 0.5, "metallicFactor": 0, "baseColorFactor": [0.5, 0.5, 0.5, 0.25]})");
        QCOMPARE(plastic.shininess, 30);
        QCOMPARE(plastic.opacity, 1);
        COMPARE_NEAR(plastic.diffuse, 1.055 * std::pow(0.5, 1 / 2.4) - 0.055, 1e-4);
        COMPARE_NEAR(plastic.specular, 1.055 * std::pow(0.04, 1 / 2.4) - 0.055, 1e-4);

        const Material metal =
            gltfMaterial(R"("alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 0, 0.25]})");
        QCOMPARE(metal.specular, metal.diffuse);
        QCOMPARE(metal.opacity, 0.25);
        QVERIFY(metal.shininess == 0 && !metal.specularEnabled);
        QVERIFY(gltfMaterial(R"("extensions": {"KHR_materials_unlit": {}})").unlit);
    }

    static void gltfSpecularGlossinessHasItsOwnAlpha()
    {
        const QByteArray extension =
            R"("extensions": {"KHR_materials_pbrSpecularGlossiness": {"diffuseFactor": [1, 1, 1, 0.5], "specularFactor": [1, 0, 0], "glossinessFactor": 0.5}})";
        const Material material =
            openedVariant(
                "gltf-mirrored-node/model.gltf",
                {{"\"materials\": [",
                  R"("extensionsUsed": ["KHR_materials_pbrSpecularGlossiness"], "materials": [{"alphaMode": "BLEND", )" +
                      extension + "},"}})
                .stage.materials.front();
        QCOMPARE(material.opacity, 0.5);
        QCOMPARE(material.shininess, 30);
        QCOMPARE(material.specular, Color(1, 0, 0));
    }

    static void anOpaqueGltfIgnoresItsImagesAlpha()
    {
        const QByteArray image = encodePng(stripes({QColor(255, 0, 0, 0)})).toBase64();
        const Stage stage =
            openedVariant("gltf-mirrored-node/model.gltf",
                          {{"\"materials\": [",
                            R"("textures": [{"source": 0}], "images": [{"uri": "data:image/png;base64,)" + image +
                                R"("}], "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}},)"}})
                .stage;
        QCOMPARE(stage.images[stage.materials.front().maps[MapSlot::Diffuse].file].pixelColor(0, 0), Qt::red);
    }

    static void materialsOfOneNameAreNumberedAndInventedOnesDropped()
    {
        const OpenedFile file = openedVariant(
            "gltf-mirrored-node/model.gltf",
            {{"\"materials\": [", R"("materials": [{"name": "paint"},)"},
             {"\"primitives\": [",
              R"("primitives": [{"attributes": {"POSITION": 0}, "indices": 3, "material": 1}, {"attributes": {"POSITION": 0}, "indices": 3},)"}});
        QCOMPARE(file.stage.materials.size(), 3U);
        QCOMPARE(file.stage.materials[0].name, "paint");
        QCOMPARE(file.stage.materials[1], Material());
        QCOMPARE(file.stage.materials[2].name, "paint 2");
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
        const Stage stage = opened(Scratch().write("model.3ds", file)).stage;
        QCOMPARE(stage.materials.front().shininess, 32);
        QCOMPARE(stage.materials.front().specularIntensity, 0.25);
        QCOMPARE(stage.materials.front().ambient, Color(0.2));
        const Mesh& mesh = stage.model->mesh;
        COMPARE_NEAR(mesh.normals[mesh.indices[0]], mesh.faceNormal(0),
                     1e-6); // No smoothing group, so the fold is sharp.
    }

    static void plyHasItsWrittenShininessAndOpacity()
    {
        const Material material =
            opened(Scratch().write("model.ply",
                                   plyHeader +
                                       "element material 1\nproperty float specular_power\nproperty float opacity\n" +
                                       plyVertices + "3 0 1 2\n3 0 2 3\n20 0.5"))
                .stage.materials.front();
        QCOMPARE(material.shininess, 20);
        QCOMPARE(material.opacity, 0.5);
    }

    static void plyKeepsTheSeamsOfPerFaceUvs()
    {
        const Stage stage =
            opened(Scratch().write("model.ply", plyHeader + "property list uchar float texcoord\n" + plyVertices +
                                                    "3 0 1 2 6 0 0 1 0 1 1\n3 0 2 3 6 0.5 0.25 1 1 0 1\n"))
                .stage;
        const Mesh& mesh = stage.model->mesh;
        QCOMPARE(mesh.uvs[mesh.indices[0]], glm::vec2(0, 0));
        QCOMPARE(mesh.uvs[mesh.indices[3]], glm::vec2(0.5, 0.25));
        QCOMPARE(stage.materials.values(), std::vector<Material>(1));
    }

    static void believesNoCountInAHeader()
    {
        const Scratch scratch;
        for (const QString& path :
             {scratch.write("a.ply", QByteArray(plyHeader).replace("vertex 4", "vertex 2000000000") + plyVertices),
              scratch.write("a.off", "OFF\n2000000000 1 0\n0 0 0\n")}) {
            VERIFY_CONTAINS(refusalOf([&] { opened(path); }), path + ": The file is cut short");
        }
    }
};

BURNISH_SUITE(AssimpTest);

} // namespace burnish::test

#include "assimp_test.moc"
