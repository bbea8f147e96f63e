#include "core/formats/assimp/assimp_materials.h"

#include "core/assets/files.h"
#include "core/formats/assimp/material_source.h"

#include <assimp/scene.h>

#include <cmath>

namespace burnish {
namespace {

constexpr int floatDigits = 6;

/// The types of texture that can fill each slot, the best first.
const PerSlot<std::vector<aiTextureType>> textureTypes{{{{aiTextureType_AMBIENT},
                                                         {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR},
                                                         {aiTextureType_SPECULAR},
                                                         {aiTextureType_SHININESS},
                                                         {aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR},
                                                         {aiTextureType_OPACITY},
                                                         {aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA},
                                                         {aiTextureType_HEIGHT}}}};

void reportOtherMaps(const MaterialSource& source)
{
    for (const auto& [type, name] : {std::pair(aiTextureType_DISPLACEMENT, tr("displacement")),
                                     {aiTextureType_LIGHTMAP, tr("light")},
                                     {aiTextureType_REFLECTION, tr("reflection")},
                                     {aiTextureType_METALNESS, tr("metalness")},
                                     {aiTextureType_DIFFUSE_ROUGHNESS, tr("roughness")},
                                     {aiTextureType_AMBIENT_OCCLUSION, tr("occlusion")}}) {
        if (!source.text(AI_MATKEY_TEXTURE(type, 0)).isEmpty()) {
            source.note(ReportLine::LeftOut, tr("The material's %1 map is not shown.").arg(name));
        }
    }
    if (!source.text(AI_MATKEY_TEXTURE_DIFFUSE(1)).isEmpty()) {
        source.note(ReportLine::LeftOut, tr("Of its layers of diffuse maps, only the first is shown."));
    }
}

UvChannels readMaps(const MaterialSource& source, const MapWraps& wraps, Material& material)
{
    PerSlot<std::size_t> channels;
    for (const MapSlot slot : mapSlots) {
        const auto type = std::ranges::find_if(
            textureTypes[slot], [&](aiTextureType each) { return !source.text(AI_MATKEY_TEXTURE(each, 0)).isEmpty(); });
        if (type == textureTypes[slot].end()) {
            continue;
        }
        TextureMap& map = material.maps[slot] = source.map(*type);
        if (const std::optional<std::array<Wrap, 2>>& known = wraps[slot]) {
            map.setWraps(known->front(), known->back());
        }
        map.strength = slot == MapSlot::Bump ? source.number(AI_MATKEY_BUMPSCALING).value_or(1) : 1;
        channels[slot] = std::max(0, source.integer(AI_MATKEY_UVWSRC(*type, 0)).value_or(0));
    }
    reportOtherMaps(source);
    source.noteImageFiles();
    return chooseUvChannels(material, channels, source.imported());
}

/// The values as Assimp reports them.
void readValues(const MaterialSource& source, Material& material)
{
    const bool hasDiffuseMap = material.maps[MapSlot::Diffuse].isSet();
    material.ambient = source.color(AI_MATKEY_COLOR_AMBIENT).value_or(material.ambient);
    material.diffuse = source.color(AI_MATKEY_COLOR_DIFFUSE).value_or(hasDiffuseMap ? Color(1) : material.diffuse);
    material.specular = source.color(AI_MATKEY_COLOR_SPECULAR).value_or(Color(0));
    material.emissive = source.color(AI_MATKEY_COLOR_EMISSIVE).value_or(material.emissive);
    material.shininess = source.number(AI_MATKEY_SHININESS).value_or(material.shininess);
    material.specularIntensity = std::max(0.0, source.number(AI_MATKEY_SHININESS_STRENGTH).value_or(1));
    material.opacity = source.number(AI_MATKEY_OPACITY).value_or(1);
}

/// In FBX and 3DS a texture takes the place of the colour under it, by an amount. In Phong it multiplies that colour.
void uncoverMaps(const MaterialSource& source, Material& material)
{
    for (const auto& [slot, color] : {std::pair(MapSlot::Ambient, &material.ambient),
                                      {MapSlot::Diffuse, &material.diffuse},
                                      {MapSlot::Specular, &material.specular},
                                      {MapSlot::Emissive, &material.emissive}}) {
        if (material.maps[slot].isSet()) {
            const double amount = source.number(AI_MATKEY_TEXBLEND(textureTypes[slot].front(), 0)).value_or(1);
            *color = amount > 0 && amount < 1 ? glm::mix(*color, Color(1), amount) : Color(1);
        }
    }
}

void correctFbx(const MaterialSource& source, Material& material)
{
    // Exporters leave one of the two at some filler while the other is zero. A reflection map is not shown.
    if (source.text(AI_MATKEY_TEXTURE_REFLECTION(0)).isEmpty() && hasHighlight(material)) {
        const double amount = brightestChannel(source.color(AI_MATKEY_COLOR_REFLECTIVE).value_or(Color(0))) *
                              source.number(AI_MATKEY_REFLECTIVITY).value_or(0);
        material.reflectivity = roundToDigits(std::clamp(amount, 0.0, 1.0), floatDigits);
    }
    if (!source.number(AI_MATKEY_OPACITY)) {
        material.opacity = roundToDigits(1 - source.number(AI_MATKEY_TRANSPARENCYFACTOR).value_or(0), floatDigits);
    }
    if (material.maps[MapSlot::Opacity].isSet() && material.opacity == 0) {
        material.opacity = 1; // The texture has taken the place of a white transparent colour.
    }
    // One texture on both the colour and the transparency, as Blender writes it, means the diffuse map's own alpha.
    if (material.maps[MapSlot::Opacity].file == material.maps[MapSlot::Diffuse].file) {
        material.maps[MapSlot::Opacity] = {};
    }
    uncoverMaps(source, material);
}

/// Assimp passes X3D's fields on as they are, and takes "repeat" for the number of a wrap mode.
void correctX3d(const MaterialSource& source, Material& material)
{
    constexpr double exponentOfFullShininess = 128;
    if (const std::optional<double> shininess = source.number(AI_MATKEY_SHININESS)) {
        material.shininess = roundToDigits(exponentOfFullShininess * *shininess, floatDigits);
        material.ambient = glm::round(material.ambient * material.diffuse * 1e6) / 1e6;
        material.opacity = roundToDigits(material.opacity, floatDigits);
    }
    if (TextureMap& map = material.maps[MapSlot::Diffuse]; map.isSet()) {
        const auto wrapOf = [](std::optional<int> repeats) { return repeats == 0 ? Wrap::Clamp : Wrap::Repeat; };
        map.setWraps(wrapOf(source.integer(AI_MATKEY_MAPPINGMODE_U_DIFFUSE(0))),
                     wrapOf(source.integer(AI_MATKEY_MAPPINGMODE_V_DIFFUSE(0))));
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
    uncoverMaps(source, material);
    for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
        *color = glm::round(*color * 1e6) / 1e6; // The file holds the colours as bytes.
    }
}

void correctValues(const MaterialSource& source, const SourceFacts& facts, Material& material)
{
    if (facts.format == SourceFormat::Fbx) {
        correctFbx(source, material);
    } else if (facts.format == SourceFormat::ThreeDs) {
        correct3ds(source, facts, material);
    } else if (facts.format == SourceFormat::X3d) {
        correctX3d(source, material);
    } else if (facts.format == SourceFormat::DirectX) {
        material.opacity = source.alpha(AI_MATKEY_COLOR_DIFFUSE);
    }
    if (material.maps[MapSlot::Diffuse].isSet() && material.diffuse == Color(0)) {
        material.diffuse = Color(1);
        source.note(ReportLine::Guessed, tr("A black diffuse colour would hide the diffuse map, so white is used."));
    }
    material.opacity = std::clamp(material.opacity, 0.0, 1.0);
    material.specularEnabled = material.shininess != 0;
}

} // namespace

AssimpMaterials::AssimpMaterials(const aiScene& scene, const SourceFacts& facts, Imported& imported)
    : m_scene(scene), m_facts(facts), m_imported(imported), m_resolver(folderOf(imported.path))
{
}

QByteArray AssimpMaterials::nameOf(unsigned index) const
{
    return index < m_scene.mNumMaterials ? m_scene.mMaterials[index]->GetName().C_Str() : AI_DEFAULT_MATERIAL_NAME;
}

unsigned AssimpMaterials::originalOf(unsigned index) const
{
    unsigned original = m_facts.sharedMaterials.contains(nameOf(index)) ? 0 : index;
    while (nameOf(original) != nameOf(index)) {
        ++original;
    }
    return original;
}

MapWraps AssimpMaterials::wrapsOf(unsigned index) const
{
    const std::vector<MapWraps> namesakes = m_facts.wraps.value(nameOf(index));
    std::size_t place = 0;
    for (unsigned earlier = 0; earlier < index && namesakes.size() > 1; ++earlier) {
        place += nameOf(earlier) == nameOf(index) ? 1 : 0;
    }
    return place < namesakes.size() ? namesakes[place] : MapWraps();
}

MaterialUsage AssimpMaterials::use(unsigned index)
{
    const unsigned original = originalOf(index);
    if (!m_usages.contains(original)) {
        m_usages[original] = convert(original);
    }
    return m_usages[original];
}

void AssimpMaterials::addUnused()
{
    const std::size_t reportedLines = m_imported.report.size();
    for (unsigned index = 0; index < m_scene.mNumMaterials && m_imported.hasRoomForMaterial(); ++index) {
        if (!m_usages.contains(originalOf(index)) && !nameOf(index).isEmpty() && !isInvented(nameOf(index))) {
            const std::uint32_t material = use(index).material;
            m_imported.materials[material].origin.isUsed = false;
        }
    }
    m_imported.report.resize(reportedLines);
}

bool AssimpMaterials::isInvented(const QByteArray& name) const
{
    return m_facts.format == SourceFormat::Bare || name == AI_DEFAULT_MATERIAL_NAME || name == "%%%DEFAULT";
}

MaterialUsage AssimpMaterials::convert(unsigned index)
{
    if (index >= m_scene.mNumMaterials) {
        return {m_imported.defaultMaterial()};
    }
    const aiMaterial& own = *m_scene.mMaterials[index];
    if (isInvented(nameOf(index))) {
        // Some formats can name an image without having a material.
        const std::uint32_t slot = m_imported.defaultMaterial();
        Material& material = m_imported.materials[slot].values;
        if (own.GetTextureCount(aiTextureType_DIFFUSE) > 0) {
            material.maps[MapSlot::Diffuse] =
                MaterialSource(m_scene, own, material.name, m_resolver, m_imported).map(aiTextureType_DIFFUSE);
            material.diffuse = Color(1);
        }
        return {slot};
    }

    Material material{.name = m_imported.claimName(m_resolver.codec().decode(nameOf(index)))};
    const MaterialSource source(m_scene, own, material.name, m_resolver, m_imported);
    const UvChannels uvChannels = readMaps(source, wrapsOf(index), material);
    readValues(source, material);
    correctValues(source, m_facts, material);
    return {m_imported.add(std::move(material)), uvChannels};
}

} // namespace burnish
