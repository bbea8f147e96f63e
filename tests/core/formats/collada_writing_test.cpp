#include "core/assets/text_codec.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "tests/support/crane.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

const QString dae = "crane.dae";
const QByteArray shininessLine = "<shininess><float>50.000</float></shininess>";

QByteArray inShader(const QByteArray& element)
{
    return "\n\t\t\t\t\t" + element;
}

/// With double quotes for its single ones, since moc cannot read a raw string that has a hash sign.
QByteArray inXml(QByteArray text)
{
    return text.replace('\'', '"');
}

} // namespace

class ColladaWritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void oneColorChangesThreeNumbersInAnyEncoding()
    {
        const std::vector<std::function<QByteArray(QByteArray)>> forms{
            [](const QByteArray& text) { return text; }, [](QByteArray text) { return text.replace('\n', "\r\n"); },
            [](QByteArray text) { return "\xEF\xBB\xBF" + text.replace('\n', '\r'); },
            [](const QByteArray& text) {
                return TextCodec{QStringConverter::Utf16BE, "\xFE\xFF"}.fileOf(text);
            }};
        for (const auto& form : forms) {
            const Scratch scratch;
            const SaveResult plan = saveEdit(scratch.write(dae, form(craneText(dae))), "paint", [](Material& paint) {
                paint.diffuse = {0.25, 0.5, 0.75};
            });
            QCOMPARE(scratch.read(dae), form(craneText(dae, {{"0.80 0.20 0.20 1.0", "0.25 0.5 0.75 1.0"}})));
            QCOMPARE(plan.summary, "Changed 1 line in " + scratch.path(dae));
            QCOMPARE(plan.files.at(0).lines.at(1).number, 8);
            QCOMPARE(plan.files.at(0).lines.at(1).material, R"(<effect id="paint-fx">)");
        }
    }

    static void aMissingElementGoesWhereTheSchemaWantsIt()
    {
        const Scratch scratch;
        saveEdit(scratch.write(dae, craneText(dae)), "paint", [](Material& paint) {
            paint.ambient = Color(0.25);
            paint.opacity = 0.5;
        });
        QCOMPARE(
            scratch.read(dae),
            craneText(
                dae, {{"<phong>", "<phong>" + inShader("<ambient><color>0.25 0.25 0.25 1</color></ambient>")},
                      {shininessLine,
                       shininessLine + inShader(R"(<transparent opaque="A_ONE"><color>1 1 1 1</color></transparent>)") +
                           inShader("<transparency><float>0.5</float></transparency>")}}));
    }

    /// By the specification, the opacity is factor × alpha for A_ONE, and 1 − factor × luminance for RGB_ZERO.
    static void opacityIsWrittenInTheEffectsOwnMode()
    {
        const auto spelled = [](const QByteArray& mode, const QByteArray& color, const QByteArray& factor) {
            return shininessLine + "<transparent" + (mode.isEmpty() ? "" : inXml(" opaque='" + mode + "'")) +
                   "><color>" + color + "</color></transparent>" +
                   (factor.isEmpty() ? "" : "<transparency><float>" + factor + "</float></transparency>");
        };
        for (const auto& [before, after] :
             Replacements{{spelled("A_ONE", "1 1 1 1", "1"), spelled("A_ONE", "1 1 1 1", "0.25")},
                          {spelled("A_ONE", "0 0 0 0.5", ""), spelled("A_ONE", "0 0 0 0.25", "")},
                          {spelled("A_ZERO", "0 0 0 1", "0.5"), spelled("A_ZERO", "0 0 0 1", "0.75")},
                          {spelled("RGB_ZERO", "0 0 0 1", "1"), spelled("RGB_ZERO", "0.75 0.75 0.75 1", "1")},
                          {spelled("", "1 1 1 1", "0"), spelled("RGB_ZERO", "1 1 1 1", "0.75")}}) {
            const Scratch scratch;
            saveEdit(scratch.write(dae, craneText(dae, {{shininessLine, before}})), "paint",
                     [](Material& paint) { paint.opacity = 0.25; });
            QCOMPARE(scratch.read(dae), craneText(dae, {{shininessLine, after}}));
        }
    }

    static void aSharedEffectIsCopiedAndAParameterIsReplaced()
    {
        const Scratch scratch;
        const QString path = scratch.write(dae, craneText(dae));
        QCOMPARE(materialIn(path, "rubber").diffuse, Color(0.1, 0.2, 0.3));
        saveEdit(path, "rubber", [](Material& rubber) {
            rubber.diffuse = {0.5, 0.25, 1};
            rubber.specular = Color(0.5);
        });
        const QByteArray text = scratch.read(dae).simplified();
        VERIFY_CONTAINS(text,
                        "<phong> <diffuse><color>0.5 0.25 1 1</color></diffuse> <specular><color>0.5 0.5 0.5 1</color>"
                        "</specular> <shininess><float>32</float></shininess> <index_of_refraction>");
        VERIFY_CONTAINS(text, R"(<lambert> <diffuse><param ref="tint"/></diffuse>)");
        QCOMPARE(materialIn(path, "cable").diffuse, Color(0.1, 0.2, 0.3));
        QCOMPARE(diffusesSeenByAssimp(path).at(2), Color(0.5, 0.25, 1));
    }

    static void aTextureComesAndGoesWithItsImageSamplerAndBinding()
    {
        const Scratch scratch;
        const QString path = scratch.write(dae, craneText(dae));
        const auto setMap = [&](const QString& file) {
            return saveEdit(path, "paint", [&](Material& paint) { paint.maps[MapSlot::Diffuse] = {file}; });
        };
        const SaveResult plan = setMap(scratch.writeImage("maps/a b.png", stripes({Qt::red})));
        VERIFY_CONTAINS(warningsIn(plan.lossy), "other programs see only the map");
        QByteArray text = scratch.read(dae);
        VERIFY_CONTAINS(text, "<init_from>maps/a%20b.png</init_from>");
        VERIFY_CONTAINS(text, R"(<bind_vertex_input semantic="UVSET0" input_semantic="TEXCOORD" input_set="1"/>)");
        QCOMPARE(materialIn(path, "paint").diffuse, Color(0.8, 0.2, 0.2));
        QCOMPARE(diffusesSeenByAssimp(path).at(0), Color(1));

        setMap(scratch.writeImage("other.png", stripes({Qt::blue})));
        text = scratch.read(dae);
        QCOMPARE(materialIn(path, "paint").maps[MapSlot::Diffuse].file, scratch.path("other.png"));
        QVERIFY(text.count("<image ") == 1 && text.count("<sampler2D>") == 1 && !text.contains("a%20b"));

        setMap({});
        QCOMPARE(scratch.read(dae),
                 craneText(dae, {{R"(<color sid="kd">0.80 0.20 0.20 1.0)", "<color>0.8 0.2 0.2 1"},
                                 {inXml("target='#m0'/>"), inXml("target='#m0'></instance_material>")}}));
    }

    static void version15NamesItsImagesInItsOwnWay()
    {
        const Scratch scratch;
        const QString path = scratch.write(dae, craneText(dae, {{"1.4.1", "1.5.0"}}));
        const TextureMap map{.file = scratch.writeImage("a.png", stripes({Qt::red})), .wrapU = Wrap::Mirror};
        saveEdit(path, "paint", [&](Material& paint) {
            paint.diffuse = Color(1);
            paint.maps[MapSlot::Diffuse] = map;
        });
        const QByteArray text = scratch.read(dae).simplified().replace("> <", "><");
        VERIFY_CONTAINS(text, "<init_from><ref>a.png</ref></init_from>");
        VERIFY_CONTAINS(text, inXml("<sampler2D><instance_image url='#a_png'/><wrap_s>MIRROR</wrap_s></sampler2D>"));
        QVERIFY(!text.contains("<extra>") && materialIn(path, "paint").maps[MapSlot::Diffuse] == map);
    }

    static void whatColladaCannotHoldIsKeptUntilItIsOverruled()
    {
        const Scratch scratch;
        const QString path = scratch.write(dae, craneText(dae));
        const auto setIntensity = [&](double intensity) {
            saveEdit(path, "paint", [&](Material& paint) { paint.specularIntensity = intensity; });
        };
        setIntensity(1.5);
        const QByteArray stronger = scratch.read(dae);
        VERIFY_CONTAINS(stronger, "<color>0.75 0.75 0.75 1</color>");
        QCOMPARE(materialIn(path, "paint").specularIntensity, 1.5);
        setIntensity(1);
        QCOMPARE(scratch.read(dae), craneText(dae));

        scratch.write(dae, QByteArray(stronger).replace("0.75 0.75 0.75 1", "0 1 0 1"));
        const Material paint = materialIn(path, "paint");
        QCOMPARE(paint.specular * paint.specularIntensity, Color(0, 1, 0));
        VERIFY_CONTAINS(warningsIn(opened(path).report), "The material has changed since Burnish saved it");
    }

    static void aNameStaysText()
    {
        const Scratch scratch;
        const Replacements latin{{"utf-8", "ISO-8859-1"}};
        const QString name = "<\xC3\x96l> & 'a'";
        const QString path = scratch.write(dae, craneText(dae, latin));
        saveEdit(path, "paint", [&](Material& paint) { paint.name = name; });
        QCOMPARE(scratch.read(dae),
                 craneText(dae, {latin.front(), {R"("paint")", inXml("'&lt;&#214;l&gt; &amp; &#39;a&#39;'")}}));
        QCOMPARE(opened(path).stage.materials.front().name, name);
        VERIFY_CONTAINS(refusalOf([&] { saveEdit(path, name, [](Material& paint) { paint.name = "a\x01"; }); }),
                        "XML cannot hold the control character");
    }

    /// Blender makes a material's id the symbol, and Assimp then ignores the binding.
    static void assimpSeesANodesNewMaterial()
    {
        const Replacements ofBlender{{R"("s")", R"("m0")"},
                                     {R"("s")", R"("m0")"},
                                     {R"("s")", R"("m0")"},
                                     {inXml("'s' target='#m1'"), inXml("'m0' target='#m0'")}};
        for (const Replacements& replacements : {Replacements(), ofBlender}) {
            const Scratch scratch;
            const QString path = scratch.write(dae, craneText(dae, replacements));
            saveEdit(path, [](EditableStage& stage) {
                assignMaterial(stage, {{3, 6}}, addMaterial(stage, {.name = "gold", .diffuse = {1, 0.75, 0}}));
            });
            QCOMPARE(materialsOfTriangles(opened(path).stage), "paint paint paint gold gold gold");
            const std::vector<Color> seen = diffusesSeenByAssimp(path);
            COMPARE_NEAR(seen.at(1), Color(0.8, 0.2, 0.2), 1e-6);
            QVERIFY(seen.at(2) == Color(1, 0.75, 0) && seen.at(3) == seen.at(2));
        }
    }

    static void aPrimitiveGetsASymbolOfItsOwn()
    {
        const Scratch scratch;
        const QString path = scratch.write(dae, craneText(dae));
        saveEdit(path, [](EditableStage& stage) { assignByName(stage, {{2, 3}}, "cable"); });
        QCOMPARE(materialsOfTriangles(opened(path).stage), "paint paint cable rubber rubber rubber");

        const SaveResult plan = saveEdit(path, [](EditableStage& stage) {
            assignByName(stage, {{3, 6}}, "paint");
            stage.remove(unusedMaterials(stage));
        });
        const EditableStage stage = opened(path).stage;
        QCOMPARE(materialsOfTriangles(stage), "paint paint cable paint paint paint");
        QCOMPARE(stage.worldBounds().high, opened(scratch.write("first.dae", craneText(dae))).stage.worldBounds().high);
        QVERIFY(!scratch.read(dae).contains("rubber"));
        VERIFY_CONTAINS(warningsIn(plan.lossy), "Assimp 5.2");
    }

    static void oneInstanceOfANodeGetsACopyOfIt()
    {
        const QByteArray library = inXml(
            "<library_nodes><node id='wheel'><instance_geometry url='#g'/></node><node id='axle'>"
            "<instance_node url='#wheel'/><instance_node url='#wheel'/></node></library_nodes><library_visual_scenes>");
        const QByteArray axles = inXml("<node><instance_node url='#axle'/></node>").repeated(2) + "</visual_scene>";
        const Scratch scratch;
        const QString path =
            scratch.write(dae, craneText(dae, {{"<library_visual_scenes>", library}, {"</visual_scene>", axles}}));
        saveEdit(path, [](EditableStage& stage) { assignByName(stage, {{9, 12}}, "cable"); });
        QCOMPARE(materialsOfTriangles(opened(path).stage).section(' ', 6),
                 "paint paint paint cable cable cable paint paint paint paint paint paint");
        QCOMPARE(scratch.read(dae).count("<node id="), 4);
    }

    /// The material gets the id again that it had before it was removed.
    static void aRemovalThatIsUndoneAfterSavingIsWrittenInFull()
    {
        const Scratch scratch;
        Document document(opened(scratch.write(dae, craneText(dae, {{"m2", "cable-material"}}))));
        EditableStage stage = document.stage();
        stage.remove(unusedMaterials(stage));
        document.editStage("Remove", stage);
        saveToModel(document);
        document.undoStack().undo();
        saveToModel(document);
        QCOMPARE(scratch.read(dae).count("<float4>0.1 0.2 0.3 1</float4>"), 2);
        QCOMPARE(materialIn(scratch.path(dae), "cable").diffuse, Color(0.1, 0.2, 0.3));
        QVERIFY(!scratch.read(dae).contains("<remainder>"));
    }

    static void aFlawedFileIsRefusedWithItsLine()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(refusalOf([&] {
                            opened(scratch.write(dae, craneText(dae, {{"</phong>", "</blinn>"}})));
                        }),
                        "crane.dae: The file is damaged or cut short: on line 11, an end tag does not match");
        QCOMPARE(materialIn(scratch.write("crane.xml", craneText(dae)), "rubber").diffuse, Color(0.1, 0.2, 0.3));
    }

    static void anExportKeepsPartsAndTheSourcesAxes()
    {
        const Scratch scratch;
        OpenedFile stool = opened(writeStool(scratch));
        stool.stage.scene.up = Axis::PlusZ;
        assignByName(stool.stage, stoolLegs, "spare");
        stool.stage.followAssignments();
        const QString path = exportFile(stool, scratch.path("stool.dae")).files.front();
        VERIFY_CONTAINS(scratch.read("stool.dae"), "<up_axis>Z_UP</up_axis>");
        VERIFY_CONTAINS(scratch.read("stool.dae"), ">6 0 0 7 0 0 7 1 0 6 1 0<");
        const EditableStage stage = opened(path).stage;
        QCOMPARE(stage.model->mesh.layout.partNames, QStringList({"seat", "legs", "rail"}));
        QCOMPARE(stage.materials, stool.stage.materials);
        COMPARE_NEAR(stage.worldBounds().high, stool.stage.worldBounds().high, 1e-6);
        QCOMPARE(diffusesSeenByAssimp(path).size(), 3);
        VERIFY_CONTAINS(refusalOf([&] { exportFile(stool, path, {.up = Axis::MinusY}); }), "can only be +X, +Y or +Z");
    }
};

BURNISH_SUITE(ColladaWritingTest);

} // namespace burnish::test

#include "collada_writing_test.moc"
