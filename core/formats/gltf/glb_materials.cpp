#include "core/formats/gltf/glb_materials.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/formats/gltf/gltf_sampling.h"
#include "core/formats/interface/plans.h"
#include "core/formats/json/json_material.h"
#include "core/lighting/inputs.h"
#include "core/lighting/pbr.h"

namespace burnish {
namespace {

bool meshHasSet(const Mesh& mesh, ColorSource source)
{
    return source != ColorSource::Material && !mesh.colors.at(colorSetOf(source)).empty();
}

bool isPlacedAlike(const TextureMap& map, const TextureMap& other)
{
    return map.scale == other.scale && map.offset == other.offset && map.wraps() == other.wraps() &&
           map.rotation == other.rotation && map.uvSet == other.uvSet;
}

/// glTF has no opacity map but the base colour's alpha. `colors` may be null for white.
QImage withOpacity(const QImage& colors, const QImage& opacity)
{
    const QSize size = colors.size().expandedTo(opacity.size());
    const auto fitted = [&](const QImage& image) {
        return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .convertToFormat(QImage::Format_ARGB32);
    };
    QImage joined = colors.isNull() ? QImage(size, QImage::Format_ARGB32) : fitted(colors);
    if (colors.isNull()) {
        joined.fill(Qt::white);
    }
    const QImage levels = fitted(opacity);
    for (int y = 0; y < size.height(); ++y) {
        const auto* from = reinterpret_cast<const QRgb*>(levels.constScanLine(y));
        auto* to = reinterpret_cast<QRgb*>(joined.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const int level =
                opacity.hasAlphaChannel() ? qAlpha(from[x]) : (qRed(from[x]) + qGreen(from[x]) + qBlue(from[x])) / 3;
            to[x] = qRgba(qRed(to[x]), qGreen(to[x]), qBlue(to[x]), qAlpha(to[x]) * level / 255);
        }
    }
    return joined;
}

/// What has no counterpart in glTF, as `--set` spells it.
QStringList keysWithoutCounterpart(const Material& material)
{
    QStringList keys;
    if (material.ambient != material.diffuse && material.ambient != Color(0)) {
        keys << "ambient";
    }
    if (material.specularSource != ColorSource::Material) {
        keys << "specular_source";
    }
    if (material.alphaCutoff && material.opacity < 1) {
        keys << "alpha_cutoff";
    }
    if (material.maps[MapSlot::Normal].flipGreen) {
        keys << "maps.normal.flip_green";
    }
    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Shininess, MapSlot::Opacity, MapSlot::Bump}) {
        const bool isJoined =
            slot == MapSlot::Opacity && (!diffuse.isSet() || isPlacedAlike(diffuse, material.maps[slot]));
        if (material.maps[slot].isSet() && !isJoined) {
            keys << "maps." + describe(slot).key;
        }
    }
    return keys;
}

} // namespace

std::vector<ColorSource> colorSetsOf(const Material& material, const Mesh& mesh)
{
    std::vector<ColorSource> sets{meshHasSet(mesh, material.diffuseSource) ? material.diffuseSource
                                                                           : ColorSource::Material};
    for (const ColorSource source : {ColorSource::Color1, ColorSource::Color2}) {
        if (source != sets.front() && meshHasSet(mesh, source)) {
            sets.push_back(source);
        }
    }
    return sets == std::vector{ColorSource::Material} && (!material.vertexAlpha || mesh.alphas.empty())
               ? std::vector<ColorSource>()
               : sets;
}

std::size_t GlbMaterials::add(const MaterialRecord& record)
{
    const Material material = withoutWhatIsMissing(record.values);
    Json entry = Json::object();
    entry.add("name", Json::string(material.name)).add("doubleSided", Json::boolean(material.doubleSided));
    addBaseColor(entry, material);
    if (material.unlit) {
        m_file.extend(entry, "KHR_materials_unlit", Json::object());
    } else {
        addEmission(entry, material);
        addHighlight(entry, material, record);
        addTexture(entry, "normalTexture", material.maps[MapSlot::Normal]);
    }
    for (const QString& key : material.unlit ? QStringList() : keysWithoutCounterpart(material)) {
        m_report.push_back(unseenValue(m_path, material.name, key));
    }
    return m_file.add("materials", entry.add("extras", extrasOf(material)));
}

Material GlbMaterials::withoutWhatIsMissing(Material material)
{
    for (TextureMap& map : material.maps.items) {
        if (map.isSet() && m_stage.images.value(map.file).isNull()) {
            note(material, tr("The image %1 cannot be read, and is left out.").arg(map.file));
            map = {};
        }
    }
    return material;
}

void GlbMaterials::addBaseColor(Json& entry, const Material& material)
{
    const PbrFactors factors = pbrFactorsOf(material, meshHasSet(m_stage.model->mesh, material.diffuseSource));
    Json color = toJson(factors.base);
    color.items.push_back(Json::number(factors.alpha));
    Json pbr = Json::object();
    pbr.add("baseColorFactor", color).add("metallicFactor", Json::number(0));
    pbr.add("roughnessFactor", Json::number(factors.roughness));

    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    const TextureMap& opacity = material.maps[MapSlot::Opacity];
    const MapImage colors = m_stage.images.value(diffuse.file);
    const bool joinsOpacity = opacity.isSet() && (!diffuse.isSet() || isPlacedAlike(diffuse, opacity));
    if (joinsOpacity) {
        const QString key = diffuse.file + '\n' + opacity.file;
        if (!m_images.contains(key)) {
            const QByteArray joined =
                encodePng(withOpacity(colors.pixels(), m_stage.images.value(opacity.file).pixels()));
            m_images[key].index = m_file.addImage(m_imageNames.claim("colour and opacity"), joined);
        }
        addTexture(pbr, "baseColorTexture", opacity, m_images[key].index);
    } else {
        addTexture(pbr, "baseColorTexture", diffuse);
    }
    entry.add("pbrMetallicRoughness", pbr);
    if (material.alphaCutoff && material.opacity >= 1) {
        entry.add("alphaMode", Json::string("MASK")).add("alphaCutoff", Json::number(*material.alphaCutoff));
    } else if (material.opacity < 1 || joinsOpacity || colors.hasAlphaChannel() || material.vertexAlpha) {
        entry.add("alphaMode", Json::string("BLEND"));
    }
}

void GlbMaterials::addEmission(Json& entry, const Material& material)
{
    const Color emissive = linearColorOf(material.emissive);
    const double strength = std::max({1.0, emissive.r, emissive.g, emissive.b});
    entry.add("emissiveFactor", toJson(emissive / strength));
    addTexture(entry, "emissiveTexture", material.maps[MapSlot::Emissive]);
    if (strength > 1) {
        m_file.extend(entry, "KHR_materials_emissive_strength",
                      Json::object().add("emissiveStrength", Json::number(strength)));
    }
}

/// The factor may not pass 1, so the colour takes the rest of the intensity.
void GlbMaterials::addHighlight(Json& entry, const Material& material, const MaterialRecord& record)
{
    // A PBR material that is as rough as can be has no highlight in Phong, but still reflects.
    const std::optional<Color>& ownReflectance = record.origin.reflectance;
    const bool reflects =
        material.specularEnabled || (ownReflectance && material.shininess == 0 && record.original.shininess == 0);
    const Color reflectance = ownReflectance && material.specular == record.original.specular
                                  ? *ownReflectance
                                  : linearColorOf(material.specular);
    const double intensity = std::min<double>(material.specularIntensity, equation::inputLimit());
    Json specular = Json::object();
    specular.add("specularFactor", Json::number(reflects ? std::min(intensity, 1.0) : 0));
    specular.add("specularColorFactor", toJson(specularColorFactorOf(reflectance) * std::max(intensity, 1.0)));
    addTexture(specular, "specularColorTexture", material.maps[MapSlot::Specular]);
    m_file.extend(entry, "KHR_materials_specular", specular);
}

void GlbMaterials::addTexture(Json& owner, const QString& key, const TextureMap& map, std::optional<std::size_t> image)
{
    if (!map.isSet()) {
        return;
    }
    Json texture = Json::object().add("source", Json::count(image ? *image : imageOf(map.file).index));
    if (const Json sampler = samplerOf(map); !sampler.items.empty()) {
        texture.add("sampler", Json::count(m_file.add("samplers", sampler)));
    }
    Json use = Json::object().add("index", Json::count(m_file.add("textures", texture)));
    if (key == "normalTexture") {
        use.add("scale", Json::number(map.strength));
    }
    if (map.uvSet == UvSet::Second && !m_stage.model->mesh.secondUvs.empty()) {
        use.add("texCoord", Json::count(1));
    }
    if (const Json transform = textureTransformOf(map); !transform.items.empty()) {
        m_file.extend(use, "KHR_texture_transform", transform);
    }
    owner.add(key, use);
}

Json GlbMaterials::extrasOf(const Material& material)
{
    Json extras = Json::object();
    extras.add("burnish",
               materialToJson(material, [&](const QString& file) { return embeddedPrefix + imageOf(file).name; }));
    if (const std::vector<ColorSource> sets = colorSetsOf(material, m_stage.model->mesh); !sets.empty()) {
        Json places = Json::array();
        for (const ColorSource source : {ColorSource::Color1, ColorSource::Color2}) {
            const auto found = std::ranges::find(sets, source);
            places.items.push_back(found == sets.end() ? Json() : Json::count(found - sets.begin()));
        }
        extras.add("burnish_color_sets", places);
    }
    return extras;
}

const GlbMaterials::Image& GlbMaterials::imageOf(const QString& file)
{
    if (!m_images.contains(file)) {
        QByteArray content = imageContent(file, *m_stage.model);
        if (const QString extension = imageExtension(content); extension != "png" && extension != "jpg") {
            content = encodePng(m_stage.images.value(file).pixels());
        }
        const QString name = m_imageNames.claim(plainImageName(file, content));
        m_images[file] = {m_file.addImage(name, content), name};
    }
    return m_images[file];
}

void GlbMaterials::note(const Material& material, const QString& text)
{
    m_report.push_back({ReportLine::LeftOut, {m_path}, material.name, text});
}

} // namespace burnish
