#include "core/formats/assimp/import_process.h"
#include "core/formats/scans/plain_scan.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QtEndian>

namespace burnish::test {
namespace {

const QByteArray plainProperties = "property float x\nproperty float y\nproperty float z\n";
const QByteArray bentSquare = packed(0.F, 0.F, 0.F, 1.F, 0.F, 0.F, 1.F, 1.F, 0.25F, 0.F, 1.F, 0.F);
const QByteArray twoFaces = packed('\3', 0, 1, 2, '\3', 0, 2, 3);

QByteArray binaryPly(const QByteArray& properties, const QByteArray& body, const QByteArray& order = "little")
{
    return "ply\nformat binary_" + order + "_endian 1.0\nelement vertex 4\n" + properties +
           "element face 2\nproperty list uchar int vertex_indices\nend_header\n" + body;
}

QByteArray binaryStl(float normal, quint16 attribute = 0)
{
    return QByteArray("solid, though binary").leftJustified(80) + packed(2) + packed(0.F, 0.F, normal) +
           bentSquare.first(36) + packed(attribute, 0.F, 0.F, normal) + bentSquare.first(12) + bentSquare.last(24) +
           packed(attribute);
}

QByteArray withWordsSwapped(QByteArray bytes)
{
    qbswap<4>(bytes.constData(), bytes.size() / 4, bytes.data());
    return bytes;
}

std::optional<Imported> readPlain(QByteArray content, const QString& path)
{
    QBuffer file(&content);
    file.open(QIODevice::ReadOnly);
    Progress progress;
    return readPlainScan(file, path, progress);
}

} // namespace

class ScansTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void readsWhatAssimpReads_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("bare.ply") << binaryPly(plainProperties, bentSquare + twoFaces);
        QTest::newRow("big-endian.ply") << binaryPly(plainProperties,
                                                     withWordsSwapped(bentSquare) + '\3' +
                                                         withWordsSwapped(packed(0, 1, 2)) + '\3' +
                                                         withWordsSwapped(packed(0, 2, 3)),
                                                     "big");
        QByteArray rows;
        for (const glm::vec2 at : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
            rows += packed(at, 0.F, 7.0, 0.F, 3 * at.x, 4.F, at / 2.F, '\x33', '\x66', static_cast<char>(at.y * 100));
        }
        const QByteArray more = "property double confidence\nproperty float nx\nproperty float ny\nproperty float nz\n"
                                "property float s\nproperty float t\n"
                                "property uchar red\nproperty uchar green\nproperty uchar blue\n";
        QTest::newRow("full.ply") << binaryPly(plainProperties + more, rows + twoFaces);
        QTest::newRow("normals.stl") << binaryStl(1);
        QTest::newRow("no-normals.stl") << binaryStl(0);
    }

    static void readsWhatAssimpReads()
    {
        QFETCH(const QByteArray, content);
        const Scratch scratch;
        const QString path = scratch.write(QTest::currentDataTag(), content);
        Progress progress;
        const Imported theirs = importInChildProcess(path, progress);
        const Imported ours = readPlain(content, path).value_or(Imported(path));
        QCOMPARE(ours.materialValues(), theirs.materialValues());

        const Mesh& actual = ours.model.mesh;
        const Mesh& expected = theirs.model.mesh;
        QCOMPARE(actual.triangleCount(), 2U);
        QCOMPARE(actual.indices, expected.indices);
        QCOMPARE(actual.positions, expected.positions);
        QCOMPARE(actual.uvs, expected.uvs);
        QCOMPARE(actual.colors, expected.colors);
        for (std::size_t vertex = 0; vertex < actual.normals.size(); ++vertex) {
            COMPARE_NEAR(actual.normals[vertex], expected.normals[vertex], 1e-6);
        }
    }

    static void leavesAnythingOddToAssimp_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("text.ply") << gridPly(2);
        QTest::newRow("short.ply") << binaryPly(plainProperties, bentSquare + twoFaces.chopped(1));
        QTest::newRow("quad.ply") << binaryPly(plainProperties, bentSquare + packed('\4', 0, 1, 2, 3, '\2', 0, 1));
        QTest::newRow("index.ply") << binaryPly(plainProperties, bentSquare + packed('\3', 0, 1, 2, '\3', 0, 2, 4));
        QTest::newRow("nan.ply") << binaryPly(plainProperties, bentSquare.chopped(4) + packed(NAN) + twoFaces);
        QTest::newRow("map.ply") << binaryPly("comment TextureFile a.png\n" + plainProperties, bentSquare + twoFaces);
        QTest::newRow("short.stl") << binaryStl(1).chopped(1);
        QTest::newRow("coloured.stl") << binaryStl(1, 0x801F);
    }

    static void leavesAnythingOddToAssimp()
    {
        QFETCH(const QByteArray, content);
        QVERIFY(!readPlain(content, QTest::currentDataTag()));
    }
};

BURNISH_SUITE(ScansTest);

} // namespace burnish::test

#include "scans_test.moc"
