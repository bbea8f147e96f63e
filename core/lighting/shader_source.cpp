#include "core/lighting/shader_source.h"

#include "core/base/resources.h"
#include "core/lighting/inputs.h"

#include <QByteArrayList>

namespace burnish {

QByteArray shaderSource(const QByteArray& name, const QByteArray& defines)
{
    QByteArray source;
    for (const QByteArray& line : readResource("shaders/" + name).trimmed().split('\n')) {
        if (line.startsWith("#include")) {
            source += shaderSource(line.split('"').value(1), {});
        } else if (line.startsWith("#version")) {
            source += line + '\n' + defines;
        } else if (!line.startsWith("#extension GL_GOOGLE_include_directive") && !line.trimmed().startsWith("//")) {
            source += line + '\n'; // Comments go, as some drivers refuse the mathematical signs in them.
        }
    }
    return source;
}

QByteArray switchesAsGlsl(const Shading& shading)
{
    const equation::Switches on = equation::switchesOf(shading);
    QByteArrayList values;
    for (const bool value : {on.blinn, on.infiniteViewer, on.gate, on.tint, on.clampSum, on.clampSeparate,
                             on.normalized, on.fresnel, on.linear, on.ambientUsesDiffuse, on.rangeFade, on.peakGain}) {
        values << (value ? "true" : "false");
    }
    values << QByteArray::number(on.ambientLight) << QByteArray::number(on.diffuseMap);
    for (const float value : {on.shininessMin, on.shininessMax, on.lobeFloor}) {
        values << QByteArray::number(value, 'e', std::numeric_limits<float>::max_digits10 - 1);
    }
    return values.join(", ");
}

} // namespace burnish
