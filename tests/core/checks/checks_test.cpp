#include "core/assets/commit.h"
#include "core/base/progress.h"
#include "core/checks/checks.h"
#include "core/document/saving.h"
#include "core/formats/open_file.h"
#include "core/formats/save.h"
#include "core/library/presets.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

QString idsOf(const std::vector<Finding>& findings)
{
    QStringList ids;
    std::ranges::transform(findings, std::back_inserter(ids), &Finding::id);
    return ids.join(' ');
}

/// Applies all remedies and saves. The result is what is found before the save, and then what is new after it.
QString idsLeftAfterMending(const QString& path, const QString& renderer)
{
    OpenedFile file = opened(path);
    applyRemedies(file.stage, checkFile(file, {renderer}));
    const QString unsaved = idsOf(checkFile(file, {renderer}));
    commit(planSave(file).writes);
    const QString saved = idsOf(checkFile(opened(path), {renderer}));
    return saved == unsaved ? saved : unsaved + " but saved: " + saved;
}

} // namespace

class ChecksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void eachFaultIsFoundAndMendedByTheLeastChange_data()
    {
        QTest::addColumn<QString>("renderer");
        QTest::addColumn<QByteArray>("lines");
        QTest::addColumn<QString>("id");
        QTest::addColumn<QByteArray>("mended"); // Empty where there is no remedy.
        const auto add = [](const char* renderer, const QByteArray& lines, const char* id,
                            const QByteArray& mended = {}) {
            QTest::addRow("%s %s", renderer, lines.simplified().constData()) << renderer << lines << id << mended;
        };
        add("", "Kd 1 0 0\nKs 0.6 0.6 0.6\nNs 10", "bleaching-highlight", "Kd 1 0 0\nKs 0.6 0.6 0.6\nNs 80");
        add("", "Kd 1 1 1\nKs 0.9 0.9 0.9\nNs 10", "bleaching-highlight", "Kd 1 1 1\nKs 0.9 0.9 0.9\nNs 80");
        add("", "Kd 1 0 0\nKs 0.3 0.3 0.3\nNs 2", "bleaching-highlight", "Kd 1 0 0\nKs 0.3 0.3 0.3\nNs 80");
        add("", "Kd 0.1 0.2 0.8\nKe 0.6 0.6 0.6", "emission-washes-out", "Kd 0.1 0.2 0.8\nKe 0 0 0");
        add("", "Ke 1 1 1\nmap_Kd a.png", "emission-hides-map", "Ke 0 0 0\nmap_Kd a.png");
        add("", "Kd 255 51 0\nKs 0.5 0.5 0.5", "colors-up-to-255", "Kd 1 0.2 0\nKs 0.5 0.5 0.5");
        add("", "d 0.0", "invisible", "d 1");
        add("", "Tr 1\nKd 1 0 0", "invisible", "Tr 0\nd 1\nKd 1 0 0");
        add("", "map_Kd gone.png", "missing-image");
        add("", "map_Kd -s 2 2 A.PNG # wood", "unportable-path", "map_Kd -s 2 2 a.png # wood");
        add("", "map_Kd .\\a.png", "unportable-path", "map_Kd a.png");
        add("", "bump C:/art/normal.png", "unportable-path", "bump normal.png");

        add("vtk", "Ka 1 1 1\nKd 1 0 0", "ambient-added-whole", "Ka 0.15 0.15 0.15\nKd 1 0 0");
        add("vtk", "Ks 0.5 0.5 0.5\nKd 1 0 0", "missing-shininess", "Ks 0.5 0.5 0.5\nNs 32\nKd 1 0 0");
        add("vtk", "kd 1 0 0", "keyword-spelling", "Kd 1 0 0");
        add("vtk", "Kd 1 0 0\nKe 0.1 0 0", "emission-ignored");
        add("vtk", "Kd 1 0 0\nKs 1 1 1\nNs 900", "shininess-limited");
        add("vtk", "Tr 0.25\nKd 1 0 0", "opacity-misread", "Tr 0.25\nd 0.75\nKd 1 0 0");
        add("vtk", "map_Kd a.png -s 2 2 1", "image-lost", "map_Kd -s 2 2 1 a.png");
        add("vtk", "map_Kd -o 0.5 0 0 a.png", "map-misread");
        add("vtk", "map_Kd a.png\nmap_Ks a.png", "map-ignored");
        add("babylon", "Kd 1 0 0\nNs 9", "missing-specular", "Kd 1 0 0\nKs 0 0 0\nNs 9");
        add("babylon", "Ks 0 0 0\nmap_Kd -s 2 2 1 a.png", "image-lost");
        add("babylon", "Ks 0 0 0\nmap_Kd -bm 1.0 \"a.png\"", "image-lost", "Ks 0 0 0\nmap_Kd a.png");
        add("babylon", "Ks 0 0 0\nKd 0.5", "single-number-color", "Ks 0 0 0\nKd 0.5 0.5 0.5");
        add("threejs", "Ns 5\nillum 2", "missing-diffuse", "Ns 5\nKd 0.8 0.8 0.8\nillum 2");
        add("threejs", "Kd 0 0 0\nmap_Kd a.png", "black-diffuse", "Kd 1 1 1\nmap_Kd a.png");
        add("threejs", "  Kd\t1 0 0", "keyword-spelling", "  Kd 1 0 0");
        add("threejs", "Kd 1 0 0\nillum 0", "illum-ignored");
        add("threejs", "Kd 1 0 0\nd 1\nTr 0.5", "opacity-misread", "Kd 1 0 0\nd 1\nTr 0");
        add("threejs", "map_Kd -s 2 3 a.png", "image-lost", "map_Kd -s 2 3 1 a.png");
        add("threejs", "Kd 1 0 0\nmap_Bump normal.png", "map-misread", "Kd 1 0 0\nnorm normal.png");
    }

    static void eachFaultIsFoundAndMendedByTheLeastChange()
    {
        QFETCH(QString, renderer);
        QFETCH(QByteArray, lines);
        QFETCH(QString, id);
        QFETCH(QByteArray, mended);
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::white}));
        scratch.writeImage("normal.png", stripes({QColor(128, 128, 255)}));
        const QString path = scratch.writeSquare({});
        scratch.write("lib.mtl", "newmtl paint\n" + lines);
        const std::vector<Finding> findings = checkFile(opened(path), {renderer});
        QCOMPARE(idsOf(findings), id);
        QCOMPARE(findings.front().remedy.has_value(), !mended.isEmpty());
        QCOMPARE(idsOf(checkFile(opened(path))), renderer.isEmpty() ? id : "");
        if (!mended.isEmpty()) {
            QCOMPARE(idsLeftAfterMending(path, renderer), "");
            QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\n" + mended);
        }
    }

    static void aHighlightThatIsOffGetsABlackKsAndKeepsItsColour()
    {
        for (const auto& [line, id] : {std::pair("illum 1", "illum-ignored"), std::pair("Ns 0", "zero-shininess")}) {
            const Scratch scratch;
            const QString path = scratch.writeSquare(QByteArray("Kd 1 0 0\nKs 0.5 0.5 0.5\n") + line);
            const Material before = opened(path).stage.materials[0];
            QCOMPARE(idsOf(checkFile(opened(path), {"threejs"})), id);
            QCOMPARE(idsLeftAfterMending(path, "threejs"), "");
            VERIFY_CONTAINS(scratch.read("lib.mtl"), "\nKs 0 0 0\n");
            QCOMPARE(opened(path).stage.materials[0], before);
        }
    }

    static void vtkNeedsPlainNamesAndTheLibraryFirst()
    {
        const Scratch scratch;
        scratch.write("lib.mtl", "newmtl red paint\nKd 1 0 0\nnewmtl 7\nKd 0 1 0\n");
        const QString path = scratch.write("a.obj", "o late\nmtllib lib.mtl\n" + squareVertices +
                                                        "usemtl red paint\nf 1 2 3\nusemtl 7\nf 1 3 4\n");
        QCOMPARE(idsOf(checkFile(opened(path), {"vtk", "threejs"})), "library-lost material-name material-name");
        QCOMPARE(idsLeftAfterMending(path, "vtk"), "library-lost");
        QVERIFY(scratch.read("a.obj").endsWith("usemtl red_paint\nf 1 2 3\nusemtl material_7\nf 1 3 4\n"));
    }

    /// The sRGB standard encodes 0.05 as 0.2478, and 0.01 as 0.0999, which is still dark.
    static void blendersDarkColoursAreEncodedOnce()
    {
        for (const auto& [linear, display] : {std::pair("0.05", 0.2478), std::pair("0.01", 0.0999)}) {
            const Scratch scratch;
            const QString path = scratch.writeSquare(QByteArray("Kd 0 0 ") + linear);
            QCOMPARE(idsOf(checkFile(opened(path))), "");
            scratch.write("lib.mtl", "# Blender 4.0 MTL File\n" + scratch.read("lib.mtl"));
            QCOMPARE(idsOf(checkFile(opened(path))), "linear-colors");
            QCOMPARE(idsLeftAfterMending(path, {}), "");
            COMPARE_NEAR(opened(path).stage.materials[0].diffuse, Color(0, 0, display), 0.002);
        }
    }

    static void aPathIsMendedInColladaAndGltf()
    {
        const QByteArray dae =
            R"(<COLLADA version="1.4.1"><library_images><image id="i"><init_from>NAME</init_from></image></library_images>
<library_effects><effect id="e"><profile_COMMON><technique sid="t"><lambert><diffuse><texture texture="i" texcoord="uv"/></diffuse></lambert></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="m"><instance_effect url="#e"/></material></library_materials>
<library_geometries><geometry id="g"><mesh><source id="p"><float_array id="a" count="9">0 0 0 1 0 0 0 1 0</float_array><technique_common>
<accessor source="#a" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#p"/></vertices><triangles count="1" material="s"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="s"><node><instance_geometry url="#g"><bind_material><technique_common><instance_material symbol="s" target="#m"/></technique_common></bind_material></instance_geometry></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#s"/></scene></COLLADA>)";
        const QByteArray gltf =
            R"({"asset": {"version": "2.0"}, "images": [{"uri": "NAME"}], "textures": [{"source": 0}],
"materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}], "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}], "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
"bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]})";
        for (const auto& [name, text] : {std::pair("a.dae", dae), std::pair("a.gltf", gltf)}) {
            const Scratch scratch;
            scratch.writeImage("maps/a b.png", stripes({Qt::white}));
            const QString path = scratch.write(name, QByteArray(text).replace("NAME", "file:///C:/art/a%20b.png"));
            QCOMPARE(idsOf(checkFile(opened(path))), "unportable-path");
            QCOMPARE(idsLeftAfterMending(path, {}), "");
            QCOMPARE(scratch.read(name), QByteArray(text).replace("NAME", "maps/a%20b.png"));
        }
    }

    static void soundMaterialsHaveNoFinding()
    {
        const OwnHome home;
        Report report;
        OpenedFile file = opened("builtin:ball");
        for (const Preset& preset : allPresets(report)) {
            file.stage.materials.edit(0) = preset.material;
            for (const TextureMap& map : preset.material.maps.items) {
                file.stage.images[map.file] = MapImage(stripes({Qt::white}));
            }
            QCOMPARE(preset.material.name + idsOf(checkFile(file)), preset.material.name);
        }
        const Scratch scratch;
        QCOMPARE(idsOf(checkFile(opened(scratch.writeSquare("Ka 20 20 20\nKd 1 1 1\nKe 17 12 4")))), "");
        QCOMPARE(idsOf(checkFile(
                     opened(scratch.writeSquare("Ka 0.1 0 0\nKd 1 0 0\nKs 0.5 0.5 0.5\nNs 40\nd 0.5\nTr 0.5\nillum 2")),
                     {"threejs", "babylon", "vtk"})),
                 "");
    }

    static void aRemedyIsOneUndoStepAndWaitsForSaving()
    {
        const Scratch scratch;
        Document document(opened(scratch.writeSquare("Kd 255 0 0")));
        const QByteArray before = scratch.read("lib.mtl");
        document.mend("Mend", checkFile(document.file(), {"babylon"}));
        QCOMPARE(idsOf(checkFile(document.file(), {"babylon"})), "");
        QVERIFY(document.isModified());
        QCOMPARE(scratch.read("lib.mtl"), before);

        document.undoStack().undo();
        QCOMPARE(idsOf(checkFile(document.file(), {"babylon"})), "colors-up-to-255 missing-specular");
        QVERIFY(!document.isModified());

        document.undoStack().redo();
        saveDocument(document, SaveTarget::OpenFile);
        QVERIFY(!document.isModified());
    }
};

BURNISH_SUITE(ChecksTest);

} // namespace burnish::test

#include "checks_test.moc"
