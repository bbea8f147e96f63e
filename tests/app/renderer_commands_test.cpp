#include "core/formats/json/json.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace burnish::test {

class RendererCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void checkListsFindingsAndMendsNothingUnasked()
    {
        const Scratch scratch;
        const QString path = scratch.writeSquare("Kd 1 0 0\nKs 1 1 1\nNs 2\nmap_Ks\nmap_Ka <b>.png");
        const QByteArray before = scratch.read("lib.mtl");
        const Outcome outcome = runBurnish({"check", scratch.path("absent.obj"), path, "--json"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "absent.obj");
        QStringList entries;
        for (const Json& entry : parseJson(outcome.output, "check").items) {
            QCOMPARE(entry["file"].text, entries.isEmpty() ? scratch.path("absent.obj") : path);
            QVERIFY(entry["text"].text.endsWith('.'));
            entries << entry["id"].text + ' ' + entry["material"].text + ' ' + entry["fixable"].text;
        }
        QCOMPARE(entries,
                 (QStringList{"cannot-open  false", "bleaching-highlight paint true", "missing-image paint false"}));
        QCOMPARE(scratch.read("lib.mtl"), before);
    }

    static void fixTakesIdsOrNoneWhereverItStands()
    {
        const Scratch scratch;
        const QString path = scratch.writeSquare("Ka 1 1 1\nKd 1 0 0\nKs 1 1 1\nNs 2");
        const Outcome one = runBurnish({"check", path, "--for", "vtk", "--fix", "bleaching-highlight"});
        QCOMPARE(one.status, 1);
        VERIFY_CONTAINS(one.output, "[ambient-added-whole] Remedy:");
        QCOMPARE(runBurnish({"check", path}).status, 0);
        QCOMPARE(runBurnish({"check", "--for", "vtk", "--fix", path}).status, 0);
        QCOMPARE(runBurnish({"check", path, "--for", "vtk", "--json", "--fix"}).output, "[]\n");

        QCOMPARE(runBurnish({"check", scratch.writeSquare("Kd 255 0 0\nKs 255 255 255\nNs 2"), "--fix"}).status, 0);
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "Kd 1 0 0\nKs 1 1 1\nNs 80");
        for (const QStringList& call : {QStringList{path, "--fix", "shiny"}, {path, "--for", "blender"}, {"--fix"}}) {
            QCOMPARE(runBurnish(QStringList{"check"} + call).status, 2);
        }
    }

    static void matchWritesACopyAndSaysWhatItGained()
    {
        const Scratch scratch;
        const QString path = scratch.writeSquare("Ka 1 1 1\nKd 0.6 0.2 0.1");
        const QByteArray before = scratch.read("lib.mtl");
        const Outcome outcome =
            runBurnish({"match", path, "--from", "phong", "--to", "vtk", "-o", scratch.path("out.obj")});
        QCOMPARE(outcome.status, 0);
        QVERIFY(QString(outcome.output)
                    .contains(QRegularExpression(R"(before: largest 2\d\d, .*\n.*after: +largest [0-3],)")));
        COMPARE_NEAR(opened(scratch.path("out.obj")).stage.materials[0].ambient, Color(0.15), 0.01);
        QCOMPARE(scratch.read("lib.mtl"), before);
    }

    static void aShaderWithAnErrorFailsEachCommandThatDraws()
    {
        const Scratch scratch;
        const QString shader =
            scratch.write("a.glsl", "vec3 shade(vec3 N, vec3 L, vec3 V, Material m)\n{\n    return nothing;\n}\n");
        for (const QStringList& call :
             {QStringList{"render", "builtin:cube", "-o", scratch.path("a.png"), "--shading", "phong," + shader},
              {"probe", "builtin:cube", "1", "1", "--shading", shader},
              {"match", "builtin:cube", "-o", scratch.path("a.bmat"), "--from", shader, "--to", "phong"}}) {
            const Outcome outcome = runBurnish(call);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, shader + ":3: ");
        }
        VERIFY_CONTAINS(runBurnish({"info", "builtin:cube", "--shading", "builtin:none.glsl"}).errors,
                        "builtin:toon.glsl");
        QCOMPARE(scratch.entries(), QStringList{"a.glsl"});
    }

    /// MuJoCo's shininess is the exponent over 128, and Babylon.js's cone is a full angle in radians.
    static void codeHoldsEachRenderersOwnValuesAndAnyName()
    {
        const Scratch scratch;
        const QString name = "a--> \"\"\" & \n木";
        const QString scene = scratch.write(
            "a.bscene", sceneText(R"("materials": {"*": {"specular": 0.25, "specular_intensity": 2, "shininess": 64}},
            "lights": [{"type": "spot", "name": "--", "space": "camera", "inner_angle": 45, "outer_angle": 45}])"));
        const auto codeFor = [&](const char* convention, const char* file) {
            runBurnish(
                {"export", scene, "--rename", "default", name, "--shading", convention, "-o", scratch.path(file)});
            return scratch.read(file);
        };
        VERIFY_CONTAINS(codeFor("babylon", "a.js"), "material.specularColor = new BABYLON.Color3(0.5, 0.5, 0.5);");
        VERIFY_CONTAINS(scratch.read("a.js"), ", 1.5707964, 0.0, scene);");
        VERIFY_CONTAINS(codeFor("phong", "a.js"), "THREE.MeshPhongMaterial");
        VERIFY_CONTAINS(codeFor("vtk", "a.py"), "surface.SetSpecularPower(64.0)");
#ifndef Q_OS_WIN // Wine has no Python.
        QCOMPARE(QProcess::execute(
                     "python3", {"-c", "import ast, sys; ast.parse(open(sys.argv[1]).read())", scratch.path("a.py")}),
                 0);
#endif

        QXmlStreamReader xml(codeFor("mujoco", "a.xml"));
        QXmlStreamAttributes material;
        while (!xml.atEnd()) {
            material = xml.readNext() == QXmlStreamReader::StartElement && xml.name() == QString("material")
                           ? xml.attributes()
                           : material;
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(material.value("shininess").toDouble(), 0.5);
        QVERIFY(material.value("name").startsWith(name.left(10)) && material.value("name").endsWith(name.back()));
    }
};

BURNISH_SUITE(RendererCommandsTest);

} // namespace burnish::test

#include "renderer_commands_test.moc"
