#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "core/formats/json/json.h"
#include "tests/support/crane.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace burnish::test {
namespace {

const QString craneGltf = "crane.gltf";

struct GlbChunks {
    explicit GlbChunks(const QByteArray& file)
    {
        const qsizetype length = qFromLittleEndian<quint32>(file.constData() + 12);
        json = parseJson(file.mid(20, length), {});
        data = file.mid(28 + length);
        isSound = length % 4 == 0 && data.size() % 4 == 0 &&
                  qFromLittleEndian<quint32>(file.constData() + 8) == file.size() &&
                  qFromLittleEndian<quint32>(file.constData() + 20 + length) == data.size();
    }

    Json json;
    QByteArray data;
    bool isSound = false;
};

} // namespace

class GltfWritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// sRGB's 0.5 is 0.2140411 in linear light.
    static void aColorChangesOneFactorInTheFilesLayout()
    {
        const Scratch scratch;
        const QString path = scratch.write(craneGltf, craneText(craneGltf));
        saveEdit(path, "paint", [](Material& paint) { paint.ambient = paint.diffuse = {0.5, 1, 0}; });
        QCOMPARE(scratch.read(craneGltf), craneText(craneGltf, {{"0.30, 0.10, 0.03, 1.0", "0.2140411, 1, 0, 1.0"}}));
        COMPARE_NEAR(diffusesSeenByAssimp(path).at(0), Color(0.21404, 1, 0), 1e-5);
    }

    /// An exponent of 30 is the roughness (2 / 32)^¼.
    static void eachEditChangesOnlyItsOwnProperty()
    {
        const std::vector<std::tuple<std::function<void(Material&)>, QByteArray, QByteArray>> edits{
            {[](Material& paint) { paint.shininess = 30; }, "0.3}", "0.5}"},
            {[](Material& paint) { paint.opacity = 0.5; }, R"(1],"metallicFactor":0,"roughnessFactor":0.3})",
             R"(0.5],"metallicFactor":0,"roughnessFactor":0.3},"alphaMode":"BLEND")"},
            {[](Material& paint) {
                 paint.emissive = {1, 0, 0};
             },
             "0.3}", R"(0.3},"emissiveFactor":[1,0,0])"},
            {[](Material& paint) { paint.doubleSided = true; }, "0.3}", R"(0.3},"doubleSided":true)"},
            {[](Material& paint) { paint.specularIntensity = 0.5; }, "0.3}",
             R"(0.3},"extensions":{"KHR_materials_specular":{"specularFactor":0.5}})"}};
        const JsonStyle tight{.space = {}};
        const Json original = parseJson(craneText(craneGltf), {});
        for (const auto& [change, before, after] : edits) {
            const Scratch scratch;
            const QString path = scratch.write(craneGltf, formatJsonOnOneLine(original, tight));
            Material wanted;
            saveEdit(path, "paint", [&, edit = change](Material& paint) {
                edit(paint);
                wanted = paint;
            });
            QVERIFY(!scratch.read(craneGltf).contains(' '));
            Json entry = parseJson(scratch.read(craneGltf), {})["materials"].at(1);
            entry.set("extras", {});
            QCOMPARE(formatJsonOnOneLine(entry, tight),
                     formatJsonOnOneLine(original["materials"].at(1), tight).replace(before, after));
            QCOMPARE(materialIn(path, "paint"), wanted);
        }
    }

    static void whatGltfCannotHoldJoinsTheExtrasAndIsReported()
    {
        const Scratch scratch;
        const QString path = scratch.write(craneGltf, craneText(craneGltf));
        const Material original = materialIn(path, "steel");
        const SaveResult plan =
            saveEdit(path, "steel", [](Material& steel) { steel.ambient = steel.specular = Color(0.25); });
        VERIFY_CONTAINS(warningsIn(plan.lossy), "glTF has no ambient colour");
        VERIFY_CONTAINS(warningsIn(plan.lossy), "The material is a metal");
        VERIFY_CONTAINS(scratch.read(craneGltf),
                        R"({"roughnessFactor": 0.4}, "extras": {"grade": "S355", "burnish_remainder")");
        QCOMPARE(materialIn(path, "steel").specular, Color(0.25));
        saveEdit(path, "steel", [&](Material& steel) { steel = original; });
        QCOMPARE(scratch.read(craneGltf), craneText(craneGltf));
    }

    static void aNodeThatSharesItsMeshGetsACopy()
    {
        const Scratch scratch;
        const QString path = scratch.write(craneGltf, craneText(craneGltf));
        saveEdit(path, [](EditableStage& stage) {
            assignByName(stage, {{5, 6}}, "gold");
            stage.remove(unusedMaterials(stage));
        });
        QCOMPARE(materialsOfTriangles(opened(path).stage), "paint paint steel paint paint gold");
        const QByteArray text = scratch.read(craneGltf);
        QVERIFY(!text.contains("spare") && text.contains("0.30, 0.10, 0.03"));
        QVERIFY(craneText(craneGltf).endsWith(text.mid(text.indexOf(R"("accessors")"))));
    }

    static void aCopyKeepsItsSourcesFactorsWhenOthersReorderTheFile()
    {
        const Scratch scratch;
        Document document(opened(scratch.write(craneGltf, craneText(craneGltf))));
        EditableStage stage = document.stage();
        assignByName(stage, {{0, 2}}, "copy");
        document.editStage("Assign", stage);
        scratch.write(craneGltf, craneText(craneGltf, {{R"({"name": "spare"},)", ""},
                                                       {R"("material": 1)", R"("material": 0)"},
                                                       {R"("material": 2)", R"("material": 1)"}}));
        saveToModel(document);
        const Json copy = parseJson(scratch.read(craneGltf), {})["materials"].at(2);
        QCOMPARE(
            formatJsonOnOneLine(copy),
            R"({"name": "copy", "pbrMetallicRoughness": {"baseColorFactor": [0.3, 0.1, 0.03, 1], "metallicFactor": 0, "roughnessFactor": 0.3}})");
    }

    static void aMaterialOfAVariantIsNotRemoved()
    {
        const Scratch scratch;
        const QByteArray text = craneText(craneGltf, {{R"("material": 2)", R"("material": 2, "extensions": {
            "KHR_materials_variants": {"mappings": [{"material": 0, "variants": [0]}]}})"}});
        const SaveResult plan = saveEdit(scratch.write(craneGltf, text),
                                         [](EditableStage& stage) { stage.remove(unusedMaterials(stage)); });
        VERIFY_CONTAINS(warningsIn(plan.lossy), "something that is not shown needs it");
        QCOMPARE(scratch.read(craneGltf), text);
    }

    static void aGlbKeepsItsDataAndAppendsANewImage()
    {
        const Scratch scratch;
        const QString path =
            exportFile(opened(scratch.writeSquare("Kd 1 0 0\nKs 1\nNs 8")), scratch.path("a.glb")).files.front();
        const GlbChunks before(scratch.read("a.glb"));
        saveEdit(path, "paint", [](Material& paint) { paint.shininess = 30; });
        const GlbChunks edited(scratch.read("a.glb"));
        QVERIFY(edited.isSound && edited.data == before.data);
        const Json& entry = edited.json["materials"].at(0);
        QCOMPARE(entry["pbrMetallicRoughness"]["roughnessFactor"].text, "0.5");
        QVERIFY(entry["extras"]["burnish"]["shininess"].text == "30" && entry["extras"].items.size() == 1);

        const QString image = scratch.writeImage("tile.bmp", stripes({Qt::red, Qt::blue}));
        saveEdit(path, "paint", [&](Material& paint) { paint.maps[MapSlot::Diffuse] = {image}; });
        QVERIFY(QFile::remove(image));
        const GlbChunks grown(scratch.read("a.glb"));
        QVERIFY(grown.isSound && grown.data.startsWith(before.data + "\x89PNG"));
        const EditableStage stage = opened(path).stage;
        QCOMPARE(stage.images.value(stage.materials.front().maps[MapSlot::Diffuse].file).pixels().pixelColor(1, 0),
                 Qt::blue);
    }

    /// The validator counts a texture without its coordinates as an error.
    static void aMapOnAMeshWithoutUvsIsOnlyKept()
    {
        const Scratch scratch;
        const QString path = scratch.write(craneGltf, craneText(craneGltf, {{R"(, "TEXCOORD_0": 1)", ""}}));
        const TextureMap map{scratch.writeImage("a.png", stripes({Qt::red}))};
        const SaveResult plan = saveEdit(path, "paint", [&](Material& paint) { paint.maps[MapSlot::Diffuse] = map; });
        VERIFY_CONTAINS(warningsIn(plan.lossy), "Other programs will not see: maps.diffuse.");
        QVERIFY(!scratch.read(craneGltf).contains("baseColorTexture"));
        QVERIFY(materialIn(path, "paint").maps[MapSlot::Diffuse] == map);
    }
};

BURNISH_SUITE(GltfWritingTest);

} // namespace burnish::test

#include "gltf_writing_test.moc"
