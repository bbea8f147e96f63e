#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/formats/json/json.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

Material gltfMaterial(const QByteArray& members)
{
    return openedVariant("gltf-mirrored-node/model.gltf", {{"\"materials\": [", "\"materials\": [{" + members + "},"}})
        .stage.materials.front();
}

/// An entry of "images" that holds one pixel.
QByteArray gltfImageOf(const QColor& color)
{
    const QString uri = "data:image/png;base64," + encodePng(stripes({color})).toBase64();
    return formatJsonOnOneLine(Json::object().add("uri", Json::string(uri)));
}

} // namespace

class GltfTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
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
        COMPARE_NEAR(plastic.specular, 0.04 * (30 + 1) / 8, 1e-4); // The peak of a normalised Blinn-Phong lobe.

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
        const EditableStage stage =
            openedVariant("gltf-mirrored-node/model.gltf",
                          {{"\"materials\": [",
                            R"("textures": [{"source": 0}], "images": [)" + gltfImageOf(QColor(255, 0, 0, 0)) +
                                R"(], "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}},)"}})
                .stage;
        QCOMPARE(stage.images[stage.materials.front().maps[MapSlot::Diffuse].file].pixels().pixelColor(0, 0), Qt::red);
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

    /// The fixtures hold one grid of 8 by 8 unit squares, as glTF Transform and gltfpack have compressed it.
    static void compressedMeshesAreDecoded()
    {
        for (const char* name : {"grid-draco.glb", "grid-meshopt.glb"}) {
            const OpenedFile file = opened(sourcePath("tests/fixtures/") + name);
            const Mesh& mesh = file.stage.model->mesh;
            QCOMPARE(mesh.triangleCount(), 128U);
            COMPARE_NEAR(mesh.bounds.size(), glm::dvec3(8, 8, 0), 0.01);
            for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
                COMPARE_NEAR(mesh.normals[vertex], glm::dvec3(0, 0, 1), 0.02);
                COMPARE_NEAR(mesh.colors[0].at(vertex).r, mesh.positions[vertex].x > 4.5F ? 1 : 0, 0.01);
            }
            QCOMPARE(warningsIn(file.report), "");
        }
    }

    static void whatIsLeftOutIsNamed()
    {
        const OpenedFile file = openedVariant(
            "gltf-mirrored-node/model.gltf",
            {{"\"materials\": [",
              R"("materials": [{"occlusionTexture": {"index": 0}, "extensions": {"KHR_materials_sheen": {}}},)"}});
        VERIFY_CONTAINS(warningsIn(file.report), "occlusion map");
        VERIFY_CONTAINS(warningsIn(file.report), "KHR_materials_sheen");
    }

    static void anUnknownRequiredExtensionIsNamedAndNotCalledDamaged()
    {
        const std::pair<QByteArray, QByteArray> required{"\"materials\": [",
                                                         R"("extensionsRequired": ["ACME_geometry"], "materials": [)"};
        VERIFY_CONTAINS(warningsIn(openedVariant("gltf-mirrored-node/model.gltf", {required}).report), "ACME_geometry");
        VERIFY_CONTAINS(refusalOf([&] {
                            openedVariant("gltf-mirrored-node/model.gltf", {required, {"5126", "1"}});
                        }),
                        "model.gltf: The file needs the glTF extension ACME_geometry");
    }

    static void aCycleOfNodesIsRefused()
    {
        VERIFY_CONTAINS(refusalOf([] {
                            openedVariant("gltf-mirrored-node/model.gltf",
                                          {{"\"nodes\": [\n  {", R"("nodes": [{"children": [0],)"}});
                        }),
                        "among its own children");
    }

    static void glassIsSeenThrough()
    {
        QCOMPARE_LT(gltfMaterial(R"("extensions": {"KHR_materials_transmission": {"transmissionFactor": 1}})").opacity,
                    0.5);
    }

    /// A texel shows where its alpha times the factor reaches the cut-off.
    static void aMaskTakesTheFactorIntoItsCutoff()
    {
        const Material material = gltfMaterial(
            R"("alphaMode": "MASK", "alphaCutoff": 0.4, "pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.5]})");
        QCOMPARE(material.alphaCutoff, 0.8);
        QCOMPARE(material.opacity, 1);
    }

    /// Scenes store these names, so they are those of the first release.
    static void imagesWithoutNamesAreNumberedAsTheyAreFirstUsed()
    {
        const Material material =
            openedVariant(
                "gltf-mirrored-node/model.gltf",
                {{"\"materials\": [",
                  R"("textures": [{"source": 0}, {"source": 1}], "images": [)" + gltfImageOf(Qt::red) + ',' +
                      gltfImageOf(Qt::blue) +
                      R"(], "materials": [{"emissiveTexture": {"index": 0}, "pbrMetallicRoughness": {"baseColorTexture": {"index": 1}}},)"}})
                .stage.materials[0];
        QCOMPARE(material.maps[MapSlot::Diffuse].file, "embedded:0");
        QCOMPARE(material.maps[MapSlot::Emissive].file, "embedded:1");
    }

    static void aGlbIsKnownUnderAnyExtension()
    {
        const QByteArray content = readFile(sourcePath("tests/fixtures/grid-meshopt.glb"), limits::textBytes);
        QCOMPARE(opened(Scratch().write("avatar.vrm", content)).stage.model->mesh.triangleCount(), 128U);
    }
};

BURNISH_SUITE(GltfTest);

} // namespace burnish::test

#include "gltf_test.moc"
