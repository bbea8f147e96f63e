#include "core/formats/assimp/assimp_materials.h"

#include "core/assets/files.h"
#include "core/formats/assimp/gltf_material.h"
#include "core/lighting/pbr.h"

#include <assimp/scene.h>

#include <cmath>

namespace burnish {
namespace {

constexpr int floatDigits = 6;

void readMaps(const MaterialSource& source, Material& material)
{
    PerSlot<TextureMap>& maps = material.maps;
    maps[MapSlot::Ambient] = source.map({aiTextureType_AMBIENT});
    maps[MapSlot::Diffuse] = source.map({aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR});
    maps[MapSlot::Specular] = source.map({aiTextureType_SPECULAR});
    maps[MapSlot::Shininess] = source.map({aiTextureType_SHININESS});
    maps[MapSlot::Emissive] = source.map({aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR});
    maps[MapSlot::Opacity] = source.map({aiTextureType_OPACITY});
    maps[MapSlot::Normal] = source.map({aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA});
    maps[MapSlot::Bump] = source.map({aiTextureType_HEIGHT});
    if (maps[MapSlot::Bump].isSet()) {
        maps[MapSlot::Bump].strength = source.number(AI_MATKEY_BUMPSCALING).value_or(1);
    }
}

/// The values as Assimp reports them.
Material plainMaterial(const MaterialSource& source)
{
    Material material{.name = source.name()};
    readMaps(source, material);
    const bool hasDiffuseMap = material.maps[MapSlot::Diffuse].isSet();
    material.ambient = source.color(AI_MATKEY_COLOR_AMBIENT).value_or(material.ambient);
    material.diffuse = source.color(AI_MATKEY_COLOR_DIFFUSE).value_or(hasDiffuseMap ? Color(1) : material.diffuse);
    material.specular = source.color(AI_MATKEY_COLOR_SPECULAR).value_or(Color(0));
    material.emissive = source.color(AI_MATKEY_COLOR_EMISSIVE).value_or(material.emissive);
    material.shininess = source.number(AI_MATKEY_SHININESS).value_or(material.shininess);
    material.specularIntensity = std::max(0.0, source.number(AI_MATKEY_SHININESS_STRENGTH).value_or(1));
    material.opacity = source.number(AI_MATKEY_OPACITY).value_or(1);
    if (hasDiffuseMap && material.diffuse == Color(0)) {
        material.diffuse = Color(1);
        source.note(ReportLine::Guessed, tr("A black diffuse colour would hide the diffuse map, so white is used."));
    }
    return material;
}

void correctFbx(const MaterialSource& source, Material& material)
{
    if (!source.number(AI_MATKEY_OPACITY)) {
        material.opacity = roundToDigits(1 - source.number(AI_MATKEY_TRANSPARENCYFACTOR).value_or(0), floatDigits);
    }
    // A texture takes the place of the colour that it is connected to, which is then often left black.
    for (const auto& [slot, color] :
         {std::pair(MapSlot::Specular, &material.specular), std::pair(MapSlot::Ambient, &material.ambient)}) {
        *color = material.maps[slot].isSet() && *color == Color(0) ? Color(1) : *color;
    }
}

void correctCollada(const MaterialSource& source, Material& material)
{
    const std::optional<int> shading = source.integer(AI_MATKEY_SHADING_MODEL);
    if (shading == aiShadingMode_Gouraud || shading == aiShadingMode_NoShading) {
        material.specular = Color(0); // Lambert and constant materials have none.
        material.shininess = Material().shininess;
    }
    if (shading == aiShadingMode_NoShading) {
        material.unlit = true;
        material.diffuse = std::exchange(material.emissive, Color(0));
        material.maps[MapSlot::Diffuse] = std::exchange(material.maps[MapSlot::Emissive], {});
    }
    if (material.opacity <= 0) {
        material.opacity = 1;
        source.note(ReportLine::Guessed, tr("Its transparency would make it invisible. Some exporters write that for "
                                            "opaque, so it is taken as that."));
    }
}

void correct3ds(const MaterialSource& source, const SourceFacts& facts, Material& material)
{
    // 3ds Max doubles the exponent with each 10% of glossiness.
    const double percent = std::min(100.0, source.number(AI_MATKEY_SHININESS).value_or(0));
    material.shininess = percent > 0 ? roundToDigits(std::exp2(percent / 10), floatDigits - 1) : 0;
    material.specularIntensity = roundToDigits(material.specularIntensity, floatDigits - 1);
    material.opacity = roundToDigits(material.opacity, floatDigits - 1);
    material.ambient = glm::max(material.ambient - facts.sceneAmbient, 0.0);
    for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
        *color = glm::round(*color * 1e6) / 1e6; // They were bytes.
    }
}

void correctPly(const MaterialSource& source, double opacity, Material& material)
{
    constexpr double assimpsFactor = 15;
    material.shininess = roundToDigits(
        source.number(AI_MATKEY_SHININESS).value_or(assimpsFactor * Material().shininess) / assimpsFactor, floatDigits);
    material.opacity = roundToDigits(opacity, floatDigits);
}

Material phongMaterial(const MaterialSource& source, const SourceFacts& facts, unsigned index)
{
    const Color reflectance =
        facts.reflectances.value(QString::fromUtf8(source.text(AI_MATKEY_NAME)), Color(dielectricReflectance));
    Material material = facts.importer == Importer::Gltf ? materialOfGltf(source, reflectance) : plainMaterial(source);
    if (facts.importer == Importer::Fbx) {
        correctFbx(source, material);
    } else if (facts.importer == Importer::Collada) {
        correctCollada(source, material);
    } else if (facts.importer == Importer::ThreeDs) {
        correct3ds(source, facts, material);
    } else if (facts.importer == Importer::Ply && index < facts.opacities.size()) {
        correctPly(source, facts.opacities[index], material);
    }
    material.opacity = std::clamp(material.opacity, 0.0, 1.0);
    material.specularEnabled = material.shininess != 0;
    return material;
}

} // namespace

AssimpMaterials::AssimpMaterials(const aiScene& scene, const SourceFacts& facts, Imported& imported)
    : m_scene(scene), m_facts(facts), m_imported(imported), m_resolver(folderOf(imported.path))
{
}

AssimpMaterials::Usage AssimpMaterials::use(const aiMesh& mesh)
{
    if (!m_usages.contains(mesh.mMaterialIndex)) {
        m_usages[mesh.mMaterialIndex] = convert(mesh.mMaterialIndex, mesh.HasVertexColors(0));
    }
    return m_usages[mesh.mMaterialIndex];
}

void AssimpMaterials::addUnused()
{
    const std::size_t reportedLines = m_imported.report.size();
    for (unsigned index = 0; index < m_scene.mNumMaterials && m_imported.hasRoomForMaterial(); ++index) {
        const QByteArray name = m_scene.mMaterials[index]->GetName().C_Str();
        if (!m_usages.contains(index) && !name.isEmpty() && !isInvented(index, name)) {
            m_imported.materials[convert(index, false).material].origin.isUsed = false;
        }
    }
    m_imported.report.resize(reportedLines);
}

AssimpMaterials::Usage AssimpMaterials::adopt(const ExactMaterial& exact)
{
    Material material = exact.material;
    material.name = m_imported.claimName(material.name);
    for (const TextureMap& map : material.maps.items) {
        if (map.isSet()) {
            m_imported.model.embeddedImages[map.file] = m_facts.exactImages[map.file];
        }
    }
    const MaterialOrigin origin{.isFullyRough = material.shininess == 0 &&
                                                m_facts.reflectances.value(exact.material.name, Color(0)) != Color(0)};
    return {m_imported.add(std::move(material), allExplicit, origin), 0, exact.colorSets};
}

bool AssimpMaterials::isInvented(unsigned index, const QByteArray& name) const
{
    switch (m_facts.importer) {
    case Importer::Bare:
        return true;
    case Importer::Ply:
        return m_facts.opacities.empty();
    case Importer::Gltf:
        return index + 1 == m_scene.mNumMaterials && name.isEmpty();
    default:
        return name == AI_DEFAULT_MATERIAL_NAME || name == "%%%DEFAULT";
    }
}

AssimpMaterials::Usage AssimpMaterials::convert(unsigned index, bool hasVertexColors)
{
    if (index >= m_scene.mNumMaterials) {
        return {m_imported.defaultMaterial()};
    }
    const aiMaterial& own = *m_scene.mMaterials[index];
    const QByteArray name = own.GetName().C_Str();
    if (const auto exact = m_facts.exactMaterials.find(QString::fromUtf8(name));
        exact != m_facts.exactMaterials.end()) {
        return adopt(*exact);
    }
    if (isInvented(index, name)) {
        // A PLY file can name an image without having a material.
        const std::uint32_t slot = m_imported.defaultMaterial();
        Material& material = m_imported.materials[slot].values;
        if (TextureMap map =
                MaterialSource(m_scene, own, material.name, m_resolver, m_imported).map({aiTextureType_DIFFUSE});
            map.isSet()) {
            material.maps[MapSlot::Diffuse] = std::move(map);
            material.diffuse = Color(1);
        }
        return {slot};
    }

    const MaterialSource source(m_scene, own, m_imported.claimName(decodeText(name, m_resolver.codePage())), m_resolver,
                                m_imported);
    Material material = phongMaterial(source, m_facts, index);
    if (m_facts.importer == Importer::Gltf && hasVertexColors) {
        if (material.diffuse == Color(1)) {
            material.diffuseSource = ColorSource::Color1;
        } else {
            source.note(
                ReportLine::LeftOut,
                tr("Its colour multiplies vertex colours. Only one of the two can be shown: see \"Diffuse from\"."));
        }
    }
    const MaterialOrigin origin{.isFullyRough = m_facts.importer == Importer::Gltf && material.shininess == 0};
    return {m_imported.add(std::move(material), {}, origin),
            static_cast<unsigned>(source.integer(AI_MATKEY_UVWSRC_DIFFUSE(0)).value_or(0))};
}

} // namespace burnish
