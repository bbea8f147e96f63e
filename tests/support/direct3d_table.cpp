#include "tests/support/direct3d_table.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "tests/support/qt_test.h"
#include "tests/support/scratch.h"

namespace burnish::test {

void addDirect3dRows()
{
    const Light point{.type = LightType::Point, .position = glm::dvec3(0), .attenuation = {0, 0, 1}};
    std::map<QByteArray, Light> lights{
        {"directional", {}}, {"point", point}, {"spot", point}, {"point-range", point}, {"point-behind", point}};
    lights["spot"].type = LightType::Spot;
    lights["spot"].innerAngle = 7.5;
    lights["point-range"].range = 1.2;
    lights["point-behind"].position = {-1.1, 0, -1.1};
    const std::array<glm::dvec3, 3> positions{{{0, 0, -1}, {0, 0.5, -1}, {0.5, 0.5, -1}}};

    QTest::addColumn<Direct3dRow>("row");
    for (const QByteArray& line :
         readFile(sourcePath("tests/cases/direct3d-specular.csv"), limits::textBytes).trimmed().split('\n').mid(1)) {
        const QByteArrayList cells = line.trimmed().split(',');
        Pane pane = paneFor("direct3d");
        pane.viewer = cells[1] == "local" ? Viewer::Local : Viewer::Infinite;
        for (int at = 0; at < 3; ++at) {
            QTest::addRow("%s, point %d", line.trimmed().constData(), at)
                << Direct3dRow{lights.at(cells[0]), pane, cells[2].toDouble(), positions[at], cells[3 + at].toInt()};
        }
    }
}

} // namespace burnish::test
