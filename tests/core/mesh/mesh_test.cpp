#include "core/mesh/normals.h"
#include "core/mesh/shapes.h"
#include "core/mesh/tangents.h"
#include "core/mesh/triangulate.h"
#include "tests/support/chance.h"
#include "tests/support/suite.h"

#include <numbers>

namespace burnish::test {
namespace {

Mesh shapeNamed(const QString& name)
{
    return std::ranges::find(shapes(), name, &Shape::name)->build();
}

/// The signed area in the xy plane, and the area that triangles cover if overlaps and flipped ones count again.
std::pair<double, double> areasOf(std::span<const glm::vec3> polygon, std::span<const std::uint32_t> corners)
{
    double outline = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        outline += glm::cross(polygon[i], polygon[(i + 1) % polygon.size()]).z / 2;
    }
    double covered = 0;
    for (std::size_t i = 0; i < corners.size(); i += 3) {
        covered += glm::length(glm::cross(polygon[corners[i + 1]] - polygon[corners[i]],
                                          polygon[corners[i + 2]] - polygon[corners[i]])) /
                   2;
    }
    return {outline, covered};
}

} // namespace

class MeshTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyTriangleOfALargeMeshIsTurnedTowardItsNormals()
    {
        constexpr std::size_t triangles = 250'003;
        Mesh mesh;
        mesh.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
        mesh.normals.assign(3, {0, 0, 1});
        mesh.materials.assign(3, 0);
        std::vector<std::uint32_t> counterclockwise;
        for (std::size_t triangle = 0; triangle < triangles; ++triangle) {
            mesh.indices.insert(mesh.indices.end(), {0, 2, 1});
            counterclockwise.insert(counterclockwise.end(), {0, 1, 2});
        }
        QCOMPARE(matchWindingToNormals(mesh, {false}), triangles);
        QVERIFY(mesh.indices == counterclockwise);
    }

    static void shapesFaceTheWayOfTheirNormals()
    {
        for (const Shape& shape : shapes()) {
            Mesh mesh = shape.build();
            QCOMPARE(mesh.uvs.size(), mesh.positions.size());
            for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
                const glm::vec3 sides =
                    glm::cross(mesh.cornerPosition(3 * triangle + 1) - mesh.cornerPosition(3 * triangle),
                               mesh.cornerPosition(3 * triangle + 2) - mesh.cornerPosition(3 * triangle));
                QVERIFY2(glm::dot(sides, mesh.normals[mesh.indices[3 * triangle]]) > -1e-9, qPrintable(shape.name));
            }
        }
    }

    static void weldingKeepsOneOfEachVertexInTheOrderOfUse()
    {
        const glm::vec3 up(0, 0, 1);
        Mesh mesh{.positions = {{9, 9, 9}, {0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 0}},
                  .normals = {up, up, up, up, up, -up, up},
                  .materials = {0, 0, 0, 0, 0, 0, 1},
                  .indices = {3, 1, 4, 2, 5, 6}};
        weldVertices(mesh);
        QCOMPARE(mesh.indices, (std::vector<std::uint32_t>{0, 1, 2, 2, 3, 4}));
        QCOMPARE(mesh.positions, (std::vector<glm::vec3>{{0, 1, 0}, {0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 0}}));
        QCOMPARE(mesh.materials, (std::vector<std::uint32_t>{0, 0, 0, 0, 1}));
    }

    static void aCubeStaysSharpAndASphereSmooth()
    {
        for (const char* name : {"cube", "sphere"}) {
            const Mesh original = shapeNamed(name);
            Mesh mesh = original;
            std::ranges::fill(mesh.normals, glm::vec3(0));
            mesh.uvs.clear();
            weldVertices(mesh);
            completeNormals(mesh);
            for (std::size_t corner = 0; corner < mesh.indices.size(); ++corner) {
                if (std::abs(mesh.cornerPosition(corner).y) < 0.99F || name == QString("cube")) {
                    COMPARE_NEAR(mesh.normals[mesh.indices[corner]], original.normals[original.indices[corner]], 0.01);
                }
            }
        }
    }

    static void smoothingGroupsOverrideTheCreaseAngle()
    {
        // Two triangles at a right angle along the x axis.
        const Mesh fold{.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, -1}},
                        .normals = std::vector(4, glm::vec3(0)),
                        .materials = {0, 0, 0, 0},
                        .indices = {0, 1, 2, 0, 3, 1}};
        const auto firstNormal = [&](const std::vector<std::uint32_t>& groups) {
            Mesh mesh = fold;
            completeNormals(mesh, groups);
            return mesh.normals[mesh.indices[0]];
        };
        COMPARE_NEAR(firstNormal({}), glm::dvec3(0, 0, 1), 1e-6);
        COMPARE_NEAR(firstNormal({1, 2}), glm::dvec3(0, 0, 1), 1e-6);
        COMPARE_NEAR(firstNormal({0, 0}), glm::dvec3(0, 0, 1), 1e-6);
        COMPARE_NEAR(firstNormal({3, 3}), glm::dvec3(0, -1, 1) / std::numbers::sqrt2, 1e-6);
    }

    static void tangentsFollowMirroredUvs()
    {
        Mesh plane = shapeNamed("plane");
        QCOMPARE(computeTangents(plane).front(), glm::vec4(1, 0, 0, 1));
        std::ranges::for_each(plane.uvs, [](glm::vec2& uv) { uv.x = -uv.x; });
        QCOMPARE(computeTangents(plane).front(), glm::vec4(-1, 0, 0, -1));
    }

    static void aConvexPolygonIsAFanFromItsFirstCorner()
    {
        std::vector<std::uint32_t> corners;
        QVERIFY(triangulate(std::vector<glm::vec3>{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 1, 0}}, corners));
        QCOMPARE(corners, (std::vector<std::uint32_t>{0, 1, 2, 0, 2, 3, 0, 3, 4}));
    }

    static void concavePolygonsAreFilledExactly()
    {
        Chance chance(6);
        for (int round = 0; round < 300; ++round) {
            const int count = round == 0 ? 3000 : 5 + chance.below(40);
            const double step = (chance.coin() ? 2 : -2) * std::numbers::pi / count;
            std::vector<glm::vec3> star;
            star.reserve(count);
            for (int i = 0; i < count; ++i) {
                star.emplace_back(chance.between(0.2, 1) * glm::dvec3(std::cos(i * step), std::sin(i * step), 0));
            }
            std::vector<std::uint32_t> corners;
            QVERIFY(triangulate(star, corners));
            QCOMPARE(std::ssize(corners), 3 * (count - 2));
            const auto [outline, covered] = areasOf(star, corners);
            COMPARE_NEAR(covered, std::abs(outline), 1e-4);
        }
    }

    static void aSpiralOfThousandsOfCornersIsFilledExactly()
    {
        for (const int steps : {500, 2500}) {
            std::vector<glm::vec3> polygon;
            for (int corner = 0; corner < 2 * steps; ++corner) {
                const double turns = (corner < steps ? corner : 2 * steps - 1 - corner) / 25.0;
                const double radius = 1 + turns + (corner < steps ? 0.5 : 0);
                polygon.emplace_back(radius * std::cos(2 * M_PI * turns), radius * std::sin(2 * M_PI * turns), 0);
            }
            std::vector<std::uint32_t> corners;
            QVERIFY(triangulate(polygon, corners));
            const auto [outline, covered] = areasOf(polygon, corners);
            COMPARE_NEAR(covered / outline, 1, 1e-4);
        }
    }

    static void aHoleJoinedByABridgeStaysOpen()
    {
        const std::vector<glm::vec3> frame{{0, 0, 0}, {3, 0, 0}, {3, 3, 0}, {0, 3, 0}, {0, 0, 0},
                                           {1, 1, 0}, {1, 2, 0}, {2, 2, 0}, {2, 1, 0}, {1, 1, 0}};
        std::vector<std::uint32_t> corners;
        QVERIFY(triangulate(frame, corners));
        QCOMPARE(areasOf(frame, corners).second, 8);
    }
};

BURNISH_SUITE(MeshTest);

} // namespace burnish::test

#include "mesh_test.moc"
