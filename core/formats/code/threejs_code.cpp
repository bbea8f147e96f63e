#include "core/base/text.h"
#include "core/formats/code/code_text.h"
#include "core/lighting/pbr.h"

#include <QRegularExpression>

namespace burnish {
namespace {

QString srgbText(const Color& color)
{
    return "srgb(" + floatsText(color) + ')';
}

/// three.js pastes a material's name into the source of its shaders.
QString nameForShaders(QString name)
{
    static const QRegularExpression unsafe(R"([^\w .-])");
    return name.replace(unsafe, "_");
}

QString loadText(const TextureMap& map, bool isColor)
{
    constexpr std::array modes{"THREE.RepeatWrapping", "THREE.MirroredRepeatWrapping", "THREE.ClampToEdgeWrapping"};
    QStringList settings{QString("wrapS: ") + modes.at(static_cast<std::size_t>(map.wraps()[0])),
                         QString("wrapT: ") + modes.at(static_cast<std::size_t>(map.wraps()[1]))};
    if (map.nearest) {
        settings << "magFilter: THREE.NearestFilter, minFilter: THREE.NearestMipmapLinearFilter";
    }
    if (map.uvSet == UvSet::Second) {
        settings << "channel: 1";
    }
    if (map.rotation != 0) {
        // three.js's own `rotation` comes before its scale.
        const glm::dvec2 u = map.placed({1, 0}) - map.offset;
        const glm::dvec2 v = map.placed({0, 1}) - map.offset;
        settings << "matrixAutoUpdate: false, matrix: new THREE.Matrix3(" +
                        floatsText(glm::dvec3(u.x, v.x, map.offset.x)) + ", " +
                        floatsText(glm::dvec3(u.y, v.y, map.offset.y)) + ", 0, 0, 1)";
    }
    return "load(" + quotedText(imageNameOf(map)) + ", THREE." + (isColor ? "SRGBColorSpace" : "NoColorSpace") + ", [" +
           floatsText(map.scale) + "], [" + floatsText(map.offset) + "],\n    { " + settings.join(", ") + " })";
}

void writeMapProperties(QTextStream& out, const PerSlot<TextureMap>& maps, bool unlit, QStringList& leftOut)
{
    constexpr PerSlot<const char*> properties{
        {nullptr, "map", "specularMap", nullptr, "emissiveMap", "alphaMap", "normalMap", "bumpMap"}};
    for (const MapSlot slot : mapSlots) {
        if (!maps[slot].isSet() || (unlit && slot != MapSlot::Diffuse && slot != MapSlot::Opacity)) {
            continue;
        }
        if (properties[slot] != nullptr) {
            const bool isColor = slot == MapSlot::Diffuse || slot == MapSlot::Emissive;
            out << "  " << properties[slot] << ": " << loadText(maps[slot], isColor) << ",\n";
        }
        if (slot == MapSlot::Normal) {
            out << "  normalScale: new THREE.Vector2("
                << floatsText(glm::dvec2(1, maps[slot].flipGreen ? -1 : 1) * maps[slot].strength) << "),\n";
        } else if (slot == MapSlot::Bump) {
            out << "  bumpScale: " << floatText(maps[slot].strength) << ",\n";
            leftOut << tr("three.js scales a bump map by the pixel, and leaves it out beside a normal map.");
        }
    }
}

void writeAlphaProperties(QTextStream& out, const Stage& stage, const Material& material,
                          const PerSlot<TextureMap>& maps)
{
    const bool alphaVaries = material.vertexAlpha || maps[MapSlot::Opacity].isSet() ||
                             stage.images.value(maps[MapSlot::Diffuse].file).hasAlphaChannel();
    if (material.opacity < 1 || (alphaVaries && !material.alphaCutoff)) {
        out << "  opacity: " << floatText(material.opacity) << ",\n  transparent: true,\n";
    }
    if (material.alphaCutoff) {
        out << "  alphaTest: " << floatText(*material.alphaCutoff * material.opacity) << ",\n";
    }
}

void writeReflectionProperties(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane)
{
    constexpr std::array operations{"Add", "Add", "Mix", "Multiply"};
    const Environment& environment = stage.scene.environment;
    double reflectivity = material.reflectivity * (1 - material.reflectionFresnel / 2);
    reflectivity *= pane.reflection <= Reflection::Add ? environment.intensity : 1;
    reflectivity *= pane.reflection == Reflection::Specular ? brightestChannel(highlightColorOf(material)) : 1;
    out << "  envMap: environment,\n  envMapRotation: new THREE.Euler(0, "
        << floatText(glm::radians(environment.rotation)) << ", 0),\n  reflectivity: " << floatText(reflectivity)
        << ",\n  combine: THREE." << operations.at(static_cast<std::size_t>(pane.reflection)) << "Operation,\n";
}

/// Writes the expression that makes the material.
void writeThreeMaterial(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane,
                        QStringList& leftOut)
{
    const PerSlot<TextureMap> maps = shownMaps(stage, material);
    const bool hasVertexColors = material.diffuseSource != ColorSource::Material;
    out << "new THREE." << (material.unlit ? "MeshBasicMaterial" : "MeshPhongMaterial") << "({\n"
        << "  name: " << quotedText(nameForShaders(material.name)) << ",\n"
        << "  color: " << srgbText(hasVertexColors && !material.vertexColorMultiplies ? Color(1) : material.diffuse)
        << ",\n"
        << (hasVertexColors ? "  vertexColors: true,\n" : "");
    if (!material.unlit) {
        const double intensity = material.specularEnabled ? material.specularIntensity : 0;
        const double shininess = material.shininess * pane.shininessScale;
        out << "  specular: " << srgbText(material.specular)
            << (intensity == 1 ? QString() : ".multiplyScalar(" + floatText(intensity) + ')') << ",\n"
            << "  emissive: " << srgbText(material.emissive) << ",\n"
            << "  shininess: " << floatText(std::max(shininess, 0.0)) << ",\n";
        if (intensity != 1) {
            leftOut << tr("three.js has no intensity, so the specular colour takes it, and grazing highlights differ.");
        }
        if (shininess < 0 || material.specularSource != ColorSource::Material) {
            leftOut << tr("three.js has no negative shininess, and no specular colour from the vertices.");
        }
    }
    writeMapProperties(out, maps, material.unlit, leftOut);
    writeAlphaProperties(out, stage, material, maps);
    if (stage.showsReflectionOf(material)) {
        writeReflectionProperties(out, stage, material, pane);
    }
    out << (std::ranges::any_of(stage.shiningLights(), &Light::shadow) ? "  shadowSide: THREE.DoubleSide,\n" : "");
    Pane own = paneFor("threejs");
    own.reflection = pane.reflection == Reflection::Specular ? Reflection::Add : pane.reflection;
    leftOut << notesOnLacks(stage, material, own);
    out << "  side: THREE." << (pane.cull || !material.doubleSided ? "FrontSide" : "DoubleSide") << ",\n})";
}

void writeThreeMaterials(QTextStream& out, const Stage& stage, std::span<const Material> materials, const Pane& pane,
                         QStringList& leftOut)
{
    const auto hasMap = [&](const Material& material) {
        return std::ranges::any_of(shownMaps(stage, material).items, &TextureMap::isSet);
    };
    if (std::ranges::any_of(materials, hasMap)) {
        out << "\nfunction load(file, colorSpace, repeat, offset, settings) {\n"
               "  const texture = new THREE.TextureLoader().load(file);\n"
               "  texture.colorSpace = colorSpace;\n"
               "  texture.repeat.set(...repeat);\n  texture.offset.set(...offset);\n"
               "  return Object.assign(texture, settings);\n}\n";
    }
    if (std::ranges::any_of(materials, [&](const Material& material) { return stage.showsReflectionOf(material); })) {
        out << "\nconst environment = new THREE.TextureLoader().load(" << quotedText(environmentNameOf(stage, leftOut))
            << ");\nenvironment.mapping = THREE.EquirectangularReflectionMapping;\nenvironment.colorSpace = "
               "THREE.SRGBColorSpace;\n";
    }
    if (materials.size() == 1) {
        out << "\nexport const material = ";
        writeThreeMaterial(out, stage, materials.front(), pane, leftOut);
        out << ";\n";
        return;
    }
    out << "\nexport const materials = new Map();\n";
    for (const Material& material : materials) {
        out << "\nmaterials.set(" << quotedText(material.name) << ", ";
        writeThreeMaterial(out, stage, material, pane, leftOut);
        out << ");\n";
    }
    leftOut.removeDuplicates();
}

/// three.js divides by one power of the distance. Returns the highest that the light has.
int decayOf(const Light& light)
{
    if (light.type == LightType::Directional || (light.attenuation.y == 0 && light.attenuation.z == 0)) {
        return 0;
    }
    return light.attenuation.z > 0 ? 2 : 1;
}

void writeThreeLight(QTextStream& out, const Light& light, QStringList& leftOut)
{
    constexpr double smallestDivisor = 1e-6;
    const QString name = quotedText(light.name);
    const bool isDirectional = light.type == LightType::Directional;
    const int decay = decayOf(light);
    const glm::dvec3& terms = light.attenuation;
    const double distance = std::max(glm::length(light.position), smallestDivisor);
    // With several terms, the brightness is matched where the model is.
    const double divisor = divisorAtOrigin(light) / std::pow(distance, decay);
    const double intensity = isDirectional ? light.intensity : light.intensity / std::max(smallestDivisor, divisor);

    constexpr std::array classes{"DirectionalLight", "PointLight", "SpotLight"};
    out << (light.shadow ? "  castShadow(add(" : "  add(") << (light.space == LightSpace::Camera ? "camera" : "scene")
        << ", " << name << ", new THREE." << classes.at(static_cast<std::size_t>(light.type)) << '('
        << srgbText(light.color) << ", " << floatText(intensity) << " * Math.PI";
    if (!isDirectional) {
        out << ", " << floatText(light.range.value_or(0)) << ", ";
        if (light.type == LightType::Spot) {
            const double penumbra = light.innerAngle < light.outerAngle ? 1 - light.innerAngle / light.outerAngle : 0;
            out << floatText(glm::radians(light.outerAngle)) << ", " << floatText(penumbra) << ", ";
        }
        out << decay;
    }
    out << "),\n      [" << floatsText(isDirectional ? -light.direction : light.position) << "], ["
        << floatsText(light.direction) << (light.shadow ? "]));\n" : "]);\n");

    const bool fadesOtherwise = !isDirectional && (light.range || std::ranges::count(componentsOf(terms), 0.0) < 2);
    if (fadesOtherwise || light.type == LightType::Spot) {
        leftOut << tr("The light %1 fades differently with distance, or toward the edge of its cone.").arg(name);
    }
    if (light.specular.value_or(light.color) != light.color || (!isDirectional && light.ambient != Color(0))) {
        leftOut << tr("The light %1 has one colour, and its ambient part reaches everywhere.").arg(name);
    }
}

} // namespace

Code threeJsCode(const Stage& stage, const Material& material, const Pane& pane)
{
    return threeJsModule(stage, {&material, 1}, pane);
}

Code threeJsModule(const Stage& stage, std::span<const Material> materials, const Pane& pane)
{
    Pane nearest = paneFor("threejs");
    nearest.cull = pane.cull;
    const bool mirrors =
        std::ranges::any_of(materials, [&](const Material& material) { return stage.showsReflectionOf(material); });
    nearest.reflection = mirrors && pane.reflection == Reflection::Specular ? Reflection::Add : pane.reflection;
    nearest.shininessScale = pane.shininessScale;
    QStringList leftOut;
    noteOtherSwitches(pane, nearest, leftOut);

    QString body;
    QTextStream out(&body);
    out << "\nimport * as THREE from \"three\";\n\n"
           "const srgb = (r, g, b) => new THREE.Color().setRGB(r, g, b, THREE.SRGBColorSpace);\n";
    writeThreeMaterials(out, stage, materials, pane, leftOut);
    if (std::ranges::any_of(stage.shiningLights(), &Light::shadow)) {
        const Bounds bounds = stage.worldBounds();
        out << "\n// Shadows also need renderer.shadowMap.enabled, and castShadow and receiveShadow on each mesh.\n"
               "function castShadow(light) {\n  const reach = "
            << floatText(glm::length(bounds.centre()) + bounds.radius())
            << ";\n"
               "  const far = light.position.length() + reach;\n"
               "  light.castShadow = true;\n  light.shadow.mapSize.set(2048, 2048);\n  light.shadow.normalBias = reach "
               "/ 200;\n"
               "  Object.assign(light.shadow.camera, light.isDirectionalLight\n"
               "    ? { left: -reach, right: reach, bottom: -reach, top: reach, near: -far, far }\n"
               "    : { near: reach / 100, far });\n}\n";
    }
    out << "\nfunction add(parent, name, light, position, direction) {\n"
           "  light.name = name;\n  light.position.set(...position);\n  parent.add(light);\n"
           "  if (light.target) {\n    light.target.position.set(...direction).add(light.position);\n"
           "    parent.add(light.target);\n  }\n  return light;\n}\n\n"
           "// The camera must be in the scene if any light is fixed to it.\nexport function addLights(scene, camera) "
           "{\n";
    Color ambient = linearColorOf(stage.scene.ambient);
    for (const Light* light : stage.shiningLights()) {
        writeThreeLight(out, *light, leftOut);
        ambient += linearColorOf(light->ambient) * light->intensity;
    }
    out << "  scene.add(new THREE.AmbientLight(" << srgbText(displayColorOf(ambient)) << ", Math.PI));\n}\n";
    return withOpeningComment({tr("%1, for three.js r155 or later.").arg(subjectOf(materials)), placementNote(stage)},
                              leftOut, body);
}

} // namespace burnish
