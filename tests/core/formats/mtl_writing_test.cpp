#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/save.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace burnish::test {
namespace {

using MaterialEditor = std::function<void(Material&)>;

SavePlan savedWith(const OpenedFile& unedited, const MaterialEditor& edit, std::size_t material = 0)
{
    OpenedFile file = unedited;
    edit(file.stage.materials.edit(material));
    loadMapImages(file.stage.materials.values(), *file.stage.model, file.stage.images, file.report, {});
    SavePlan changes = planSave(file);
    commit(changes.writes);
    return changes;
}

/// The library after an edit of its first material, or "" if that does not read back.
QByteArray rewritten(const Scratch& scratch, const QByteArray& library, const MaterialEditor& edit)
{
    OpenedFile file = opened(scratch.write("lib.mtl", library));
    savedWith(file, edit);
    edit(file.stage.materials.edit(0));
    return opened(file.path).stage.materials == file.stage.materials ? scratch.read("lib.mtl") : QByteArray();
}

QByteArray rewritten(const QByteArray& library, const MaterialEditor& edit)
{
    return rewritten(Scratch(), library, edit);
}

void paintRed(Material& material)
{
    material.diffuse = {1, 0, 0.25};
}

/// How many lines of `after` stand in the place of at most as many in `before`.
qsizetype linesChanged(const QByteArray& before, const QByteArray& after)
{
    QByteArrayList old = QByteArray(before).replace('\r', '\n').split('\n');
    QByteArrayList lines = QByteArray(after).replace('\r', '\n').split('\n');
    while (!old.isEmpty() && !lines.isEmpty() && (old.front() == lines.front() || old.back() == lines.back())) {
        const bool atFront = old.front() == lines.front();
        old.removeAt(atFront ? 0 : old.size() - 1);
        lines.removeAt(atFront ? 0 : lines.size() - 1);
    }
    const auto filled = [](const QByteArray& line) { return line.count('\0') < line.size(); };
    return std::max(std::ranges::count_if(old, filled), std::ranges::count_if(lines, filled));
}

void editAtRandom(Material& material, Chance& chance, const QStringList& images)
{
    for (int count = chance.below(4); count-- > 0;) {
        const Field<Material>& field = fieldsOf<Material>().at(1 + chance.below(fieldsOf<Material>().size() - 1));
        const bool wantsZero = chance.below(4) == 0 && !componentsOf(field.get(material)).empty();
        field.set(material, wantsZero ? fromComponents(std::vector(componentsOf(field.get(material)).size(), 0.0))
                                      : chance.legalValue(field));
    }
    for (int count = chance.below(3); count-- > 0;) {
        TextureMap& map = material.maps[mapSlots.at(chance.below(mapSlots.size()))];
        map.file = images.at(chance.below(images.size()));
        map = chance.coin() ? chance.anyLegal(map) : map;
        map = chance.below(3) == 0 ? TextureMap() : map;
    }
}

} // namespace

class MtlWritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void inEveryImportCaseAColourIsOneLine()
    {
        int written = 0;
        for (const QString& source : sourceFiles("tests/cases/import", "*.obj")) {
            const Scratch scratch;
            scratch.copyFolder(folderOf(source));
            const QString path = scratch.path(fileNameOf(source));
            QVERIFY2(planSave(opened(path)).files.empty(), qPrintable(source));
            for (std::size_t index = 0; index < opened(path).stage.materials.size(); ++index) {
                OpenedFile file = opened(path);
                const bool isUndefined =
                    warningsIn(file.report).contains(file.stage.materials[index].name + "\": No library");
                const QString library = file.stage.stateOf(index).origin.library;
                const QByteArray before =
                    QFileInfo::exists(library) ? readFile(library, limits::textBytes) : QByteArray();
                loadDeferredMaps(file, std::array{index}, {});
                const SavePlan changes = savedWith(file, paintRed, index);
                if (!changes.unwritable.empty()) {
                    continue;
                }
                QCOMPARE(changes.files.size(), 1U);
                QVERIFY2(isUndefined || linesChanged(before, readFile(library, limits::textBytes)) == 1,
                         qPrintable(source));
                paintRed(file.stage.materials.edit(index));
                OpenedFile saved = opened(path);
                loadDeferredMaps(saved, std::array{index}, {});
                QVERIFY2(saved.stage.materials == file.stage.materials, qPrintable(source));
                ++written;
            }
        }
        QCOMPARE_GE(written, 50);
    }

    static void keepsAllAroundTheNumbers()
    {
        QCOMPARE(rewritten("# mine\r\nnewmtl a\r\n\tKD\t0.5  0.5 0.5 # sky\r\n\tNi 1.5\r\n", paintRed),
                 "# mine\r\nnewmtl a\r\n\tKD\t1 0 0.25 # sky\r\n\tNi 1.5\r\n");
        QCOMPARE(rewritten("newmtl a\nKd 0.800000 0.800000 0.800000", paintRed),
                 "newmtl a\nKd 1.000000 0.000000 0.250000");
        QCOMPARE(rewritten("newmtl a\nKd 1\nKd xyz 1 \\\n1 1\n", paintRed), "newmtl a\nKd 1\nKd 1 0 0.25\n");
        QCOMPARE(rewritten("newmtl a\nKd 0\nnewmtl a\nKd 0\n", paintRed), "newmtl a\nKd 0\nnewmtl a\nKd 1 0 0.25\n");
    }

    static void addsAMissingStatementToItsBlock()
    {
        QCOMPARE(rewritten("newmtl a\r  Ns 5\r\r# The next.\rnewmtl b\r", paintRed),
                 "newmtl a\r  Ns 5\r  Kd 1 0 0.25\r\r# The next.\rnewmtl b\r");
        QCOMPARE(rewritten("newmtl a\nNs 5", paintRed), "newmtl a\nKd 1 0 0.25\nNs 5");
    }

    static void keepsTheEncoding()
    {
        const auto wide = [](const QString& text) {
            return QByteArray(QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom).encode(text));
        };
        QCOMPARE(rewritten(wide("newmtl 木\nKd 0\n"), paintRed), wide("newmtl 木\nKd 1 0 0.25\n"));

        const Scratch scratch;
        const QString image = scratch.writeImage("tür.png", stripes({Qt::red}));
        QCOMPARE(rewritten(scratch, "newmtl gr\xfcn\nKd 1\n",
                           [&](Material& material) { material.maps[MapSlot::Diffuse].file = image; }),
                 "newmtl gr\xfcn\nKd 1\nmap_Kd t\xfcr.png\n");
        VERIFY_CONTAINS(refusalOf([&] { rewritten(wide("newmtl a\n# ") + "\xd8\x01" + wide("\n").mid(2), paintRed); }),
                        "encoding is damaged");
    }

    static void keepsTrInStep()
    {
        const auto fade = [](Material& material) { material.opacity = 0.3; };
        QCOMPARE(rewritten("newmtl a\nTr 0\n", fade), "newmtl a\nTr 0.7\n");
        QCOMPARE(rewritten("newmtl a\nd -halo 1\nTr 0\n", fade), "newmtl a\nd -halo 0.3\nTr 0.7\n");
    }

    static void keepsAMapsSpellingAndOptions()
    {
        const Scratch scratch;
        scratch.writeImage("maps/a b.png", stripes({Qt::red}));
        const QString normals = scratch.writeImage("n.png", stripes({QColor(128, 128, 255)}));
        QCOMPARE(rewritten(scratch, "newmtl a\nmap_kd -blendu off -s 2 2 5 maps\\a b.png # oak\n",
                           [](Material& material) {
                               material.maps[MapSlot::Diffuse].scale = {3, 4};
                               material.maps[MapSlot::Diffuse].offset = {0.5, 0};
                           }),
                 "newmtl a\nmap_kd -blendu off -s 3 4 5 -o 0.5 0 0 maps\\a b.png # oak\n");
        QCOMPARE(rewritten(scratch, "newmtl a\nmap_Bump -bm 2 maps/a b.png\nbump -bm 2 maps/a b.png\n",
                           [&](Material& material) { material.maps[MapSlot::Normal].file = normals; }),
                 "newmtl a\nmap_Bump -bm 2 n.png\nbump -bm 2 n.png\n");
    }

    static void aCommentHoldsWhatTheStatementsCannot()
    {
        const Scratch scratch;
        const QByteArray commented = "newmtl a\nKs 0.6 0.6 0.6\n# burnish {\"specular\": [0.2, 0.2, 0.2], "
                                     "\"specular_intensity\": 3, \"diffuse_source\": \"color1\"}\n";
        QCOMPARE(rewritten(scratch, "newmtl a\nKs 0.2 0.2 0.2\n",
                           [](Material& material) {
                               material.specularIntensity = 3;
                               material.diffuseSource = ColorSource::Color1;
                           }),
                 commented);
        QCOMPARE(rewritten(commented, [](Material& material) { material = {.name = "a", .specular = Color(0.2)}; }),
                 "newmtl a\nKs 0.2 0.2 0.2\n");
        const SavePlan changes =
            savedWith(opened(scratch.path("lib.mtl")), [](Material& material) { material.specularIntensity = 2; });
        QCOMPARE(changes.lossy.size(), 2U);
        VERIFY_CONTAINS(changes.lossy[0].text,
                        "Other programs will not see: specular_intensity. They get the same highlight");
        QCOMPARE(changes.lossy[1].text, "Other programs will not see: diffuse_source.");

        const OpenedFile retyped =
            opened(scratch.write("lib.mtl", QByteArray(commented).replace("0.6 0.6 0.6", "1 0 0")));
        QCOMPARE(retyped.stage.materials[0],
                 (Material{.name = "a", .specular = {1, 0, 0}, .diffuseSource = ColorSource::Color1}));
        VERIFY_CONTAINS(warningsIn(retyped.report), "kept with it for: specular, specular_intensity");
    }

    static void randomEditsReadBackExactly()
    {
        const Scratch scratch;
        QImage opaque = stripes({Qt::green}).convertToFormat(QImage::Format_ARGB32);
        const bool allowsLineFeed = QSysInfo::kernelType() != "winnt";
        const QStringList images{scratch.writeImage("grey.png", stripes({Qt::gray})),
                                 scratch.writeImage(allowsLineFeed ? "-s 1 #\n.png" : "-s 1 #.png", stripes({Qt::red})),
                                 scratch.writeImage("in here/12 木.png", opaque), scratch.path("missing.png")};
        const QByteArrayList starts{
            "newmtl a\nnewmtl b", "newmtl a\nd 0\nNs 0\nillum 4\nnewmtl b\nd 0\nKd 0\nmap_Kd grey.png\n",
            "newmtl a\r\nTr 1\r\nbump in here/12 木.png\r\nnewmtl b\r\nKd spectral x\r\nnorm grey.png -bm 3\r\n"};
        for (unsigned seed = 0; seed < 60; ++seed) {
            Chance chance(seed);
            const QString path = scratch.write("lib.mtl", starts.at(chance.below(starts.size())));
            for (int save = 0; save < 6; ++save) {
                OpenedFile file = opened(path);
                editAtRandom(file.stage.materials.edit(0), chance, images);
                editAtRandom(file.stage.materials.edit(1), chance, images);
                QCOMPARE(refusalOf([&] { savedWith(file, [](Material&) {}); }), "");
                QVERIFY2(opened(path).stage.materials == file.stage.materials, scratch.read("lib.mtl"));
            }
        }
    }

    static void keepsWhatOthersHaveChangedMeanwhile()
    {
        const Scratch scratch;
        OpenedFile file = opened(scratch.write("lib.mtl", "newmtl a\nKd 0\nNs 1\n"));
        scratch.write("lib.mtl", "newmtl new\nnewmtl a\nKd 0\nNs 99\n");
        savedWith(file, paintRed);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl new\nnewmtl a\nKd 1 0 0.25\nNs 99\n");

        file.stage.materials.edit(0).opacity = 0.5;
        const SavePlan stale = planSave(file);
        scratch.write("lib.mtl", "theirs");
        VERIFY_CONTAINS(refusalOf([&] { commit(stale.writes); }), "lib.mtl: Another program");
        QCOMPARE(scratch.read("lib.mtl"), "theirs");
    }

    static void writesNoFileButAnMtlOfTheModel()
    {
        const Scratch scratch;
        scratch.write("notes.txt", "mine");
        const auto saveWith = [&](const QByteArray& library) {
            return savedWith(opened(scratch.write("in/model.obj", "mtllib " + library + '\n' + squareVertices +
                                                                      "usemtl a\n" + squareFace)),
                             paintRed);
        };
        QCOMPARE(saveWith("../notes.txt").unwritable.at(0).material, "a");
        QCOMPARE(saveWith("../elsewhere.mtl").unwritable.at(0).material, "a");
        QCOMPARE(scratch.entries(), (QStringList{"in", "notes.txt"}));
        QCOMPARE(saveWith("lost.mtl").writes.paths(), QStringList{scratch.path("in/lost.mtl")});
        QCOMPARE(opened(scratch.path("in/model.obj")).stage.materials[0].diffuse, Color(1, 0, 0.25));
    }
};

BURNISH_SUITE(MtlWritingTest);

} // namespace burnish::test

#include "mtl_writing_test.moc"
