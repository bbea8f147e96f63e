#include "core/base/text.h"
#include "core/formats/code/code.h"
#include "core/formats/code/code_text.h"

#include <QTextStream>

namespace burnish {
namespace {

QString color3Text(const Color& color)
{
    return "new BABYLON.Color3(" + floatsText(color) + ')';
}

QString vector3Text(const glm::dvec3& vector)
{
    return "new BABYLON.Vector3(" + floatsText(vector) + ')';
}

void writeBabylonEnvironment(QTextStream& out, const Stage& stage, QStringList& leftOut)
{
    out << "\nfunction loadEnvironment(scene) {\n  const texture = new BABYLON.Texture("
        << quotedText(environmentNameOf(stage, leftOut))
        << ", scene, true);\n"
           "  texture.coordinatesMode = BABYLON.Texture.EQUIRECTANGULAR_MODE;\n"
           "  texture.wrapV = BABYLON.Texture.CLAMP_ADDRESSMODE;\n  texture.anisotropicFilteringLevel = 1;\n"
           "  texture.getReflectionTextureMatrix = () => BABYLON.Matrix.RotationY("
        << floatText(-glm::radians(stage.scene.environment.rotation)) << ");\n  return texture;\n}\n";
}

void writeBabylonMaterial(QTextStream& out, const QString& function, const Stage& stage, const Material& material,
                          const Pane& pane)
{
    const auto set = [&](const char* property, const QString& value) {
        out << "  material." << property << " = " << value << ";\n";
    };
    out << '\n'
        << function << "(scene) {\n"
        << "  const material = new BABYLON.StandardMaterial(" << quotedText(material.name) << ", scene);\n";
    set("ambientColor", color3Text(material.ambient));
    set("diffuseColor", color3Text(material.diffuse));
    set("specularColor", color3Text(highlightColorOf(material)));
    set("emissiveColor", color3Text(material.emissive));
    set("specularPower", floatText(material.shininess * pane.shininessScale));
    set("alpha", floatText(material.opacity));
    set("maxSimultaneousLights", QString::number(std::max<std::size_t>(stage.shiningLights().size(), 4)));
    if (!pane.cull && material.doubleSided) {
        set("backFaceCulling", "false");
        set("twoSidedLighting", "true");
    }
    if (const TextureMap map = shownMaps(stage, material)[MapSlot::Diffuse]; map.isSet()) {
        set("diffuseTexture", "new BABYLON.Texture(" + quotedText(imageNameOf(map)) + ", scene)");
        set("diffuseTexture.uScale", floatText(map.scale.x));
        set("diffuseTexture.vScale", floatText(map.scale.y));
        set("diffuseTexture.uOffset", floatText(map.offset.x));
        set("diffuseTexture.vOffset", floatText(map.offset.y));
    }
    if (stage.showsReflectionOf(material)) {
        const double tint = pane.reflection == Reflection::Specular ? brightestChannel(highlightColorOf(material)) : 1;
        set("reflectionTexture", "loadEnvironment(scene)");
        set("reflectionTexture.level", floatText(material.reflectivity * stage.scene.environment.intensity * tint));
        if (material.reflectionFresnel > 0) {
            set("reflectionFresnelParameters",
                "new BABYLON.FresnelParameters({\n    power: " + floatText(material.reflectionFresnelPower) +
                    ", rightColor: " + color3Text(Color(1 - material.reflectionFresnel)) + " })");
        }
    }
    if (material.specularOverAlpha) {
        set("useSpecularOverAlpha", "material.useReflectionOverAlpha = true");
    }
    out << "  return material;\n}\n";
}

void writeBabylonMaterials(QTextStream& out, const Stage& stage, std::span<const Material> materials, const Pane& pane)
{
    if (materials.size() == 1) {
        writeBabylonMaterial(out, "export function createMaterial", stage, materials.front(), pane);
        return;
    }
    QString entries;
    for (int number = 1; const Material& material : materials) {
        const QString function = "createMaterial" + QString::number(number++);
        writeBabylonMaterial(out, "function " + function, stage, material, pane);
        entries += "    [" + quotedText(material.name) + ", " + function + "(scene)],\n";
    }
    out << "\nexport function createMaterials(scene) {\n  return new Map([\n" << entries << "  ]);\n}\n";
}

void writeBabylonLight(QTextStream& out, const Light& light)
{
    const QString name = quotedText(light.name);
    const bool isDirectional = light.type == LightType::Directional;
    out << "\n  light = new BABYLON.";
    if (isDirectional) {
        out << "DirectionalLight(" << name << ", " << vector3Text(light.direction);
    } else if (light.type == LightType::Point) {
        out << "PointLight(" << name << ", " << vector3Text(light.position);
    } else {
        out << "SpotLight(" << name << ", " << vector3Text(light.position) << ",\n    " << vector3Text(light.direction)
            << ", " << floatText(2 * glm::radians(light.outerAngle)) << ", " << floatText(light.exponent);
    }
    out << ", scene);\n  light.diffuse = " << color3Text(light.color)
        << ";\n  light.specular = " << color3Text(light.specular.value_or(light.color))
        << ";\n  light.intensity = " << floatText(light.intensity / (isDirectional ? 1 : divisorAtOrigin(light)))
        << ";\n";
    if (light.range && !isDirectional) {
        out << "  light.range = " << floatText(*light.range) << ";\n";
    }
    out << (light.space == LightSpace::Camera ? "  light.parent = camera;\n" : "");
    out << (light.shadow ? "  castShadow(light, scene);\n" : "");
}

} // namespace

Code babylonCode(const Stage& stage, const Material& material, const Pane& pane)
{
    return babylonModule(stage, {&material, 1}, pane);
}

Code babylonModule(const Stage& stage, std::span<const Material> materials, const Pane& pane)
{
    QString body;
    QTextStream out(&body);
    out << "\nimport * as BABYLON from \"@babylonjs/core\";\n";
    QStringList notes;
    if (std::ranges::any_of(materials, [&](const Material& material) { return stage.showsReflectionOf(material); })) {
        writeBabylonEnvironment(out, stage, notes);
    }
    writeBabylonMaterials(out, stage, materials, pane);
    if (std::ranges::any_of(stage.shiningLights(), &Light::shadow)) {
        out << "\n// The meshes that are in the scene by then cast and take shadows.\nfunction castShadow(light, "
               "scene) {\n"
               "  const generator = new BABYLON.ShadowGenerator(2048, light);\n"
               "  generator.normalBias = "
            << floatText(stage.worldBounds().radius() / 200)
            << ";\n"
               "  generator.transparencyShadow = light.autoCalcShadowZBounds = true;\n"
               "  for (const mesh of scene.meshes) {\n    generator.addShadowCaster(mesh);\n    mesh.receiveShadows = "
               "true;\n  }\n}\n";
    }
    out << "\nexport function addLights(scene, camera) {\n  scene.ambientColor = " << color3Text(stage.scene.ambient)
        << ";\n  let light;\n";
    for (const Light* light : stage.shiningLights()) {
        writeBabylonLight(out, *light);
    }
    out << "}\n";

    Pane culling = pane;
    culling.cull = true; // The code can follow the pane in this.
    for (const Material& material : materials) {
        notes << notesForRenderer("babylon", stage, material, culling);
    }
    notes.removeDuplicates();
    return withOpeningComment({tr("%1, for Babylon.js.").arg(subjectOf(materials)),
                               tr("Set scene.useRightHandedSystem = true."), placementNote(stage)},
                              notes, body);
}

} // namespace burnish
