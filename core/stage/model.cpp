#include "core/stage/model.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/mesh/shapes.h"

namespace burnish {

Model shapeModel(const QString& builtinName, double coarseness)
{
    QStringList names;
    for (const Shape& shape : shapes()) {
        if (builtinPrefix + shape.name == builtinName) {
            return {.mesh = shape.build(coarseness), .shape = builtinName, .coarseness = coarseness};
        }
        names << shape.name;
    }
    throw Error(builtinName, tr("There is no such built-in shape. There are: %1.").arg(names.join(", ")));
}

} // namespace burnish
