#include "core/assets/limits.h"
#include "core/edit/assigning.h"
#include "core/formats/obj/obj_reader.h"
#include "core/formats/text/statements.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QStringEncoder>

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

#include <numbers>

namespace burnish::test {
namespace {

/// A position, a normal and a UV.
using CornerValues = std::array<glm::dvec3, 3>;
using CornersByMaterial = std::map<QString, std::vector<CornerValues>>;

QByteArray statementOf(const char* keyword, const glm::dvec3& vector, char format)
{
    return keyword + (' ' + QByteArray::number(vector.x, format, 8)) + ' ' + QByteArray::number(vector.y, format, 8) +
           ' ' + QByteArray::number(vector.z, format, 8) + '\n';
}

/// Regular polygons in all places and directions, in groups, with indices of either sign.
QByteArray wellFormedObj(Chance& chance, int faces)
{
    QByteArray text = "mtllib lib.mtl\nusemtl m0\n";
    for (int face = 0, vertices = 0; face < faces; ++face) {
        text += chance.below(20) == 0 ? "g group" + QByteArray::number(face) + '\n' : QByteArray();
        text += chance.below(5) == 0 ? "usemtl m" + QByteArray::number(chance.below(3)) + '\n' : QByteArray();
        const glm::dvec3 centre = chance.vector(-9, 9);
        const glm::dvec3 normal = chance.direction();
        const glm::dvec3 across = glm::normalize(glm::cross(normal, chance.direction()));
        const int count = 3 + chance.below(4);
        const bool relative = chance.coin();
        const char format = chance.coin() ? 'f' : 'e';
        QByteArray corners = "f";
        for (int i = 0; i < count; ++i) {
            const double angle = 2 * std::numbers::pi * i / count;
            text += statementOf("v", centre + across * std::cos(angle) + glm::cross(normal, across) * std::sin(angle),
                                format);
            text += statementOf("vt", chance.vector(0, 1) * glm::dvec3(1, 1, 0), format);
            const QByteArray index = QByteArray::number(relative ? i - count : vertices + i + 1);
            corners += ' ' + index + '/' + index + '/' + QByteArray::number(relative ? -1 : face + 1);
        }
        text += statementOf("vn", normal, format) + corners + '\n';
        vertices += count;
    }
    return text;
}

CornersByMaterial cornersByAssimp(const QString& path)
{
    Assimp::Importer importer;
    const aiScene& scene = *importer.ReadFile(path.toStdString(), 0);
    const auto plain = [](const aiVector3D& vector) { return glm::dvec3(vector.x, vector.y, vector.z); };
    CornersByMaterial corners;
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        std::vector<CornerValues>& list = corners[scene.mMaterials[mesh->mMaterialIndex]->GetName().C_Str()];
        for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
            for (unsigned i = 2; i < face.mNumIndices; ++i) {
                for (const unsigned vertex : {face.mIndices[0], face.mIndices[i - 1], face.mIndices[i]}) {
                    list.push_back({plain(mesh->mVertices[vertex]), plain(mesh->mNormals[vertex]),
                                    plain(mesh->mTextureCoords[0][vertex])});
                }
            }
        }
    }
    return corners;
}

Imported objInBlocks(const QByteArray& text, qint64 blockBytes)
{
    QBuffer buffer;
    buffer.setData(text);
    buffer.open(QIODevice::ReadOnly);
    const Progress progress;
    return readObj(buffer, Scratch().path("model.obj"), progress, blockBytes);
}

OpenedFile openedObj(const QByteArray& text)
{
    return opened(Scratch().write("model.obj", text));
}

} // namespace

class ObjTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void agreesWithAssimpOnWellFormedFiles()
    {
        const Scratch scratch;
        scratch.write("lib.mtl", "newmtl m0\nnewmtl m1\nnewmtl m2\n");
        for (unsigned seed = 0; seed < 20; ++seed) {
            Chance chance(seed);
            // The first is large enough to be parsed on all cores.
            const QString path =
                scratch.write("model.obj", wellFormedObj(chance, seed == 0 ? 8000 : 1 + chance.below(200)));
            const CornersByMaterial expected = cornersByAssimp(path);
            const EditableStage stage = opened(path).stage;
            const Mesh& mesh = stage.model->mesh;
            QCOMPARE(assignedMaterials(stage).size(), expected.size());
            for (std::size_t material = 0; material < expected.size(); ++material) {
                const std::vector<CornerValues>& corners = expected.at(stage.materials.originalNameOf(material));
                QCOMPARE(mesh.materialRanges[material].count, corners.size());
                for (std::size_t i = 0; i < corners.size(); ++i) {
                    const std::uint32_t vertex = mesh.indices[mesh.materialRanges[material].first + i];
                    COMPARE_NEAR(glm::dvec3(mesh.positions[vertex]) + mesh.origin, corners[i][0], 1e-5);
                    COMPARE_NEAR(mesh.normals[vertex], corners[i][1], 1e-6);
                    COMPARE_NEAR(glm::dvec3(mesh.uvs[vertex], 0), corners[i][2], 1e-6);
                }
            }
        }
    }

    static void givesTheSameWhereverBlocksAreCut()
    {
        const QString text =
            "v 0 0 0\nv 1 0 \\\n0\nv 1 1 0\n# a path, C:\\\nusemtl grün\nf -3 -2 \\\n -1\nv 0 1 0\nf 1 3 4\nf 1 2 9";
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
                for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    const QByteArray bytes =
                        QStringEncoder(encoding, mark).encode(QString(text).replace('\n', lineEnd));
                    for (qint64 blockBytes = 1; blockBytes < 40; blockBytes += 3) {
                        const Imported imported = objInBlocks(bytes, blockBytes);
                        QCOMPARE(imported.model.mesh.indices, (std::vector<std::uint32_t>{0, 1, 2, 0, 2, 3}));
                        QCOMPARE(imported.materials.front().values.name, "grün");
                        VERIFY_CONTAINS(warningsIn(imported.report),
                                        "model.obj:11: Faces with a vertex that is absent");
                    }
                }
            }
        }
    }

    static void sharesAVertexBetweenItsCorners()
    {
        QCOMPARE(openedObj(squareVertices + squareFace + squareFace).stage.model->mesh.positions.size(), 4U);
    }

    static void readsNumbersInEverySpelling()
    {
        const Mesh mesh =
            openedObj("v +1,5 -.5e1 2.\nv 1.0, 2.0, 3.0\nv 1e-999 0 7#note\nf 1/ 2// 3/0/0").stage.model->mesh;
        QCOMPARE(mesh.positions, (std::vector<glm::vec3>{{1.5, -5, 2}, {1, 2, 3}, {0, 0, 7}}));
    }

    static void roundsDecimalsAsTheStandardLibraryDoes()
    {
        Chance chance(3);
        for (int round = 0; round < 20'000; ++round) {
            const double number = chance.between(-1, 1) * std::pow(10, chance.below(12));
            const QByteArray text = QByteArray::number(number, 'f', chance.below(18));
            QVERIFY2(Words(viewOf(text)).number() == std::strtod(text.constData(), nullptr), text.constData());
        }
    }

    static void worksOutNormalsThatAreNoNumbers()
    {
        for (const QByteArray nan : {"nan", "-nan(ind)", "1.#QNAN0", "-1.#IND00", "inf", "0"}) {
            const OpenedFile file = openedObj(squareVertices + "vn " + nan + " 0 0\nf 1//2 2//2 3//2\n");
            QCOMPARE(file.stage.model->mesh.normals.front(), glm::vec3(0, 0, 1));
            VERIFY_CONTAINS(warningsIn(file.report), "model.obj:11: Corners whose normal");
        }
    }

    static void turnsFacesThatDisagreeWithTheirNormals()
    {
        const OpenedFile file = openedObj(squareVertices + "f 3//1 2//1 1//1\n");
        QCOMPARE(file.stage.model->mesh.faceNormal(0), glm::vec3(0, 0, 1));
        VERIFY_CONTAINS(warningsIn(file.report), "were turned: 1.");
    }

    static void readsVertexColoursOfEachKind()
    {
        const std::vector<glm::vec4> expected{{1, 0, 0, 1}, {0, 0.2F, 0, 1}, {1, 1, 1, 1}};
        for (const QByteArray vertices :
             {"v 0 0 0 1 0 0\nv 1 0 0 0 0.2 0\nv 0 1 0\n", "v 0 0 0 255 0 0\nv 1 0 0 0 51 0\nv 0 1 0 1\n",
              "v 0 0 0\nv 1 0 0\nv 0 1 0\n#MRGB ffff0000ff003300\n"}) {
            const EditableStage stage = openedObj(vertices + "f 1 2 3").stage;
            QCOMPARE(stage.model->mesh.colors[0], expected);
            QCOMPARE(stage.materials.front().diffuseSource, ColorSource::Color1);
        }
    }

    static void leavesOutPointsAndLines()
    {
        VERIFY_CONTAINS(warningsIn(openedObj(squareVertices + "l 1 2\np 3\n" + squareFace).report),
                        "model.obj:10: Points and lines, which have no surface: 2.");
        VERIFY_CONTAINS(refusalOf([] { openedObj(squareVertices + "l 1 2\n"); }),
                        "model.obj: The file has no faces to show. Points and lines");
    }

    static void takesAMaterialOnEveryFace()
    {
        const Scratch scratch;
        QByteArray library;
        QByteArray model = "mtllib lib.mtl\n" + squareVertices;
        for (int face = 0; face < 15'000; ++face) {
            const QByteArray name = "m" + QByteArray::number(face % 5000);
            library += face < 5000 ? "newmtl " + name + "\nNs " + QByteArray::number(face + 1) + '\n' : QByteArray();
            model += "usemtl " + name + "\nf 1 2 3\n";
        }
        scratch.write("lib.mtl", library);
        const EditableStage stage = opened(scratch.write("model.obj", model)).stage;
        QCOMPARE(stage.materials.size(), 5000U);
        QCOMPARE(stage.materials.values().back().shininess, 5000);
        QCOMPARE(stage.model->mesh.materialRanges.back().count, 9U);
    }

    static void refusesWhatIsPastALimit()
    {
        VERIFY_CONTAINS(refusalOf([] { openedObj(QByteArray(2 * limits::lineBytes, 'v')); }),
                        "model.obj: A line is longer than 16 MB");
        VERIFY_CONTAINS(refusalOf([] { Imported("huge.obj").checkSize(limits::triangles + 1, 3); }),
                        "huge.obj: The model is past the limit of 100,000,000 triangles");
    }

    static void stopsWhenCancelled()
    {
        ProgressMonitor monitor;
        monitor.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, openFile(Scratch().writeSquare({}), monitor.progress()));
    }

    static void aGroupGoesOnOnlyWithinItsObject()
    {
        QByteArray text = squareVertices;
        for (const char* lines : {"o one\ng a", "g b", "g a", "o two\ng a", "g a 2", "g b", "g a", "g default"}) {
            text += lines + QByteArray("\nf 1 2 3\n");
        }
        const FileLayout layout = opened(Scratch().write("groups.obj", text)).stage.model->mesh.layout;
        QCOMPARE(layout.partNames, QStringList({"a", "b", "a 2", "a 2 2", "b 2", "two"}));
        QCOMPARE(layout.parts.toVector(), std::vector<std::uint32_t>({0, 1, 0, 2, 3, 4, 2, 5}));
    }
};

BURNISH_SUITE(ObjTest);

} // namespace burnish::test

#include "obj_test.moc"
