#pragma once

#include "core/scene/scene.h"

#include <QMetaType>

// The grey levels that the Wine project's Direct3D 8 test expects, as rows of a data-driven test.
namespace burnish::test {

struct Direct3dRow {
    Light light;
    Pane pane;
    double shininess = 0;
    glm::dvec3 position{0}; ///< In view space, where the normal is +z.
    int level = 0;
};

/// Adds the column "row", and a row for each point of each line of the table.
void addDirect3dRows();

} // namespace burnish::test

Q_DECLARE_METATYPE(burnish::test::Direct3dRow)
