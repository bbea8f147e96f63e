#include "core/mesh/part_index.h"
#include "core/mesh/regions.h"
#include "core/mesh/shapes.h"
#include "tests/support/chance.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

Mesh meshOfObj(const QByteArray& obj)
{
    return opened(Scratch().write("model.obj", obj)).stage.model->mesh;
}

std::size_t surfaceCount(const Mesh& mesh, double creaseDegrees)
{
    return findSurfaces(mesh, creaseDegrees, {}).sets().size();
}

/// The numbers of the bits that are set.
TriangleSet setOfBits(unsigned bits)
{
    TriangleSet set;
    for (std::uint32_t bit = 0; bit < 16; ++bit) {
        set.append({bit, bit + ((bits >> bit) & 1U)});
    }
    return set;
}

} // namespace

class RegionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void setsBehaveAsBitsDo()
    {
        Chance chance(3);
        for (int round = 0; round < 500; ++round) {
            const auto a = static_cast<unsigned>(1 + chance.below(0xFFFF));
            const auto b = static_cast<unsigned>(chance.below(0x10000));
            QCOMPARE(setOfBits(a).united(setOfBits(b)), setOfBits(a | b));
            QCOMPARE(setOfBits(a).subtracted(setOfBits(b)), setOfBits(a & ~b));
            QCOMPARE(setOfBits(a).count(), static_cast<std::size_t>(std::popcount(a)));
            QCOMPARE(TriangleSet::fromText(setOfBits(a).toText()), setOfBits(a));
        }
        QCOMPARE(setOfBits(0b1'0000'1111).toText(), "0-3,8");
        for (const char* text : {"", "3-1", "4,2", "1-", "-1", "x", "0-4294967295"}) {
            QVERIFY2(!TriangleSet::fromText(text), text);
        }
    }

    static void piecesAreJoinedByPositionAcrossSeamsButNotAcrossParts()
    {
        const Mesh mesh =
            meshOfObj("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 0 0\nv 2 0 0\nv 2 1 0\nv 5 0 0\nv 6 0 0\nv 5 1 0\nvt 0 0\n"
                      "g a\nusemtl x\nf 7 8 9\nf 1 2 3\nusemtl y\nf 4/1 5/1 6/1\ng b\nusemtl x\nf 1 2 3\n");
        QStringList pieces;
        for (const NamedRegion& piece : namedPieces(mesh, findPieces(mesh, {}))) {
            pieces << piece.name + ' ' + piece.triangles.toText();
        }
        QCOMPARE(pieces, (QStringList{"a#1 0", "a#2 1-2", "b#1 3"}));
    }

    static void surfacesEndAtCreases()
    {
        const auto shape = [](const char* name) {
            return std::ranges::find(shapes(), QString(name), &Shape::name)->build();
        };
        QCOMPARE(surfaceCount(shape("cube"), 30), 6U);
        QCOMPARE(surfaceCount(shape("cube"), 89), 6U);
        QCOMPARE(surfaceCount(shape("cube"), 90), 1U);
        QCOMPARE(surfaceCount(shape("sphere"), 30), 1U);
    }

    static void aSurfaceIgnoresWindingAndSplitsNoPolygon()
    {
        QCOMPARE(surfaceCount(meshOfObj("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 1 4 3\n"), 5), 1U);
        const QByteArray folded = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 1\n";
        QCOMPARE(surfaceCount(meshOfObj(folded + "f 1 2 3\nf 1 3 4\n"), 5), 2U);
        QCOMPARE(surfaceCount(meshOfObj(folded + "f 1 2 3 4\n"), 5), 1U);
        QCOMPARE(surfaceCount(meshOfObj(folded + "v 0.5 0.5 0\nf 1 2 3\nf 1 3 5\nf 1 3 4\n"), 5), 2U);
    }

    static void newMaterialsLeaveEveryTriangleAsItWas()
    {
        const Mesh before = std::ranges::find(shapes(), QString("row"), &Shape::name)->build(8);
        Chance chance(5);
        std::vector<std::uint32_t> materials(before.triangleCount());
        std::ranges::generate(materials, [&] { return 2 * chance.below(4); });
        const Mesh after = withMaterials(before, TriangleLabels(materials));
        const FileOrder order(after);
        for (std::size_t triangle = 0; triangle < materials.size(); ++triangle) {
            const std::size_t place = order.toMesh(triangle);
            QCOMPARE(order.toFile(place), triangle);
            const IndexRange range = after.materialRanges.at(materials[triangle]);
            QVERIFY(3 * place >= range.first && 3 * place < range.first + range.count);
            for (std::size_t corner = 0; corner < 3; ++corner) {
                const std::uint32_t vertex = after.indices[3 * place + corner];
                const std::uint32_t old = before.indices[3 * triangle + corner];
                QCOMPARE(after.materials[vertex], materials[triangle]);
                QVERIFY(after.positions[vertex] == before.positions[old] && after.uvs[vertex] == before.uvs[old]);
            }
        }
    }

    static void trianglesAreFoundAgainOnlyIfTheyAreTheSame()
    {
        const Mesh mesh = meshOfObj(stoolObj);
        const std::vector<PartTriangles> described = PartIndex(mesh).describe(stoolFirstLeg.united(stoolSeat));
        QCOMPARE(described.size(), 2U);
        QVERIFY(described[0].part == "seat" && !described[0].triangles);
        QCOMPARE(described[1].triangles->toText(), "0,3");

        const auto legIn = [&](const QByteArray& from, const QByteArray& to) {
            const Mesh changed = meshOfObj(QByteArray(stoolObj).replace(from, to));
            const std::optional<TriangleSet> found = PartIndex(changed).locate(described[1]);
            return found ? found->toText() : QString("none");
        };
        QCOMPARE(legIn("g seat\n", "g seat\nf 1 2 3\n"), "3,6");
        QCOMPARE(legIn("v 2 0 0", "v 2.0000002 0 0"), "2,5");
        QCOMPARE(legIn("v 2 0 0", "v 2.001 0 0"), "none");
        QCOMPARE(legIn("g legs\n", "g legs\nf 1 2 3\n"), "none");
        QCOMPARE(legIn("f 5 6 7\nf 9 10 11 12\nf 5 7 8\n", "f 9 10 11\nf 5 6 7 8\nf 9 11 12\n"), "none");
        QCOMPARE(legIn("f 5 7 8\n", ""), "none");
        QCOMPARE(legIn("g legs", "g feet"), "none");
    }
};

BURNISH_SUITE(RegionsTest);

} // namespace burnish::test

#include "regions_test.moc"
