#include "core/formats/gltf/glb_materials.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/formats/gltf/gltf_material_writer.h"
#include "core/formats/interface/plans.h"
#include "core/formats/json/json_material.h"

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

bool joinsOpacity(const Material& material)
{
    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    const TextureMap& opacity = material.maps[MapSlot::Opacity];
    return opacity.isSet() && (!diffuse.isSet() || isPlacedAlike(diffuse, opacity));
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
    for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Shininess, MapSlot::Opacity, MapSlot::Bump}) {
        if (material.maps[slot].isSet() && !(slot == MapSlot::Opacity && joinsOpacity(material))) {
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
    const Mesh& mesh = m_stage.model->mesh;
    GltfEdit edit{.after = material,
                  .stated = {.uvChannels = {0, mesh.secondUvs.empty() ? 0U : 1U}},
                  .users = {.showColors = meshHasSet(mesh, material.diffuseSource)},
                  .reflectance =
                      material.specular == record.original.specular ? record.origin.reflectance : std::nullopt,
                  .isNew = true,
                  .isExact = true,
                  .diffuseHasAlpha = joinsOpacity(material) ||
                                     m_stage.images.value(material.maps[MapSlot::Diffuse].file).hasAlphaChannel(),
                  .imageIndexOf = [this](const QString& file) { return imageOf(file).index; }};
    edit.after.maps[MapSlot::Diffuse] = baseColorMapOf(material);
    edit.after.maps[MapSlot::Opacity] = {};
    // Only a material that came from a PBR one reflects while its highlight is off.
    if (!material.specularEnabled && !(record.origin.reflectance && record.original.shininess == 0)) {
        edit.after.specularIntensity = 0;
    }
    Json blank = Json::object().add("name", Json::string(material.name));
    blank.ensure("pbrMetallicRoughness").add("metallicFactor", Json::count(0));
    Json entry = withEditWritten(blank, edit, m_file.root());
    for (const QString& key : material.unlit ? QStringList() : keysWithoutCounterpart(material)) {
        m_report.push_back(unseenValue(m_path, material.name, key));
    }
    return m_file.add("materials", entry.add("extras", extrasOf(material)));
}

Material GlbMaterials::withoutWhatIsMissing(Material material)
{
    for (TextureMap& map : material.maps.items) {
        if (map.isSet() && m_stage.images.value(map.file).isNull()) {
            m_report.push_back({ReportLine::LeftOut,
                                {m_path},
                                material.name,
                                tr("The image %1 cannot be read, and is left out.").arg(map.file)});
            map = {};
        }
    }
    return material;
}

TextureMap GlbMaterials::baseColorMapOf(const Material& material)
{
    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    if (!joinsOpacity(material)) {
        return diffuse;
    }
    TextureMap joined = material.maps[MapSlot::Opacity];
    const QString opacity = std::exchange(joined.file, diffuse.file + '\n' + joined.file);
    if (!m_images.contains(joined.file)) {
        const QImage pixels =
            withOpacity(m_stage.images.value(diffuse.file).pixels(), m_stage.images.value(opacity).pixels());
        m_images[joined.file].index = m_file.addImage(m_imageNames.claim("colour and opacity"), encodePng(pixels));
    }
    return joined;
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

} // namespace burnish
