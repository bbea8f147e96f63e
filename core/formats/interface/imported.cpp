#include "core/formats/interface/imported.h"

#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/mesh/normals.h"

namespace burnish {

QString Imported::claimName(const QString& name)
{
    return m_names.claim(name.isEmpty() ? QString("material") : name);
}

std::uint32_t Imported::add(Material material, ExplicitValues explicitValues, MaterialOrigin origin)
{
    if (!hasRoomForMaterial()) {
        throw PastLimit(
            path, tr("There are more than %1 materials, which is the limit.").arg(formatCount(limits::materials)));
    }
    materials.push_back({std::move(material), explicitValues, std::move(origin)});
    return static_cast<std::uint32_t>(materials.size() - 1);
}

bool Imported::hasRoomForMaterial() const
{
    return materials.size() < limits::materials;
}

std::vector<Material> Imported::materialValues() const
{
    std::vector<Material> values(materials.size());
    std::ranges::transform(materials, values.begin(), &ImportedMaterial::values);
    return values;
}

std::uint32_t Imported::defaultMaterial()
{
    if (!m_default) {
        m_default = add({.name = claimName(Material().name)});
    }
    return *m_default;
}

void Imported::checkSize(std::size_t triangles, std::size_t vertices) const
{
    if (triangles > limits::triangles || vertices > limits::vertices) {
        throw PastLimit(path, tr("The model is past the limit of %1 triangles and %2 vertices.")
                                  .arg(formatCount(limits::triangles), formatCount(limits::vertices)));
    }
}

void Imported::finishMesh(const Progress& progress)
{
    Mesh& mesh = model.mesh;
    if (mesh.indices.empty()) {
        const auto leftOut = std::ranges::find(report, ReportLine::LeftOut, &ReportLine::kind);
        throw Error(path,
                    tr("The file has no faces to show.") + (leftOut == report.end() ? QString() : ' ' + leftOut->text));
    }
    mesh.layout.partNames = std::exchange(partNames, {}).names();
    std::vector<bool> isSingleSided;
    isSingleSided.reserve(materials.size());
    for (const ImportedMaterial& material : materials) {
        isSingleSided.push_back(!material.values.doubleSided);
    }
    Tally{matchWindingToNormals(mesh, isSingleSided)}.reportTo(
        report, ReportLine::Repaired, path, tr("Triangles that faced away from their normals, and were turned: %1."));
    progress.checkpoint();
    if (std::ranges::find(mesh.normals, glm::vec3(0)) != mesh.normals.end()) {
        note(ReportLine::Loaded, {},
             smoothingGroups.empty() ? tr("Lacking normals were worked out, smooth up to a crease of 60°.")
                                     : tr("Lacking normals were worked out by smoothing group."));
        completeNormals(mesh, std::exchange(smoothingGroups, {}));
    }
    progress.checkpoint();
    groupByMaterial(mesh);
    colorDefaultMaterial();
}

void Imported::colorDefaultMaterial()
{
    Mesh& mesh = model.mesh;
    std::vector<glm::vec4>& colors = mesh.colors[0];
    const auto isColored = [&](std::size_t vertex) {
        return mesh.materials[vertex] == m_default && colors[vertex].a > 0;
    };
    bool anyColored = false;
    for (std::size_t vertex = 0; vertex < colors.size() && !anyColored; ++vertex) {
        anyColored = isColored(vertex);
    }
    if (!anyColored || !m_default) {
        return;
    }
    materials[*m_default].values.diffuseSource = ColorSource::Color1;
    for (std::size_t vertex = 0; vertex < colors.size(); ++vertex) {
        if (mesh.materials[vertex] == m_default && !isColored(vertex)) {
            colors[vertex] = glm::vec4(1);
        }
    }
}

void Imported::finishMaterials(const Progress& progress)
{
    loadMaps(true, progress);
    const bool allInvisible = std::ranges::all_of(materials, [](const ImportedMaterial& material) {
        return !material.origin.isUsed || material.values.opacity == 0;
    });
    for (auto& [material, explicitValues, origin, guessedKeys] : materials) {
        if (allInvisible && origin.isUsed && !explicitValues.opacity) {
            material.opacity = 1;
            guessedKeys << "opacity";
            note(ReportLine::Guessed, material.name, tr("The whole model would be invisible, so it is shown opaque."));
        }
    }
}

void Imported::loadUnusedMaps(const Progress& progress)
{
    loadMaps(false, progress);
}

void Imported::loadMaps(bool ofUsed, const Progress& progress)
{
    std::vector<Material> wanted;
    for (const ImportedMaterial& material : materials) {
        if (material.origin.isUsed == ofUsed) {
            wanted.push_back(material.values);
        }
    }
    loadMapImages(wanted, model, images, report, progress);
    for (ImportedMaterial& material : materials) {
        if (material.origin.isUsed == ofUsed) {
            applyImageRules(material.values, material.explicitValues);
        }
    }
}

void Imported::applyImageRules(Material& material, ExplicitValues explicitValues)
{
    PerSlot<TextureMap>& maps = material.maps;
    if (const QImage bump = images.value(maps[MapSlot::Bump].file).preview();
        !explicitValues.bumpMap && !bump.isNull() && !looksGrey(bump)) {
        const bool slotIsFree = !maps[MapSlot::Normal].isSet();
        note(ReportLine::Loaded, material.name,
             slotIsFree ? tr("The material's bump image is not grey, so it is a normal map.")
                        : tr("The material's bump image is a second normal map, and is not used."));
        const TextureMap normal = std::exchange(maps[MapSlot::Bump], {});
        maps[MapSlot::Normal] = slotIsFree ? normal : maps[MapSlot::Normal];
    }
    // The author meant the alpha channel. Since that is opaque, the colours would be read as opacity instead.
    if (!explicitValues.opacityMap && maps[MapSlot::Opacity].file == maps[MapSlot::Diffuse].file &&
        hadOpaqueAlpha(images.value(maps[MapSlot::Opacity].file).preview())) {
        note(ReportLine::Loaded, material.name,
             tr("The opacity map is the diffuse image, whose alpha is all opaque, and is not used."));
        maps[MapSlot::Opacity] = {};
    }
}

glm::dvec3 originNear(const glm::dvec3& position)
{
    constexpr double farOff = 4096; // From here on, a float's steps are a two-thousandth of the unit or more.
    const double distance = glm::length(position);
    return distance > farOff && distance < 1e15 ? glm::round(position) : glm::dvec3(0);
}

glm::dvec3 originFor(const Bounds& bounds)
{
    constexpr double nearEnough = 4;
    return glm::length(bounds.centre()) > nearEnough * bounds.radius() ? bounds.centre() : glm::dvec3(0);
}

} // namespace burnish
