#include "core/base/text.h"
#include "core/formats/code/code_text.h"
#include "core/lighting/inputs.h"
#include "core/lighting/shader_source.h"

namespace burnish {
namespace {

QString vec3Text(const glm::dvec3& vector)
{
    return "vec3(" + floatsText(vector) + ')';
}

const char* boolText(bool value)
{
    return value ? "true" : "false";
}

void writeSurface(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane)
{
    const equation::Surface surface = equation::surfaceOf(material, pane);
    const auto sourceOf = [&](ColorSource source) {
        const bool isThere = stage.fieldContext().hasVertexColors.at(source == ColorSource::Color2 ? 1 : 0);
        return isThere ? static_cast<int>(source) : 0;
    };
    out << "const Switches switches = Switches(" << switchesAsGlsl(pane) << ");\n"
        << "const bool perVertex = " << boolText(pane.isPerVertex()) << ";\n"
        << "const bool cull = " << boolText(pane.cull || !material.doubleSided) << ";\n\n"
        << "const Surface material = Surface(\n"
        << "    " << vec3Text(surface.ambient) << ", // ambient\n"
        << "    " << vec3Text(surface.diffuse) << ", // diffuse\n"
        << "    " << vec3Text(surface.specular) << ", // specular\n"
        << "    " << vec3Text(surface.emissive) << ", // emissive\n"
        << "    " << floatText(surface.specularIntensity) << ", // specular intensity\n"
        << "    " << floatText(surface.shininess) << ", // shininess\n"
        << "    " << boolText(surface.unlit) << ", // unlit\n"
        << "    " << boolText(surface.hasDiffuseMap) << ", // has a diffuse map\n"
        << "    " << boolText(surface.hasAmbientMap) << "); // has an ambient map\n"
        << "const float opacity = " << floatText(material.opacity) << ";\n"
        << "const bool specularOverAlpha = " << boolText(material.specularOverAlpha) << ";\n"
        << "const float alphaCutoff = " << floatText(material.alphaCutoff.value_or(-1))
        << "; // Below 0, alpha blends.\n"
        << "const bool vertexAlpha = " << boolText(material.vertexAlpha && stage.fieldContext().hasVertexAlpha) << ";\n"
        << "const bool vertexColorMultiplies = " << boolText(material.vertexColorMultiplies) << ";\n"
        << "const int diffuseSource = " << sourceOf(material.diffuseSource)
        << "; // 0 is the material, and 1 and 2 are the vertex colours.\n"
        << "const int specularSource = " << sourceOf(material.specularSource) << ";\n\n";
}

void writeLights(QTextStream& out, const Stage& stage, const Pane& pane)
{
    const Light spare; // GLSL has no empty arrays.
    const std::vector<const Light*> shining = stage.shiningLights(pane);
    QStringList lights;
    QStringList fixed;
    for (const Light* light : shining.empty() ? std::vector{&spare} : shining) {
        const equation::GpuLight gpuLight = equation::gpuLightOf(*light, glm::dmat4(1), pane.linear);
        const QString indent = "\n         ";
        lights << "    // " + quotedText(light->name) + "\n    GpuLight(" + vec3Text(gpuLight.position) + ", " +
                      QString::number(gpuLight.type) + ", " + vec3Text(gpuLight.direction) + ", " +
                      floatText(gpuLight.range) + ',' + indent + vec3Text(gpuLight.diffuse) + ", " +
                      floatText(gpuLight.cosInner) + ", " + vec3Text(gpuLight.specular) + ", " +
                      floatText(gpuLight.cosOuter) + ',' + indent + vec3Text(gpuLight.ambient) + ", " +
                      floatText(gpuLight.falloff) + ", " + vec3Text(gpuLight.attenuation) + ", " +
                      floatText(gpuLight.exponent) + ')';
        fixed << boolText(light->space == LightSpace::Camera);
    }
    out << "const vec3 sceneAmbient = " << vec3Text(equation::workingColor(stage.ambientLight(pane), pane.linear))
        << ";\n"
        << "const int lightCount = " << shining.size() << ";\n"
        << "const GpuLight lights[] = GpuLight[](\n"
        << lights.join(",\n") << ");\n"
        << "const bool fixedToCamera[] = bool[](" << fixed.join(", ") << ");\n\n";
}

/// The expression for what shaders/standalone.glsl takes from a map.
QString readingOf(MapSlot slot, const TextureMap& map, bool hasAlpha, const Pane& pane)
{
    const QString sampler = describe(slot).key + "Map";
    const QString scale = "vec2(" + floatsText(map.scale) + ')';
    const QString turn = "vec2(" + floatsText(map.turn()) + ')';
    const QString scaled = (map.uvSet == UvSet::Second ? "point.secondUv * " : "point.uv * ") + scale;
    const QString at = (map.rotation == 0 ? scaled : "turned(" + scaled + ", " + turn + ')') + " + vec2(" +
                       floatsText(map.offset) + ')';
    QString sample = "texture(" + sampler + ", " + at + ')';
    if (pane.otherMaps == OtherMaps::ThreeJs && (slot == MapSlot::Specular || slot == MapSlot::Opacity)) {
        return sample + (slot == MapSlot::Specular ? ".rrrr" : ".g");
    }
    switch (slot) {
    case MapSlot::Opacity:
    case MapSlot::Shininess:
        return slot == MapSlot::Opacity && hasAlpha ? sample + ".a" : "dot(" + sample + ".rgb, vec3(1.0 / 3.0))";
    case MapSlot::Normal:
        return "storedNormal(" + (map.flipGreen ? "greenFlipped(" + sample + ".xyz), " : sample + ".xyz, ") + turn +
               ", " + floatText(map.strength) + ')';
    case MapSlot::Bump:
        return "bumpSlope(" + sampler + ", " + at + ", " + scale + ", " + turn + ", " + floatText(map.strength) + ')';
    default:
        return sample;
    }
}

/// How to set up the map's sampler: the wrap for s, that for t where it differs, and any unusual filter.
QString samplerAdvice(const TextureMap& map)
{
    constexpr std::array modes{"GL_REPEAT", "GL_MIRRORED_REPEAT", "GL_CLAMP_TO_EDGE"};
    const QString alongU = modes.at(static_cast<std::size_t>(map.wraps()[0]));
    const QString alongV = modes.at(static_cast<std::size_t>(map.wraps()[1]));
    return (alongU == alongV ? alongU : alongU + " in s, " + alongV + " in t") + (map.nearest ? ", GL_NEAREST" : "");
}

void writeMaps(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane)
{
    constexpr PerSlot<const char*> withoutMap{{"DIFFUSE_MAP", "vec4(1)", "vec4(1)", "1.0", "vec4(1)", "1.0"}};
    const PerSlot<bool> isColor{{true, true, pane.otherMaps == OtherMaps::All, false, true}};
    const PerSlot<TextureMap> maps = shownMaps(stage, material);
    for (const MapSlot slot : mapSlots) {
        const TextureMap& map = maps[slot];
        const QString macro = slot == MapSlot::Bump ? QString("BUMP_SLOPE") : describe(slot).key.toUpper() + "_MAP";
        if (map.isSet() && pane.readsMap(slot) && (slot != MapSlot::Normal || map.strength != 0)) {
            out << "uniform sampler2D " << describe(slot).key << "Map; // " << quotedText(imageNameOf(map))
                << ", bottom row first, " << (pane.linear && isColor[slot] ? "GL_SRGB8_ALPHA8, " : "")
                << samplerAdvice(map) << "\n#define " << macro << ' '
                << readingOf(slot, map, stage.images.value(map.file).hasAlphaChannel(), pane) << '\n';
        } else if (withoutMap[slot] != nullptr) {
            out << "#define " << macro << ' ' << withoutMap[slot] << '\n';
        }
    }
    const TextureMap& normal = maps[MapSlot::Normal];
    const TextureMap& relief = normal.isSet() && normal.strength != 0 ? normal : maps[MapSlot::Bump];
    out << "#define TANGENT "
        << (relief.uvSet == UvSet::Second ? "tangentAlong(point.secondUv, point.position, normal)" : "point.tangent")
        << '\n';
}

void writeReflection(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane,
                     QStringList& leftOut)
{
    const equation::Mirror mirror = equation::mirrorOf(material);
    const glm::dmat3 turn = equation::viewToEnvironment(stage.scene.environment, glm::dmat4(1));
    out << "\n#define REFLECTS\nuniform sampler2D environment; // " << quotedText(environmentNameOf(stage, leftOut))
        << ", bottom row first, " << (pane.linear ? "GL_SRGB8_ALPHA8, " : "")
        << "GL_REPEAT in s, GL_CLAMP_TO_EDGE in t\n"
        << "const float environmentIntensity = " << floatText(stage.scene.environment.intensity) << ";\n"
        << "const mat3 worldToEnvironment = mat3(" << vec3Text(turn[0]) << ", " << vec3Text(turn[1]) << ", "
        << vec3Text(turn[2]) << ");\n"
        << "const Mirror mirror = Mirror("
        << floatsText(glm::dvec3(mirror.reflectivity, mirror.fresnel, mirror.fresnelPower)) << ", 0.0);\n"
        << shaderSource("reflection.glsl");
    if (material.reflectionBlur > 0) {
        leftOut << tr("The reflection is not blurred. Blur the environment's picture instead.");
    }
}

void writePlacement(QTextStream& out, const Stage& stage)
{
    const glm::dmat4 toWorld = modelToWorld(stage.scene, stage.model->mesh.bounds);
    QStringList columns;
    for (int column = 0; column < glm::dmat4::length(); ++column) {
        columns << floatsText(glm::dvec3(toWorld[column])) + ", " + floatText(toWorld[column].w);
    }
    out << "\nuniform mat4 model = mat4(" << columns.join(",\n                          ") << ");\n";
}

} // namespace

Code glslCode(const Stage& stage, const Material& material, const Pane& pane)
{
    QString body;
    QTextStream out(&body);
    out << shaderSource("lighting_types.glsl") << '\n';
    writeSurface(out, stage, material, pane);
    writeLights(out, stage, pane);
    writeMaps(out, stage, material, pane);
    writePlacement(out, stage);
    out << shaderSource("lighting.glsl");
    QStringList leftOut;
    if (stage.showsReflectionOf(material)) {
        writeReflection(out, stage, material, pane, leftOut);
    }
    if (stage.showsShadowsIn(pane)) {
        leftOut << tr("The code does without shadows, which take a pass of their own.");
    }
    out << shaderSource("standalone.glsl");

    const QStringList about{
        tr("The material %1 and its lights, as Burnish draws them under \"%2\".")
            .arg(quotedText(material.name), pane.convention),
        tr("Compile this text twice: as the fragment shader, and with \"#define VERTEX_SHADER\" after its first line."),
        tr("Set the uniforms view and projection; model starts as the placement that the lights were set up for."),
        tr("Attributes: 0 position, 1 normal, 2 uv, 3 tangent, 4 and 5 vertex colours, 6 second uv, 7 vertex alpha."),
        tr("Leave out those that go unused."),
        tr("The result is display-ready, with straight alpha. Leave GL_FRAMEBUFFER_SRGB off.")};
    noteOtherSwitches(pane, pane, leftOut);
    Code code = withOpeningComment(about, leftOut, body);
    code.text.prepend("#version 330 core\n");
    return code;
}

} // namespace burnish
