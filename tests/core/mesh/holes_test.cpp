#include "core/mesh/triangulate.h"
#include "tests/support/chance.h"
#include "tests/support/suite.h"

namespace burnish::test {

class HolesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Triangles that all face one way and add up to the polygon's area cover it exactly.
    static void aWallWithWindowsIsCoveredExactly()
    {
        Chance chance(3);
        for (int round = 0; round < 200; ++round) {
            std::vector<glm::vec3> polygon{{0, 0, 0}, {0, 16, 0}, {0, 16, 16}, {0, 0, 16}};
            std::vector<std::uint32_t> holeStarts;
            double area = 16 * 16;
            for (int cell = 0; cell < 16; ++cell) {
                const glm::vec3 corner(0, cell % 4 * 4 + 1, cell - cell % 4 + 1);
                const auto width = static_cast<float>(1 + chance.below(2));
                std::vector<glm::vec3> hole{corner, corner + glm::vec3(0, width, 0), corner + glm::vec3(0, width, 2),
                                            corner + glm::vec3(0, 0, 2)};
                if (chance.coin()) {
                    std::ranges::reverse(hole);
                }
                if (chance.coin()) {
                    holeStarts.push_back(static_cast<std::uint32_t>(polygon.size()));
                    polygon.insert(polygon.end(), hole.begin(), hole.end());
                    area -= 2 * width;
                }
            }
            std::vector<std::uint32_t> corners;
            QVERIFY(triangulateWithHoles(polygon, holeStarts, corners));
            for (std::size_t first = 0; first < corners.size(); first += 3) {
                const glm::vec3& tip = polygon[corners[first]];
                const double own =
                    glm::cross(polygon[corners[first + 1]] - tip, polygon[corners[first + 2]] - tip).x / 2;
                QCOMPARE_GE(own, 0.0);
                area -= own;
            }
            QCOMPARE(area, 0.0);
        }
    }
};

BURNISH_SUITE(HolesTest);

} // namespace burnish::test

#include "holes_test.moc"
