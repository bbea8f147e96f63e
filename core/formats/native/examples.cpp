#include "core/formats/native/examples.h"

#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/base/text.h"

namespace burnish {

const std::vector<Example>& examples()
{
    static const std::vector<Example> all{
        {"two-models", tr("Phong and Blinn-Phong")},
        {"matched", tr("The Same, after Match Highlight")},
        {"low-sun", tr("A Low Sun over Water")},
        {"cut-off", tr("Where Phong Cuts Off")},
        {"shininess", tr("Five Shininess Values")},
        {"per-vertex", tr("Per Vertex and Per Pixel")},
        {"viewer", tr("Local and Infinite Viewer")},
        {"gate", tr("Gated and Ungated")},
        {"attenuation", tr("Constant, Linear and Quadratic Fall-off")},
        {"specular-light", tr("A Light with Only a Highlight")},
        {"spots", tr("Two Kinds of Spot Cone")},
        {"vertex-specular", tr("Specular from Vertex Colours")},
        {"tinted", tr("A Tinted Highlight")},
        {"negative", tr("A Negative Exponent")},
        {"renderers", tr("OpenGL, Direct3D and three.js")},
    };
    return all;
}

SceneFile readExample(const QString& path)
{
    QStringList names;
    for (const Example& example : examples()) {
        if (examplePrefix + example.name == path) {
            Report unwanted;
            return parseScene(readResource("examples/" + example.name + ".bscene"), path, unwanted);
        }
        names << example.name;
    }
    throw Error(path, tr("There is no such example. There are: %1.").arg(names.join(", ")));
}

} // namespace burnish
