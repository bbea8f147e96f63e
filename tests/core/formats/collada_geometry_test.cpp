#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/collada/collada_reader.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

using TextChanges = std::vector<std::pair<QByteArray, QByteArray>>;
using Corners = std::vector<glm::dvec3>;

const QByteArray oneTriangle =
    R"(<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>)";
const QByteArray skinInstance = R"(<instance_controller url="#skin"><skeleton>#joint</skeleton></instance_controller>)";

/// The fixture has the triangle (0, 0, 0), (1, 0, 0), (0, 1, 0). Its skin takes a point p to 6p + (5, −2, 0).
Imported readSkinned(const TextChanges& changes)
{
    const QString path = sourcePath("tests/fixtures/skinned.dae");
    QByteArray text = readFile(path, limits::textBytes);
    for (const auto& [before, after] : changes) {
        if (!text.contains(before)) {
            throw Error("The fixture lacks " + before);
        }
        text.replace(before, after);
    }
    return readCollada(text, path, {}).value_or(Imported(path));
}

/// The same triangle, placed as it is.
Imported readUnskinned(const TextChanges& changes)
{
    TextChanges all{{skinInstance, R"(<instance_geometry url="#shape"/>)"},
                    {"<translate>0 0 100</translate>", "<!---->"}};
    all.insert(all.end(), changes.begin(), changes.end());
    return readSkinned(all);
}

/// Gives the mesh the corners of the unit square and (2, 0, 1), and one primitive of that kind.
TextChanges withPrimitive(const QByteArray& kind, const QByteArray& content)
{
    return {{R"(count="9">0 0 0 1 0 0 0 1 0)", R"(count="15">0 0 0 1 0 0 0 1 0 1 1 0 2 0 1)"},
            {R"(count="3" stride)", R"(count="5" stride)"},
            {oneTriangle,
             '<' + kind + R"( count="1"><input semantic="VERTEX" source="#v"/>)" + content + "</" + kind + '>'}};
}

void compareCorners(const Imported& imported, const Corners& wanted)
{
    const Mesh& mesh = imported.model.mesh;
    QCOMPARE(mesh.indices.size(), wanted.size());
    for (std::size_t corner = 0; corner < wanted.size(); ++corner) {
        COMPARE_NEAR(glm::dvec3(mesh.cornerPosition(corner)) + mesh.origin, wanted[corner], 1e-5);
    }
}

} // namespace

/// The expected values follow from the COLLADA 1.4.1 specification.
class ColladaGeometryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyOtherTriangleOfAStripIsTurned()
    {
        compareCorners(readUnskinned(withPrimitive("tristrips", "<p>0 1 2 3</p><p>4 4</p>")),
                       {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}});
    }

    static void everyTriangleOfAFanHasItsFirstCorner()
    {
        compareCorners(readUnskinned(withPrimitive("trifans", "<p>1 4 3 2</p>")),
                       {{1, 0, 0}, {2, 0, 1}, {1, 1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}});
    }

    static void aHoleWithoutAreaIsIgnored()
    {
        compareCorners(readUnskinned(withPrimitive("polygons", "<ph><p>0 1 2</p><h>3 4</h></ph>")),
                       {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    }

    /// The eye looks along −Z, and its up vector need not be at a right angle to that.
    static void aLookAtPlacesTheNodeAsACamera()
    {
        compareCorners(readUnskinned({{"<!---->", "<lookat>1 2 3  9 2 3  1 1 0</lookat>"}}),
                       {{1, 2, 3}, {1, 2, 4}, {1, 3, 3}});
    }

    static void anAxisOfRotationMayHaveAnyLength()
    {
        compareCorners(readUnskinned({{"<!---->", "<rotate>0 0 5 90</rotate><rotate>0 0 0 30</rotate>"}}),
                       {{0, 0, 0}, {0, 1, 0}, {-1, 0, 0}});
    }

    static void anAccessorPicksItsComponents()
    {
        const QByteArray x = R"(<param name="X" type="float"/>)";
        const QByteArray y = R"(<param name="Y" type="float"/>)";
        compareCorners(readUnskinned({{x + y, y + x}}), {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}});
        compareCorners(readUnskinned({{x, x + R"(<param type="float"/>)"},
                                      {R"(stride="3")", R"(stride="4")"},
                                      {">0 0 0 1 0 0 0 1 0<", ">0 7 0 0 1 7 0 0 0 7 1 0<"}}),
                       {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    }

    static void aSourceMayBelongToAnotherMesh()
    {
        const QByteArray rest = R"(<vertices id="v"><input semantic="POSITION" source="#q"/></vertices>)" + oneTriangle;
        const QByteArray shifted = R"(<source id="q"><technique_common><accessor source="#pa" count="3" stride="2" )"
                                   R"(offset="1"/></technique_common></source>)";
        const auto withOther = [](const QByteArray& mesh) {
            return readUnskinned({{"</library_geometries>",
                                   "<geometry id='other'><mesh>" + mesh + "</mesh></geometry></library_geometries>"},
                                  {"url=\"#shape\"", "url='#other'"}});
        };
        compareCorners(withOther(QByteArray(rest).replace("#q", "#p")), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
        compareCorners(withOther(shifted + rest), {{0, 0, 0}, {1, 0, 0}, {0, 0, 0}});
    }

    static void aNodeMayBeInstancedByItsName()
    {
        const Imported imported = readUnskinned({{R"(<node id="body">)", R"(<node id="body" name="Body">)"},
                                                 {"<scale>2 2 2</scale>", "<instance_node url='#Body'/>"}});
        compareCorners(imported, {{5, 0, 0}, {6, 0, 0}, {5, 1, 0}, {0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    }

    static void whatIsAbsentOrNotFiniteIsLeftOutAndReported()
    {
        TextChanges changes = withPrimitive("polygons", "<p>0 1 2</p><p>0 1 4</p>");
        changes.emplace_back("2 0 1<", "2 -1.#IND00 1<");
        changes.emplace_back("<!---->", "<instance_geometry url='other.dae#g'/><instance_node url='#gone'/>");
        const Imported imported = readUnskinned(changes);
        compareCorners(imported, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
        VERIFY_CONTAINS(warningsIn(imported.report), "not a mesh or a node of this file: 2.");
        VERIFY_CONTAINS(warningsIn(imported.report), "absent or not finite: 1.");
    }

    /// A vertex goes through the bind shape, the inverse bind matrix and then the joint.
    static void aSkinIsInThePoseOfItsJoints() { compareCorners(readSkinned({}), {{5, -2, 0}, {11, -2, 0}, {5, 4, 0}}); }

    /// The second vertex is half on the bind shape, which is at (3, 0, 0). The third has no weight, and follows its
    /// node.
    static void weightsAreBlended()
    {
        compareCorners(
            readSkinned({{"<vcount>1 1 1</vcount><v>0 0 0 0 0 0</v>", "<vcount>1 2 0</vcount><v>0 0 0 0 -1 0</v>"}}),
            {{5, -2, 0}, {7, -1, 0}, {0, 1, 100}});
    }

    static void eachInstanceOfASkinFollowsItsOwnSkeleton()
    {
        const QByteArray second = "<node>" + QByteArray(skinInstance).replace("#joint", "#twin") +
                                  R"(</node><node id="twin"><node name="Bone" sid="bone"/></node>)";
        compareCorners(readSkinned({{"</visual_scene>", second + "</visual_scene>"}}),
                       {{5, -2, 0}, {11, -2, 0}, {5, 4, 0}, {0, -1, 0}, {3, -1, 0}, {0, 2, 0}});
    }

    static void aSkinMayLieOverAMorph()
    {
        const QByteArray morph = R"(<controller id="morph"><morph source="#shape"/></controller>)";
        compareCorners(readSkinned({{"<skin source=\"#shape\">", "<skin source='#morph'>"},
                                    {"</library_controllers>", morph + "</library_controllers>"}}),
                       {{5, -2, 0}, {11, -2, 0}, {5, 4, 0}});
    }

    static void aSkinWithoutItsJointIsShownUnposed()
    {
        const Imported imported = readSkinned({{R"(sid="bone")", R"(sid="other")"}});
        compareCorners(imported, {{0, 0, 100}, {1, 0, 100}, {0, 1, 100}});
        VERIFY_CONTAINS(warningsIn(imported.report), "without their pose: 1.");
    }

    static void aFlawBesideSoundPositionsIsNamedInTheReport()
    {
        for (const auto& [sound, damaged, cause] :
             {std::tuple("5 0 0</translate>", "5 0</translate>",
                         R"(<node id="joint">, a <translate> has fewer than 3 numbers)"),
              {"<v>0 0 0 0 0 0", "<v>0 0 0 0", "the indices of a <vertex_weights> do not match its count"},
              {"<v>0 0", "<v>1 0", R"(<source id="j">, there is no element for the index 1)"},
              {"INV_BIND_MATRIX", "MATRIX", "a skin has no input for INV_BIND_MATRIX"},
              {"#scene", "#none", "No <scene> names a visual scene that is there"}}) {
            const Imported imported = readSkinned({{sound, damaged}});
            QCOMPARE(imported.model.mesh.triangleCount(), 1U);
            VERIFY_CONTAINS(warningsIn(imported.report), cause);
        }
    }

    static void damageIsNamed_data()
    {
        QTest::addColumn<QByteArray>("sound");
        QTest::addColumn<QByteArray>("damaged");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QByteArray& sound, const QByteArray& damaged, const QString& cause) {
            QTest::newRow(damaged) << sound << damaged << cause;
        };
        add("<p>0 1 2", "<p>0 1 3", R"(<source id="p">, there is no element for the index 3)");
        add("<p>0 1 2", "<p>0 1", R"(<geometry id="shape">, the indices of a <triangles> do not match its count)");
        add("<p>0 1 2", "<p>0 1 two", "a <p> holds something that is not an index");
        add("0 0 1 0</float", "0 0 1</float", R"(<source id="p">, there is no element for the index 2)");
        add("0 0 1 0</float", "0 0 one 0</float", R"(<source id="p">, a value is not a number)");
        add("source=\"#p\"", "source='#gone'", "an <input> names a source that is not there");
        add("POSITION", "PLACE", "a <triangles> has no positions");
        add("<scale>2 2 2</scale>", "<instance_node url='#joint'/>", R"(<node id="joint">, a node holds itself)");
    }

    static void damageIsNamed()
    {
        QFETCH(QByteArray, sound);
        QFETCH(QByteArray, damaged);
        QFETCH(QString, cause);
        const QString message = refusalOf([&] { readSkinned({{sound, damaged}}); });
        VERIFY_CONTAINS(message, "skinned.dae: The file is damaged");
        VERIFY_CONTAINS(message, cause);
    }
};

BURNISH_SUITE(ColladaGeometryTest);

} // namespace burnish::test

#include "collada_geometry_test.moc"
