#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/formats/json/json.h"
#include "tests/support/crane.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QtEndian>

namespace burnish::test {
namespace {

const QColor orange(230, 120, 20);

/// Someone with a data folder and files of their own.
class Person {
public:
    const Scratch& files() const { return m_files; }

    Outcome run(const QStringList& arguments) const
    {
        return runBurnish(arguments, {"XDG_DATA_HOME=" + m_data.path("share")});
    }

    /// The picture of a file, which is null if the command fails or warns.
    QImage pictureOf(const QString& file) const
    {
        const Outcome outcome =
            run({"render", file, "-o", m_data.path("picture.png"), "--size", "64x64", "--samples", "1"});
        return outcome.status == 0 && outcome.errors.isEmpty() ? QImage(m_data.path("picture.png")) : QImage();
    }

    QString writeCloth() const
    {
        m_files.writeImage("images/cloth.png", stripes({orange}));
        return m_files.writeSquare("Kd 1 1 1\nmap_Kd images/cloth.png");
    }

    /// Returns the path of the copy.
    QString receive(const Person& sender, const QString& name) const
    {
        return m_files.write(name, sender.files().read(name));
    }

    QString dataPath(const QString& name) const { return m_data.path("share/burnish/" + name); }

private:
    Scratch m_files;
    Scratch m_data;
};

Json rootOfGlb(const QByteArray& file)
{
    return parseJson(file.mid(20, qFromLittleEndian<quint32>(file.constData() + 12)), "GLB");
}

Json factorsOfPaint(const Scratch& scratch)
{
    return parseJson(scratch.read("crane.gltf"), {})["materials"].at(1)["pbrMetallicRoughness"];
}

} // namespace

class SendingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aPackedPresetArrivesWhole()
    {
        const Person receiver;
        QImage wanted;
        QString preset;
        {
            const Person sender;
            const QString model = sender.writeCloth();
            wanted = sender.pictureOf(model);
            VERIFY_CONTAINS(sender.run({"export", model, "-o", sender.files().path("loose.bmat")}).errors, "--pack");
            QCOMPARE(sender.run({"export", model, "-o", sender.files().path("cloth.bmat"), "--pack"}).errors, "");
            preset = receiver.receive(sender, "cloth.bmat");
        }
        QCOMPARE(receiver.run({"edit", preset, "--set", "shininess=7"}).status, 0);
        QCOMPARE(receiver.files().entries(), QStringList{"cloth.bmat"}); // It is still packed.

        const QString model = receiver.files().writeSquare("Kd 0.5 0.5 0.5");
        QCOMPARE(receiver.run({"edit", model, "--preset", preset, "--set", "shininess=32"}).status, 0);
        QVERIFY(QFile::remove(preset) && QDir(receiver.dataPath({})).removeRecursively());
        QVERIFY(!wanted.isNull());
        QCOMPARE(receiver.pictureOf(model), wanted);
    }

    static void theStoredFormOfAPackedPresetOpens()
    {
        const Person person;
        const QString model = person.files().writeSquare({});
        QCOMPARE(person.run({"edit", model, "--preset", sourcePath("tests/fixtures/packed/cloth.bmat")}).status, 0);
        QCOMPARE(QImage(person.files().path("cloth.png")).pixelColor(0, 0), orange);
        QCOMPARE(materialIn(model, "paint").metalness, 1);
        QCOMPARE(person.pictureOf(sourcePath("tests/fixtures/packed/lesson.zip")).pixelColor(32, 32), orange);
    }

    static void aPresetWithAMissingImageLeavesTheModelsOwnMap()
    {
        const Person person;
        const QString model = person.writeCloth();
        const QString preset = person.files().write(
            "gone.bmat",
            R"({"format": "burnish-material", "version": 1, "shininess": 9, "maps": {"diffuse": {"file": "gone.png"}}})");
        VERIFY_CONTAINS(person.run({"edit", model, "--preset", preset}).errors, "own diffuse map stays");
        QCOMPARE(materialIn(model, "paint").maps[MapSlot::Diffuse].file, person.files().path("images/cloth.png"));
        QCOMPARE(materialIn(model, "paint").shininess, 9);
    }

    static void aSceneWithABuiltInTextureOpensAnywhere()
    {
        const Person sender;
        const QString scene = sender.files().path("lesson.bscene");
        sender.run({"export", "builtin:ball", "--preset", "oak planks", "-o", scene});
        const QImage wanted = sender.pictureOf(scene);
        QVERIFY(!wanted.isNull());
        const Person receiver;
        QCOMPARE(receiver.pictureOf(receiver.receive(sender, "lesson.bscene")), wanted);

        // Version 0.2 named the files in the sender's data folder.
        for (const char* folder :
             {"../../home/ann/.local/share/burnish/textures/", "C:/Users/Ann/AppData/Local/burnish/textures/"}) {
            const Person other;
            const QByteArray old =
                sender.files().read("lesson.bscene").replace("builtin:oak", QByteArray(folder) + "oak");
            QVERIFY(old.contains(folder));
            QCOMPARE(other.pictureOf(other.files().write("old.bscene", old)), wanted);
        }
    }

    /// The data folder lies below the home folder, and so below whatever is saved there.
    static void nothingThatIsSavedNamesTheDataFolder()
    {
        const Person person;
        const QString model = person.writeCloth();
        for (const char* name : {"a.bscene", "b.bmat", "c.mtl", "d.dae"}) {
            const QString path = QDir::cleanPath(person.dataPath("../../") + name);
            QCOMPARE(person.run({"export", model, "--recolor", "#2255cc", "-o", path}).status, 0);
            const QByteArray text = readFile(path, limits::textBytes);
            QVERIFY2(text.contains("cloth-2255cc.png") && !text.contains("share/"), name);
        }
    }

    static void aSceneTravelsWithAllItsFiles()
    {
        const Person receiver;
        QImage wanted;
        {
            const Person sender;
            const Scratch elsewhere;
            const Scratch& files = sender.files();
            files.writeImage("maps/cloth.png", stripes({orange}));
            files.write("notes/secret.txt", "No image.");
            files.write("mesh/lib.mtl",
                        "newmtl paint\nKd 1 1 1\nmap_Kd ../maps/cloth.png\ndisp ../notes/secret.txt\nmap_Ka " +
                            elsewhere.writeImage("a.png", stripes({Qt::green})).toUtf8());
            const QString model =
                files.write("mesh/m.obj", "mtllib lib.mtl\n" + squareVertices + "usemtl paint\n" + squareFace);
            const QString shader = elsewhere.write(
                "flat.glsl", "vec3 shade(vec3 N, vec3 L, vec3 V, Material m) { return 0.3 * m.diffuse; }");
            sender.run({"export", model, "--shading", shader, "--set", "emissive=0.4", "--set",
                        "maps.emissive=" + elsewhere.writeImage("cloth.png", stripes({Qt::blue})), "-o",
                        files.path("lesson.bscene")});
            wanted = sender.pictureOf(files.path("lesson.bscene"));
            VERIFY_CONTAINS(sender.run({"export", files.path("lesson.bscene"), "-o", files.path("lesson.zip")}).errors,
                            "lacks the image secret.txt");
            receiver.receive(sender, "lesson.zip");
        }
        const QString archive = receiver.files().path("lesson.zip");
        QCOMPARE(
            receiver.run({"render", archive, "-o", receiver.files().path("a.png"), "--size", "64x64", "--samples", "1"})
                .status,
            0);
        QVERIFY(!wanted.isNull());
        QCOMPARE(QImage(receiver.files().path("a.png")), wanted);
        QCOMPARE(receiver.run({"edit", archive, "--set", "shininess=3"}).status, 1);
    }

    static void aModuleCoversAllMaterialsAndHasItsImagesBesideIt()
    {
        for (const char* shading : {"threejs", "babylon"}) {
            const Person person;
            const Scratch site;
            const QString model = person.files().write("crane.dae", craneText("crane.dae"));
            const Outcome outcome = person.run(
                {"export", model, "--preset", "oak planks", "--shading", shading, "-o", site.path("look.js")});
            const QString code = site.read("look.js");
            QVERIFY(code.contains("\"paint\"") && code.contains("\"rubber\"") && code.contains("new Map("));
            QStringList named{"look.js"};
            for (const QRegularExpressionMatch& match : QRegularExpression("[\\w-]+\\.png").globalMatch(code)) {
                named << match.captured();
            }
            named.removeDuplicates();
            named.sort();
            QCOMPARE(named.size(), shading == QByteArray("threejs") ? 3 : 2);
            QCOMPARE(site.entries(), named);
            QCOMPARE(outcome.output.count('\n'), named.size());
        }
    }

    static void aPresetMakesAMetalOrNone()
    {
        const Person person;
        const QString model = person.files().write("crane.gltf", craneText("crane.gltf"));
        // Measured gold is (1, 0.77, 0.34) in linear light, and steel is nearly grey.
        person.run({"edit", model, "--preset", "polished gold"});
        const Json gold = factorsOfPaint(person.files());
        const auto channel = [](const Json& factors, std::size_t index) {
            return factors["baseColorFactor"].at(index).toNumber(1);
        };
        QCOMPARE(gold["metallicFactor"].toNumber(1), 1);
        QVERIFY(channel(gold, 0) > 0.9 && channel(gold, 1) > 0.5 && channel(gold, 1) < 0.8 && channel(gold, 2) < 0.35);
        COMPARE_NEAR(materialIn(model, "paint").diffuse, Color(0.48, 0.33, 0.07), 1e-4);

        person.run({"edit", model, "--preset", "brushed steel"});
        const Json steel = factorsOfPaint(person.files());
        QVERIFY(channel(steel, 0) > 0.5 && channel(steel, 2) < 0.7);
        person.run({"edit", model, "--preset", "matt white"});
        QCOMPARE(factorsOfPaint(person.files())["metallicFactor"].toNumber(1), 0);

        person.run({"export", "builtin:cube", "--preset", "polished gold", "-o", person.files().path("cube.glb")});
        const Json exported = rootOfGlb(person.files().read("cube.glb"))["materials"].at(0)["pbrMetallicRoughness"];
        QVERIFY(exported["metallicFactor"].toNumber(1) == 1 &&
                std::abs(channel(exported, 1) - channel(gold, 1)) < 1e-3);
        QCOMPARE(materialIn(person.files().path("cube.glb"), "default").diffuse, Color(0.48, 0.33, 0.07));
    }

    static void anExportKeepsWhatAnUntouchedMaterialSaid()
    {
        const Person person;
        const QString image = person.files().writeImage("orm.png", stripes({QColor(10, 128, 255)}));
        Json root = parseJson(craneText("crane.gltf"), {});
        const QByteArray said =
            R"({"name": "paint", "pbrMetallicRoughness": {"baseColorFactor": [0.3, 0.1, 0.03, 1], "metallicRoughnessTexture": {"index": 0}},
            "occlusionTexture": {"index": 0, "strength": 0.5}, "extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 1}}, "extras": {"by": "a script"}})";
        root.member("materials")->items[1] = parseJson(said, {});
        root.set("textures", parseJson(R"([{"source": 0}])", {}));
        root.set("images", parseJson(R"([{"uri": "orm.png"}])", {}));
        person.run(
            {"export", person.files().write("crane.gltf", formatJson(root)), "-o", person.files().path("out.glb")});

        const QByteArray glb = person.files().read("out.glb");
        QCOMPARE(formatJson(rootOfGlb(glb)["materials"].at(0)), formatJson(parseJson(said, {})));
        VERIFY_CONTAINS(formatJson(rootOfGlb(glb)["extensionsUsed"]), "KHR_materials_clearcoat");
        QVERIFY(glb.contains(readFile(image, limits::imageBytes)));
    }

    static void recolouringKeepsTheDetailAndTheOldImage()
    {
        const Person person;
        const Scratch& files = person.files();
        // The faces show only the left half of the image, whose grey levels are 60 and 180.
        files.writeImage("cloth.png", stripes({QColor(60, 60, 60), QColor(180, 180, 180), Qt::black, Qt::black}));
        const QByteArray old = files.read("cloth.png");
        const QString model = files.writeSquare("Ka 0.4 0.4 0.4\nKd 0.8 0.8 0.8\nmap_Kd -s 0.5 1 cloth.png");
        QCOMPARE(person.run({"edit", model, "--recolor", "#2864c8"}).errors, "");
        QCOMPARE(files.read("cloth.png"), old);
        QCOMPARE(files.read("lib.mtl").trimmed(),
                 "newmtl paint\nKa 0.5 0.5 0.5\nKd 1 1 1\nmap_Kd -s 0.5 1 cloth-2864c8.png");

        // Red and green are half and one and a half times the mean. Blue would pass white, and is lifted instead.
        const QImage image(files.path("cloth-2864c8.png"));
        const auto levelsAt = [&](int x) {
            return Color(qRed(image.pixel(x, 0)), qGreen(image.pixel(x, 0)), qBlue(image.pixel(x, 0)));
        };
        COMPARE_NEAR(levelsAt(0), Color(20, 50, 145), 1);
        COMPARE_NEAR(levelsAt(1), Color(60, 150, 255), 1);

        const QString plain = files.writeSquare("Ka 0.2 0 0\nKd 1 0 0");
        person.run({"edit", plain, "--recolor", "0,0,1"});
        QVERIFY(materialIn(plain, "paint").diffuse == Color(0, 0, 1) &&
                materialIn(plain, "paint").ambient == Color(0, 0, 0.2));
        QCOMPARE(person.run({"edit", plain, "--recolor", "blue-ish"}).status, 2);
    }

    static void aPictureCanHoldTheCaptionAndTheEquations()
    {
        const Person person;
        const QString scene = person.files().write("a.bscene", sceneText(R"("caption": "<b>Two lobes")"));
        const auto whiteRowsWith = [&](const QStringList& flags) {
            person.run(QStringList{"render", scene, "-o", person.files().path("a.png"), "--size", "550x400",
                                   "--samples", "1"} +
                       flags);
            const QImage picture(person.files().path("a.png"));
            int rows = 0;
            for (int y = 0; y < picture.height() && picture.size() == QSize(550, 400); ++y) {
                rows += picture.pixelColor(0, y) == Qt::white ? 1 : 0;
            }
            return rows;
        };
        QCOMPARE(whiteRowsWith({}), 0);
        QCOMPARE_GT(whiteRowsWith({"--caption"}), 0);
        QCOMPARE_GT(whiteRowsWith({"--caption", "--equations"}), whiteRowsWith({"--caption"}));
    }
};

BURNISH_SUITE(SendingTest);

} // namespace burnish::test

#include "sending_test.moc"
