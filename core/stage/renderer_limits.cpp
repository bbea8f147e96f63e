#include "core/stage/renderer_limits.h"

#include "core/base/text.h"

namespace burnish {
namespace {

/// A thing that a scene may use, and the conventions whose renderers lack it.
template <class Owner>
struct Lack {
    QString phrase;
    QStringList conventions;
    std::function<bool(const Owner&)> isUsedBy;
};

const QStringList simpleRenderers{"vtk", "babylon", "mujoco", "qt3d", "rviz"};

std::function<bool(const Material&)> usesMap(MapSlot slot)
{
    return [slot](const Material& material) { return material.maps[slot].isSet(); };
}

const TextureMap& diffuseMapOf(const Material& material)
{
    return material.maps[MapSlot::Diffuse];
}

bool isMultipleOf(const Color& color, const Color& other)
{
    const double factor = glm::dot(color, other) / std::max(glm::dot(other, other), 1e-30);
    return glm::distance(color, factor * other) < 1e-3;
}

const std::vector<Lack<Material>>& materialLacks()
{
    using M = Material;

    static const std::vector<Lack<M>> lacks{
        {tr("an unlit material"), simpleRenderers, &M::unlit},
        {tr("vertex colours"), simpleRenderers,
         [](const M& m) {
             return m.diffuseSource != ColorSource::Material || m.specularSource != ColorSource::Material;
         }},
        {tr("an ambient map"), simpleRenderers, usesMap(MapSlot::Ambient)},
        {tr("a shininess map"), simpleRenderers, usesMap(MapSlot::Shininess)},
        {tr("a specular map as Burnish reads it"), simpleRenderers, usesMap(MapSlot::Specular)},
        {tr("an opacity map as Burnish reads it"), simpleRenderers, usesMap(MapSlot::Opacity)},
        {tr("an emissive map"), simpleRenderers, usesMap(MapSlot::Emissive)},
        {tr("a normal map"), simpleRenderers, usesMap(MapSlot::Normal)},
        {tr("a bump map"), simpleRenderers, usesMap(MapSlot::Bump)},
        {tr("a map that does not repeat"), simpleRenderers,
         [](const M& m) { return diffuseMapOf(m).wraps() != TextureMap().wraps(); }},
        {tr("a map's scale"), {"rviz"}, [](const M& m) { return diffuseMapOf(m).scale != glm::dvec2(1); }},
        {tr("a map's offset"), {"qt3d", "rviz"}, [](const M& m) { return diffuseMapOf(m).offset != glm::dvec2(0); }},
        {tr("a map's offset, other than 1 less the scale in v"),
         {"mujoco"},
         [](const M& m) {
             const glm::dvec2 gap = diffuseMapOf(m).offset - glm::dvec2(0, 1 - diffuseMapOf(m).scale.y);
             return glm::distance(gap, glm::round(gap)) > 1e-6;
         }},
        {tr("different scales in u and v"),
         {"qt3d"},
         [](const M& m) { return diffuseMapOf(m).scale.x != diffuseMapOf(m).scale.y; }},
        {tr("highlights that opacity does not fade"),
         {"opengl", "direct3d", "threejs", "vtk"},
         [](const M& m) { return m.specularOverAlpha && m.opacity < 1; }},
        {tr("opacity"), {"mujoco", "qt3d", "rviz"}, [](const M& m) { return m.opacity < 1; }},
        {tr("an emissive colour"), {"qt3d"}, [](const M& m) { return m.emissive != Color(0); }},
        {tr("an emissive colour of another hue than the diffuse"),
         {"mujoco"},
         [](const M& m) { return !isMultipleOf(m.emissive, m.diffuse); }},
        {tr("a coloured highlight"),
         {"mujoco"},
         [](const M& m) { return hasHighlight(m) && !isMultipleOf(m.specular, Color(1)); }},
        {tr("a shininess of 0 or less"), {"mujoco"}, [](const M& m) { return hasHighlight(m) && m.shininess <= 0; }},
        {tr("a shininess of exactly 0 as Burnish draws it"),
         {"opengl"},
         [](const M& m) { return hasHighlight(m) && m.shininess == 0; }},
    };
    return lacks;
}

/// For the materials that mirror an environment.
const std::vector<Lack<Material>>& reflectionLacks()
{
    using M = Material;
    static const std::vector<Lack<M>> lacks{
        {tr("reflections"),
         {"opengl", "direct3d", "vtk", "mujoco", "qt3d", "rviz"},
         [](const M& /*m*/) { return true; }},
        {tr("a blurred reflection"), {"threejs", "babylon"}, [](const M& m) { return m.reflectionBlur > 0; }},
        {tr("a reflection that grows toward the rim"), {"threejs"}, [](const M& m) { return m.reflectionFresnel > 0; }},
    };
    return lacks;
}

const std::vector<Lack<Light>>& lightLacks()
{
    using L = Light;
    constexpr auto isSpot = [](const L& light) { return light.type == LightType::Spot; };
    constexpr auto isPlaced = [](const L& light) { return light.type != LightType::Directional; };
    static const std::vector<Lack<L>> lacks{
        {tr("a light's own specular colour"),
         {"vtk", "qt3d"},
         [](const L& l) { return l.specular.value_or(l.color) != l.color; }},
        {tr("shadows"), {"vtk", "qt3d"}, &L::shadow},
        {tr("a light's ambient colour"), {"babylon"}, [](const L& l) { return l.ambient != Color(0); }},
        {tr("linear or quadratic attenuation"),
         {"babylon"},
         [=](const L& l) { return isPlaced(l) && (l.attenuation.y != 0 || l.attenuation.z != 0); }},
        {tr("attenuation terms that are all 0"),
         {"qt3d"},
         [=](const L& l) { return isPlaced(l) && l.attenuation == glm::dvec3(0); }},
        {tr("a light's range"), {"vtk", "mujoco", "qt3d"}, [=](const L& l) { return isPlaced(l) && l.range; }},
        {tr("a soft spot edge"), simpleRenderers, [=](const L& l) { return isSpot(l) && l.innerAngle < l.outerAngle; }},
        {tr("a spot's angle of 90°"), {"vtk"}, [=](const L& l) { return isSpot(l) && l.outerAngle >= 90; }},
        {tr("a spot's exponent above 128"),
         {"vtk", "mujoco"},
         [=](const L& l) { return isSpot(l) && l.exponent > 128; }},
        {tr("a spot's exponent"), {"qt3d"}, [=](const L& l) { return isSpot(l) && l.exponent != 0; }},
    };
    return lacks;
}

const std::vector<Lack<std::size_t>>& lightCountLacks()
{
    static const std::vector<Lack<std::size_t>> lacks{
        {tr("a scene without lights"), {"vtk", "qt3d"}, [](std::size_t count) { return count == 0; }},
        {tr("more than 4 lights, by default"), {"babylon"}, [](std::size_t count) { return count > 4; }},
        {tr("more than 7 lights"), {"mujoco"}, [](std::size_t count) { return count > 7; }},
        {tr("more than 8 lights"), {"qt3d"}, [](std::size_t count) { return count > 8; }},
    };
    return lacks;
}

template <class Owner>
QStringList phrasesOf(const std::vector<Lack<Owner>>& lacks, const Pane& pane, const std::vector<const Owner*>& users)
{
    QStringList phrases;
    for (const Lack<Owner>& lack : lacks) {
        if (lack.conventions.contains(pane.convention) &&
            std::ranges::any_of(users, [&](const Owner* user) { return lack.isUsedBy(*user); })) {
            phrases << lack.phrase;
        }
    }
    return phrases;
}

QStringList phrasesForMaterials(const Stage& stage, const Pane& pane, std::vector<const Material*> materials)
{
    QStringList phrases = phrasesOf(materialLacks(), pane, materials);
    std::erase_if(materials, [&](const Material* material) { return !stage.showsReflectionOf(*material); });
    phrases << phrasesOf(reflectionLacks(), pane, materials);
    if (!materials.empty() && pane.convention == "threejs" && pane.reflection != Reflection::Add &&
        stage.scene.environment.intensity != 1) {
        phrases << tr("an environment's brightness");
    }
    return phrases;
}

} // namespace

QStringList lackedByRenderer(const Stage& stage, const Pane& pane)
{
    if (!conventionOf(pane).isRenderer || pane.shader.isSet()) {
        return {};
    }
    const Stage seen = stage.seenIn(pane);
    std::vector<const Material*> assigned;
    for (std::size_t range = 0; range < seen.model->mesh.materialRanges.size(); ++range) {
        if (seen.model->mesh.materialRanges[range].count > 0) {
            assigned.push_back(&seen.assignedMaterial(range));
        }
    }
    const std::vector<const Light*> lights = seen.shiningLights(pane);
    const std::size_t lightCount = lights.size();
    return phrasesForMaterials(seen, pane, assigned) + phrasesOf(lightLacks(), pane, lights) +
           phrasesOf(lightCountLacks(), pane, {&lightCount});
}

QStringList lackedByRenderer(const Stage& stage, const Pane& pane, const Material& material)
{
    return phrasesForMaterials(stage, pane, {&material}) + phrasesOf(lightLacks(), pane, stage.shiningLights(pane));
}

} // namespace burnish
