#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/formats/export.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/save.h"
#include "tests/support/chance.h"
#include "tests/support/crane.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QFileInfo>
#include <QThread>

#ifndef Q_OS_WIN
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>
#endif

#include <filesystem>
#include <future>

namespace burnish::test {
namespace {

using FolderContent = QMap<QString, QByteArray>;

void addHardLink(const QString& file, const QString& link)
{
    std::filesystem::create_hard_link(QFile(file).filesystemFileName(), QFile(link).filesystemFileName());
}

FolderContent contentOf(const Scratch& scratch)
{
    FolderContent files;
    for (const QString& name : scratch.entries()) {
        files[name] = scratch.read(name);
    }
    return files;
}

/// The file's materials are edited at random, and its model embeds an image.
OpenedFile editedFile(const QString& path, Chance& chance)
{
    OpenedFile file = opened(path);
    auto model = std::make_shared<Model>(*file.stage.model);
    const QImage image =
        stripes({QColor::fromHsv(chance.below(360), 200, 200), QColor::fromHsv(0, 0, chance.below(256))});
    model->embeddedImages["embedded:wood.png"] = encodePng(image);
    file.stage.model = model;
    file.stage.images["embedded:wood.png"] = MapImage(image);
    for (std::size_t index = 0; index < file.stage.materials.size(); ++index) {
        file.stage.materials.edit(index).shininess = chance.between(1, 100);
    }
    return file;
}

/// Saves in place, or exports, a file with that extension. `file` must outlive the plan.
WritePlan planOf(const QString& extension, bool isInPlace, OpenedFile& file, const Scratch& scratch)
{
    if (isInPlace) {
        return planSave(file).writes;
    }
    file.stage.materials.edit(0).maps[MapSlot::Diffuse].file = "embedded:wood.png";
    return planExport(file, scratch.path("out." + extension), {.material = 0}).writes;
}

[[maybe_unused]] QByteArray localName(const QString& path)
{
    return QFile::encodeName(path);
}

} // namespace

class CommitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void whicheverStepFailsAllFilesAreOldOrAllAreNew_data()
    {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<bool>("isInPlace");
        for (const QString& extension : extensionsWhere(&Format::savesInPlace)) {
            QTest::newRow(qPrintable("save " + extension)) << extension << true;
        }
        for (const QString& extension : extensionsWhere(&Format::exports)) {
            QTest::newRow(qPrintable("export " + extension)) << extension << false;
        }
    }

    /// The first round makes new files, and the later ones replace those.
    static void whicheverStepFailsAllFilesAreOldOrAllAreNew()
    {
        QFETCH(const QString, extension);
        QFETCH(const bool, isInPlace);
        const Scratch scratch;
        scratch.write("a.mtl", "newmtl a\nNs 1\n");
        scratch.write("b.mtl", "newmtl b\nNs 1\n");
        scratch.write("model.obj",
                      "mtllib a.mtl b.mtl\n" + squareVertices + "usemtl a\n" + squareFace + "usemtl b\n" + squareFace);
        const QString path = scratch.path(isInPlace ? "model." + extension : "model.obj");
        if (extension == "urdf") {
            scratch.write("model.urdf",
                          "<robot><material name='a'><color rgba='1 0 0 1'/></material><link name='a'><visual>"
                          "<geometry><mesh filename='model.obj'/></geometry></visual></link></robot>");
        } else if (extension == "mjcf") {
            scratch.write("model.mjcf", "<mujoco><worldbody><geom size='1' rgba='1 0 0 1'/></worldbody></mujoco>");
        } else if (exportFormatOf(path) == nullptr) {
            scratch.write(fileNameOf(path), craneText("crane." + extension));
        } else if (!QFileInfo::exists(path)) {
            exportFile(opened(scratch.path("model.obj")), path, {.material = 0});
        }
        Chance chance(7);
        for (int round = 0; round < 3; ++round) {
            OpenedFile file = editedFile(path, chance);
            const FolderContent before = contentOf(scratch);
            const WritePlan plan = planOf(extension, isInPlace, file, scratch);
            FolderContent wanted = before;
            for (const PlannedFile& planned : plan.files()) {
                QBuffer buffer(&wanted[fileNameOf(planned.path)]);
                QVERIFY(buffer.open(QIODevice::WriteOnly | QIODevice::Truncate) && planned.write(buffer, {}));
            }
            QVERIFY(wanted != before);

            int failures = 0;
            const auto commitFailingAt = [&](int failing) {
                int step = 0;
                commit(plan, {[&] {
                           if (step++ == failing) {
                               throw Error("The disk has failed.");
                           }
                       }});
            };
            for (; !refusalOf([&] { commitFailingAt(failures); }).isEmpty(); ++failures) {
                QCOMPARE(contentOf(scratch), before);
                QCOMPARE_LT(failures, 100);
            }
            QCOMPARE_GE(failures, 3 * std::ssize(plan.files()));
            QCOMPARE(contentOf(scratch), wanted);
        }
    }

    static void aFileThatAnotherProgramIsWritingOrHasChangedIsLeftAlone()
    {
        const Scratch scratch;
        WritePlan plan;
        plan.replaceText(scratch.write("a.mtl", "old"), "new", "old");
        QFile writer(scratch.path("a.mtl"));
        QVERIFY(writer.open(QIODevice::Append));
        QVERIFY_THROWS_EXCEPTION(ChangedMeanwhile, commit(plan));
        writer.write("er");
        writer.close();
        QVERIFY_THROWS_EXCEPTION(ChangedMeanwhile, commit(plan));
        QCOMPARE(scratch.read("a.mtl"), "older");
    }

    /// A hard link stands for the same name in another letter case, where the file system tells cases apart.
    static void aProgramThatReadsTheFileForAMomentDoesNotFailTheSave()
    {
        const Scratch scratch;
        QFile reader(scratch.write("lib.mtl", "old"));
        QVERIFY(reader.open(QIODevice::ReadOnly));
        const std::future<void> closing = std::async(std::launch::async, [&] {
            QThread::msleep(200);
            reader.close();
        });
        QCOMPARE(refusalOf([&] { scratch.write("lib.mtl", "new"); }), "");
        closing.wait();
        QCOMPARE(scratch.read("lib.mtl"), "new");
    }

    static void aSourceIsSparedUnderAnotherSpelling()
    {
        const Scratch scratch;
        const QString source = scratch.write("wood.png", "map");
        if (!QFileInfo::exists(scratch.path("WOOD.png"))) {
            addHardLink(source, scratch.path("WOOD.png"));
        }
        QVERIFY(isSameFile(source, scratch.path("WOOD.png")));
        WritePlan plan;
        plan.protect({source});
        plan.replace(scratch.path("WOOD.png"), "picture");
        VERIFY_CONTAINS(refusalOf([&] { commit(plan); }), "Choose another name");
    }

    static void aSourceIsSparedByWhateverName()
    {
        SKIP_ON_WINDOWS("Qt makes a shortcut there, not a symbolic link.");
        const Scratch scratch;
        QFile::link(scratch.write("real.png", "map"), scratch.path("link.png"));
        for (const auto& [source, output] : {std::pair("real.png", "link.png"), std::pair("link.png", "real.png"),
                                             std::pair("missing.png", "missing.png")}) {
            WritePlan plan;
            plan.protect({scratch.path(source)});
            plan.replace(scratch.path(output), "picture");
            VERIFY_CONTAINS(refusalOf([&] { commit(plan); }), "Choose another name");
        }
        QCOMPARE(contentOf(scratch), (FolderContent{{"link.png", "map"}, {"real.png", "map"}}));
    }

    static void aHardLinkThatIsSplitIsMentioned()
    {
        const Scratch scratch;
        addHardLink(scratch.write("a", "old"), scratch.path("b"));
        WritePlan plan;
        plan.replace(scratch.path("a"), "new");
        VERIFY_CONTAINS(warningsIn(commit(plan)), "hard links");
        QCOMPARE(warningsIn(commit(plan)), QString());
    }

    static void theOwnerAndTheGroupStay()
    {
        SKIP_ON_WINDOWS("A file that is replaced takes the access rights of its folder.");
#ifndef Q_OS_WIN
        const Scratch scratch;
        const QByteArray path = localName(scratch.write("a", "old"));
        if (chown(path, 1234, 4000) != 0) {
            QSKIP("Only root can give a file away.");
        }
        scratch.write("a", "new");
        struct stat facts = {};
        stat(path, &facts);
        QCOMPARE(std::pair(facts.st_uid, facts.st_gid), std::pair(1234U, 4000U));
#endif
    }

    static void extendedAttributesStay()
    {
        SKIP_ON_WINDOWS("Extended attributes are Linux's.");
#ifndef Q_OS_WIN
        const Scratch scratch;
        const QByteArray path = localName(scratch.write("a", "old"));
        if (setxattr(path, "user.tag", "oak", 3, 0) != 0) {
            QSKIP("This file system has no extended attributes.");
        }
        scratch.write("a", "new");
        QByteArray value(3, ' ');
        getxattr(path, "user.tag", value.data(), value.size());
        QCOMPARE(value, "oak");
#endif
    }

    static void textThatCouldNotBeOpenedAgainIsRefused()
    {
        VERIFY_CONTAINS(refusalOf([] { WritePlan().replaceText("a.mtl", QByteArray(limits::textBytes + 1, '#')); }),
                        "a.mtl: The file would be larger than 64 MB");
    }

    static void onlyWhatDecodesAsAnImageIsCopied()
    {
        const Scratch scratch;
        Model model;
        model.embeddedImages["embedded:wood.png"] = "PRIVATE NOTES\n";
        Material material;
        material.maps[MapSlot::Diffuse].file = "embedded:wood.png";
        commit(planPreset(scratch.path("a.bmat"), material, model));
        QCOMPARE(scratch.entries(), QStringList{"a.bmat"});
    }
};

BURNISH_SUITE(CommitTest);

} // namespace burnish::test

#include "commit_test.moc"
