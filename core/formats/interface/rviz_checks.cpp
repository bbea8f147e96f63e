#include "core/formats/interface/rviz_checks.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"

namespace burnish {
namespace {

void checkMaps(const EditableStage& stage, const Material& material, std::vector<Finding>& findings)
{
    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    for (const MapSlot slot : mapSlots) {
        if (slot == MapSlot::Diffuse || !material.maps[slot].isSet()) {
            continue;
        }
        const QString label = describe(slot).label.toLower();
        const bool isRelief = slot == MapSlot::Bump || slot == MapSlot::Normal;
        if (diffuse.isSet() && (isRelief || slot == MapSlot::Ambient || slot == MapSlot::Specular)) {
            findings.push_back({.id = "map-misread",
                                .text = tr("RViz does not read the %1 map. It applies the diffuse map once more in its "
                                           "place, which darkens the surface.")
                                            .arg(label),
                                .severity = Severity::Error});
        } else if (isRelief) {
            findings.push_back(
                {.id = "map-misread",
                 .text = tr("RViz multiplies the colour by a yellow stand-in picture, since there is a %1 "
                            "map and no diffuse one.")
                             .arg(label),
                 .severity = Severity::Error});
        } else {
            findings.push_back({.id = "map-ignored", .text = tr("RViz ignores the %1 map.").arg(label)});
        }
    }
    if (!diffuse.isSet()) {
        return;
    }
    if (stage.images.value(diffuse.file).isNull()) {
        findings.push_back(
            {.id = "image-lost",
             .text = tr("RViz multiplies the colour by a yellow stand-in for the missing diffuse image."),
             .severity = Severity::Error});
    } else if (diffuse.offset != glm::dvec2(0) || diffuse.scale != glm::dvec2(1) ||
               diffuse.wraps() != TextureMap().wraps()) {
        findings.push_back({.id = "map-misread", .text = tr("RViz does not move, scale or clamp the diffuse map.")});
    }
    if (material.emissive != Color(0)) {
        findings.push_back(
            {.id = "emission-misread", .text = tr("RViz multiplies the emissive colour by the diffuse map.")});
    }
}

void checkValues(const EditableStage& stage, const Material& material, std::vector<Finding>& findings)
{
    if (material.opacity < 1 || stage.images.value(material.maps[MapSlot::Diffuse].file).hasAlphaChannel()) {
        findings.push_back({.id = "opacity-misread",
                            .text = tr("RViz ignores opacity and the alpha of images, so the surface is solid."),
                            .severity = Severity::Error});
    }
    if (material.unlit) {
        findings.push_back({.id = "illum-ignored", .text = tr("RViz lights this unlit material.")});
    }
    if (material.diffuseSource != ColorSource::Material &&
        !stage.model->mesh.colors.at(colorSetOf(material.diffuseSource)).empty()) {
        findings.push_back({.id = "vertex-colors-ignored", .text = tr("RViz ignores the vertex colours.")});
    }
}

} // namespace

QStringList rvizCheckIds()
{
    return {"map-misread",     "map-ignored",   "image-lost",           "emission-misread",
            "opacity-misread", "illum-ignored", "vertex-colors-ignored"};
}

std::vector<Finding> checkMaterialsForRviz(const EditableStage& stage)
{
    std::vector<Finding> findings;
    for (const std::size_t index : assignedMaterials(stage)) {
        const std::size_t first = findings.size();
        checkValues(stage, stage.materials[index], findings);
        checkMaps(stage, stage.materials[index], findings);
        for (Finding& finding : std::span(findings).subspan(first)) {
            finding.material = stage.materials.idOf(index);
        }
    }
    return findings;
}

} // namespace burnish
