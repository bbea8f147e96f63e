#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/formats/json/json_material.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QtEndian>

#ifndef Q_OS_WIN
#include <sys/resource.h>
#include <sys/stat.h>
#endif

#include <csignal>

namespace burnish::test {

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void namesTheFileAndTheCause()
    {
        const Scratch scratch;
        scratch.write("folder.obj/inside", {});
#ifndef Q_OS_WIN
        mkfifo(qPrintable(scratch.path("pipe.obj")), 0600);
#endif
        const std::vector<std::pair<QString, QString>> causes{
            {scratch.path("gone.fbx"), "no such file"},
            {scratch.write("empty.obj", {}), "empty"},
            {scratch.write("empty.bmat", {}), "empty"},
            {scratch.path("folder.obj"), "folder"},
#ifndef Q_OS_WIN
            {scratch.path("pipe.obj"), "not a regular file"},
#endif
            {scratch.write("notes.txt", "Dear reader"), "not a model"},
            {scratch.write("lfs.glb", "version https://git-lfs.github.com/spec/v1\n"), "Git LFS"},
            {"builtin:teapot", "no such built-in shape"}};
        for (const auto& [path, cause] : causes) {
            const QString message = refusalOf([file = path] { opened(file); });
            QVERIFY2(message.startsWith(path + ": ") && message.mid(path.size()).contains(cause), qPrintable(message));
        }
    }

    static void findsAFileHoweverItsNameIsWritten()
    {
        const Scratch scratch;
        const QString image = scratch.write("model/Textures/café tile.png", {});
        const QString folder = scratch.path("model");
        const std::vector<std::pair<QString, ResolvedPath::Way>> names{
            {"Textures/café tile.png", ResolvedPath::AsWritten},
            {"\".\\Textures\\\\café tile.png\"", ResolvedPath::Respelled},
            {"Textures/caf%C3%A9%20tile.png", ResolvedPath::Respelled},
            {"file://" + image, ResolvedPath::Respelled},
            {"//Textures/café tile.png", ResolvedPath::Respelled},
            {"textures/CAFE\u0301 TILE.PNG", ResolvedPath::ByCase},
            {"C:\\Users\\me\\café tile.png", ResolvedPath::Elsewhere}};
        for (const auto& [name, way] : names) {
            const ResolvedPath resolved = PathResolver(folder).find(name, folder);
            QCOMPARE(resolved.path, image);
            QCOMPARE(resolved.way, way);
        }
        for (const char* name : {"Textures", "/dev/zero", "gone.png", ":/shaders/mesh.vert"}) {
            QVERIFY(!PathResolver(folder).find(name, folder).found());
        }
    }

    static void keepsTheReferenceToAnImageThatItCannotShow()
    {
        const Scratch scratch;
        scratch.write("broken.png", encodePng(stripes({Qt::red})).left(45));
        const OpenedFile file = opened(scratch.writeSquare("map_Kd broken.png\nmap_Ks maps\\gone.png"));
        QCOMPARE(file.stage.materials.front().maps[MapSlot::Specular].file, scratch.path("maps/gone.png"));
        VERIFY_CONTAINS(warningsIn(file.report), "broken.png: material \"paint\": The image cannot be shown.");
        VERIFY_CONTAINS(warningsIn(file.report),
                        "lib.mtl:3: material \"paint\": The image \"gone.png\" was not found.");
    }

    static void believesNoSizeInAnImagesHeader()
    {
        const auto tgaOfSide = [](quint16 side) {
            QByteArray header(18, '\0');
            header[2] = 2;
            qToLittleEndian(side, header.data() + 12);
            qToLittleEndian(side, header.data() + 14);
            header[16] = 24;
            return header + QByteArray(12, 'x');
        };
        QCOMPARE(decodeImage(tgaOfSide(2)).size(), QSize(2, 2));
        VERIFY_CONTAINS(refusalOf([&] { decodeImage(tgaOfSide(16384)); }), "too short for its 16384×16384 pixels");
        VERIFY_CONTAINS(refusalOf([&] { decodeImage(tgaOfSide(16385)); }), "the limit is 16384 a side");
    }

    static void readsAnImageOverQtsUsualLimit()
    {
        QImage scan(8192, 8192, QImage::Format_RGB32);
        scan.fill(Qt::blue);
        QCOMPARE(decodeImage(encodePng(scan)).pixelColor(8191, 8191), Qt::blue);
    }

    static void leavesTheOldFileWholeWhenTheDiskIsFull()
    {
        SKIP_ON_WINDOWS("Windows has no limit on the size of a process's files.");
#ifndef Q_OS_WIN
        const Scratch scratch;
        const QString path = scratch.write("scene.bscene", "old");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        for (const qsizetype size : {200, 200'000}) {
            setrlimit(RLIMIT_FSIZE, &tiny);
            const QString message = refusalOf([&] { writeAtomically(path, QByteArray(size, 'x')); });
            setrlimit(RLIMIT_FSIZE, &usual);
            VERIFY_CONTAINS(message, "scene.bscene: The file cannot be written");
            QCOMPARE(scratch.read("scene.bscene"), "old");
            QCOMPARE(scratch.entries(), QStringList{"scene.bscene"});
        }
#endif
    }

    static void aWrittenPathHasForwardSlashesAlsoAcrossDrives()
    {
        const Scratch scratch;
        const PathSpelling spell = relativeTo(scratch.path("a.mtl"));
        QCOMPARE(spell(QDir::toNativeSeparators(scratch.write("maps/wood.png", "map"))), "maps/wood.png");
#ifdef Q_OS_WIN
        QCOMPARE(spell("Q:\\maps\\wood.png"), "Q:/maps/wood.png");
#endif
    }

    static void writesThroughALinkAndKeepsPermissions()
    {
        SKIP_ON_WINDOWS("Qt makes a shortcut there, not a symbolic link.");
        const Scratch scratch;
        const QString target = scratch.write("target", "old");
        QFile::setPermissions(target, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        QFile::link(target, scratch.path("link"));
        scratch.write("link", "new");
        QCOMPARE(scratch.read("target"), "new");
        QVERIFY(QFile::permissions(target).testFlag(QFile::ExeOwner));
    }
};

BURNISH_SUITE(FilesTest);

} // namespace burnish::test

#include "files_test.moc"
