#include "core/formats/child/import_process.h"
#include "core/formats/registry.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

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

const QByteArray plyHeader =
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
    "element face 2\nproperty list uchar int vertex_indices\n";
const QByteArray plyVertices = "end_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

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
        QTest::newRow("text.ply") << gridPly(1);
        QTest::newRow("viscam.stl") << binaryStl(1, 0x801F);
        QTest::newRow("normals.stl") << binaryStl(1);
        QTest::newRow("no-normals.stl") << binaryStl(0);
    }

    static void readsWhatAssimpReads()
    {
        QFETCH(const QByteArray, content);
        const Scratch scratch;
        const QString path = scratch.write(QTest::currentDataTag(), content);
        const Progress progress;
        const Imported theirs = importInChildProcess({path, Importer::Assimp}, progress);
        const Imported ours = formatOf(path).reader.readModel(path, progress).value_or(Imported(path));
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

    static void plyHasItsWrittenShininessAndOpacity()
    {
        const Material material =
            opened(Scratch().write("model.ply",
                                   plyHeader +
                                       "element material 1\nproperty float specular_power\nproperty float opacity\n" +
                                       plyVertices + "3 0 1 2\n3 0 2 3\n20 0.5"))
                .stage.materials.front();
        QCOMPARE(material.shininess, 20);
        QCOMPARE(material.opacity, 0.5);
    }

    static void plyKeepsTheSeamsOfPerFaceUvs()
    {
        const EditableStage stage =
            opened(Scratch().write("model.ply", plyHeader + "property list uchar float texcoord\n" + plyVertices +
                                                    "3 0 1 2 6 0 0 1 0 1 1\n3 0 2 3 6 0.5 0.25 1 1 0 1\n"))
                .stage;
        const Mesh& mesh = stage.model->mesh;
        QCOMPARE(mesh.uvs[mesh.indices[0]], glm::vec2(0, 0));
        QCOMPARE(mesh.uvs[mesh.indices[3]], glm::vec2(0.5, 0.25));
        QCOMPARE(stage.materials.values(), std::vector<Material>(1));
    }

    /// The file's rows straddle the blocks in which it is read, and its faces come before the vertices that they need.
    static void aLargeBinaryPlyIsReadWhole()
    {
        constexpr int squares = 9000;
        QByteArray faces;
        QByteArray vertices;
        for (int square = 0; square < squares; ++square) {
            const int at = 4 * square;
            const auto x = static_cast<float>(square);
            faces += square < 8000 ? packed('\3', at, at + 1, at + 2, '\3', at, at + 2, at + 3)
                                   : packed('\4', at, at + 1, at + 2, at + 3);
            vertices += packed(x, 0.F, 0.F, x + 1, 0.F, 0.F, x + 1, 1.F, 0.F, x, 1.F, 0.F);
        }
        const Scratch scratch;
        const QByteArray header = "ply\nformat binary_little_endian 1.0\nelement face 17000\n"
                                  "property list uchar int vertex_indices\nelement vertex 36000\n" +
                                  plainProperties + "end_header\n";
        const EditableStage stage = opened(scratch.write("strip.ply", header + faces + vertices)).stage;
        QCOMPARE(stage.model->mesh.triangleCount(), 2 * squares);
        QCOMPARE(stage.model->mesh.positions.size(), 2 * squares + 2);
        QCOMPARE(stage.model->mesh.bounds.high, glm::dvec3(squares, 1, 0));
        VERIFY_CONTAINS(refusalOf([&] { opened(scratch.write("short.ply", header + faces + vertices.chopped(1))); }),
                        "cut short");
    }

    /// Plain triangles are read by a short way, which must give way to any other row.
    static void aTextFaceMayFollowPlainTriangles()
    {
        const Scratch scratch;
        const QByteArray start = "ply\nformat ascii 1.0\nelement vertex 4\n" + plainProperties +
                                 "element face 3\nproperty list uchar int vertex_indices\nend_header\n"
                                 "0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2 \n";
        for (const auto& [row, triangles] : {std::pair("3 0 2 3", 1U),
                                             {"4 0 1 2 3", 2U},
                                             {"3 0 2 4", 0U},
                                             {"3 0 2 -3", 0U},
                                             {"3 0 2 4294967297", 0U},
                                             {"3.0 0\t2 3.0", 1U},
                                             {"3 0 2 3 1", 1U},
                                             {"\n 3 0\n2 3", 1U}}) {
            for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
                const QByteArray text = QByteArray(start + row + "\n3 1 2 3").replace('\n', lineEnd);
                QCOMPARE(opened(scratch.write("a.ply", text)).stage.model->mesh.triangleCount(), 2 + triangles);
            }
        }
    }

    static void believesNoCountInAHeader()
    {
        const Scratch scratch;
        for (const QString& path :
             {scratch.write("a.ply", QByteArray(plyHeader).replace("vertex 4", "vertex 2000000000") + plyVertices),
              scratch.write("a.off", "OFF\n2000000000 1 0\n0 0 0\n")}) {
            VERIFY_CONTAINS(refusalOf([&] { opened(path); }), path + ": The file is cut short");
        }
    }

    static void flawedFacesAreLeftOutAndCounted()
    {
        const Scratch scratch;
        for (const QByteArray& body :
             {bentSquare + packed('\3', 0, 1, 2, '\3', 0, 2, 4), bentSquare.chopped(4) + packed(NAN) + twoFaces}) {
            const OpenedFile file = opened(scratch.write("a.ply", binaryPly(plainProperties, body)));
            QCOMPARE(file.stage.model->mesh.triangleCount(), 1U);
            VERIFY_CONTAINS(warningsIn(file.report), "absent or not finite: 1.");
        }
    }

    static void plyColoursHaveTheRangeOfTheirType()
    {
        const Scratch scratch;
        for (const auto& [type, levels] : {std::pair("uchar", " 51 102 255"),
                                           {"ushort", " 13107 26214 65535"},
                                           {"int", " 51 102 255"},
                                           {"float", " 0.2 0.4 1"},
                                           {"float", " 51 102 255"}}) {
            const QString header =
                QString("ply\r\nformat ascii 1.0\r\nelement face 1\r\nproperty list uchar int vertex_index\r\n"
                        "element vertex 3\r\n" +
                        plainProperties + "property %1 r\nproperty %1 g\nproperty %1 b\nend_header\r\n")
                    .arg(type);
            const QString text = header + QString("3 0 1 2\r\n0 0 0%1\r\n1 0 0%1\r\n0 1 0%1").arg(levels);
            COMPARE_NEAR(opened(scratch.write("a.ply", text.toLatin1())).stage.model->mesh.colors[0].at(0),
                         Color(0.2, 0.4, 1), 1e-6);
        }
    }

    static void plyStripsKeepOneWinding()
    {
        const QByteArray text =
            QByteArray(plyHeader).replace("face 2", "tristrips 1") + plyVertices + "8 0 1 3 2 -1 0 1 2\n";
        const EditableStage stage = opened(Scratch().write("a.ply", text)).stage;
        QCOMPARE(stage.model->mesh.triangleCount(), 3U);
        for (std::size_t triangle = 0; triangle < 3; ++triangle) {
            QCOMPARE(stage.model->mesh.faceNormal(triangle), glm::vec3(0, 0, 1));
        }
    }

    static void aPointCloudIsNotCalledDamaged()
    {
        const QByteArray text = QByteArray(plyHeader).replace("face 2", "face 0") + plyVertices;
        VERIFY_CONTAINS(refusalOf([&] { opened(Scratch().write("a.ply", text)); }), "point cloud");
    }

    static void offHasNormalsThenColoursThenUvs()
    {
        const QByteArray rest = " 0 0.6 0.8  0.2 0.4 1 1  0.5 0.25\n";
        const EditableStage stage = opened(Scratch().write("a.off", "STCNOFF 3 1 0\n\x23 A comment.\n0 0 0" + rest +
                                                                        "1 0 0" + rest + "0 1 0" + rest + "3 0 1 2\n"))
                                        .stage;
        const Mesh& mesh = stage.model->mesh;
        COMPARE_NEAR(mesh.normals[0], glm::dvec3(0, 0.6, 0.8), 1e-6);
        COMPARE_NEAR(mesh.colors[0].at(0), Color(0.2, 0.4, 1), 1e-6);
        QCOMPARE(mesh.uvs.at(0), glm::vec2(0.5, 0.25));
    }

    static void theOneColourOfAMagicsStlIsItsMaterials()
    {
        const EditableStage stage =
            opened(Scratch().write("a.stl", binaryStl(1, 0x8000).replace(0, 10, "COLOR=\x33\x66\xFF\xFF"))).stage;
        QCOMPARE(stage.materials[0], Material{.diffuse = Color(0.2, 0.4, 1)});
    }
};

BURNISH_SUITE(ScansTest);

} // namespace burnish::test

#include "scans_test.moc"
