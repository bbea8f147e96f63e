#include "core/mesh/proxy_mesh.h"
#include "tests/support/suite.h"

#include <numbers>

namespace burnish::test {
namespace {

/// The unit sphere, with a material for each half. Its UVs have a seam from pole to pole.
Mesh sphereOfTwoHalves(std::uint32_t steps)
{
    Mesh mesh;
    for (const std::uint32_t half : {0U, 1U}) {
        for (std::uint32_t row = 0; row <= steps; ++row) {
            for (std::uint32_t column = 0; column <= steps; ++column) {
                const glm::dvec2 uv(static_cast<double>(column) / steps, (half + static_cast<double>(row) / steps) / 2);
                const glm::dvec2 angles = std::numbers::pi * glm::dvec2(column == steps ? 0 : 2 * uv.x, uv.y);
                const auto here = static_cast<std::uint32_t>(mesh.positions.size());
                mesh.positions.emplace_back(std::sin(angles.y) * std::sin(angles.x), -std::cos(angles.y),
                                            std::sin(angles.y) * std::cos(angles.x));
                mesh.uvs.emplace_back(uv);
                mesh.materials.push_back(half);
                if (const std::uint32_t above = here + steps + 1; row < steps && column < steps) {
                    mesh.indices.insert(mesh.indices.end(), {here, here + 1, above + 1, here, above + 1, above});
                }
            }
        }
    }
    mesh.normals = mesh.positions;
    groupByMaterial(mesh);
    return mesh;
}

} // namespace

class ProxyMeshTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void keepsEachOfThousandsOfPartsIfItMayHaveMoreTriangles()
    {
        constexpr int side = 15;
        Mesh mesh;
        for (int part = 0; part < side * side * side; ++part) {
            const glm::ivec3 place(part % side, part / side % side, part / side / side);
            for (const glm::vec3& corner : {glm::vec3(0), glm::vec3(0.6, 0, 0), glm::vec3(0, 0.6, 0)}) {
                mesh.indices.push_back(static_cast<std::uint32_t>(mesh.positions.size()));
                mesh.positions.push_back(glm::vec3(place) + corner);
            }
        }
        mesh.normals.assign(mesh.positions.size(), {0, 0, 1});
        mesh.materials.assign(mesh.positions.size(), 0);
        groupByMaterial(mesh);
        QCOMPARE_LE(proxyMeshFor(mesh, 1000).triangleCount(), 1000U);
        QCOMPARE(proxyMeshFor(mesh, 1000, 4000).triangleCount(), mesh.triangleCount());
    }

    void hasAboutAsManyTrianglesAsAsked()
    {
        QVERIFY(m_coarse.triangleCount() > triangles / 2);
        QVERIFY(m_coarse.triangleCount() < triangles * 11 / 10);
    }

    void staysOnTheSurface()
    {
        for (std::size_t vertex = 0; vertex < m_coarse.positions.size(); ++vertex) {
            COMPARE_NEAR(glm::length(m_coarse.positions[vertex]), 1, 0.01);
            COMPARE_NEAR(m_coarse.normals[vertex], m_coarse.positions[vertex], 0.1);
        }
    }

    void hasNoCracks()
    {
        // The area vectors of a closed surface add up to nothing.
        glm::dvec3 area(0);
        double volume = 0;
        for (std::size_t corner = 0; corner < m_coarse.indices.size(); corner += 3) {
            const glm::dvec3 a = m_coarse.cornerPosition(corner);
            const glm::dvec3 b = m_coarse.cornerPosition(corner + 1);
            const glm::dvec3 c = m_coarse.cornerPosition(corner + 2);
            area += glm::cross(b - a, c - a) / 2.0;
            volume += glm::dot(a, glm::cross(b, c)) / 6;
        }
        COMPARE_NEAR(area, 0, 1e-6);
        COMPARE_NEAR(volume, 4 * std::numbers::pi / 3, 0.05);
    }

    void keepsMaterialsAndSeams()
    {
        QCOMPARE(m_coarse.materialRanges.size(), 2U);
        for (const std::uint32_t half : {0U, 1U}) {
            const IndexRange part = m_coarse.materialRanges[half];
            QVERIFY(part.count > m_coarse.indices.size() / 3);
            for (std::size_t corner = part.first; corner < part.first + part.count; ++corner) {
                const std::uint32_t vertex = m_coarse.indices[corner];
                const glm::vec3 position = m_coarse.positions[vertex];
                QCOMPARE(m_coarse.materials[vertex], half);
                QVERIFY(position.y * (half == 0 ? -1.0F : 1.0F) > -0.1F);
                if (std::abs(position.y) < 0.9F) {
                    const double longitude = std::atan2(position.x, position.z) / (2 * std::numbers::pi);
                    COMPARE_NEAR(std::remainder(m_coarse.uvs[vertex].x - longitude, 1.0), 0, 0.05);
                }
            }
        }
    }

private:
    static constexpr std::size_t triangles = 5000;
    const Mesh m_coarse = proxyMeshFor(sphereOfTwoHalves(200), triangles);
};

BURNISH_SUITE(ProxyMeshTest);

} // namespace burnish::test

#include "proxy_mesh_test.moc"
