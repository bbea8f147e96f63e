#include "core/formats/gltf/glb_export.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/report.h"
#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/edit/editable_stage.h"
#include "core/formats/gltf/exact_material.h"
#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_material_copier.h"
#include "core/formats/gltf/gltf_material_writer.h"
#include "core/formats/interface/export_geometry.h"
#include "core/formats/interface/plans.h"
#include "core/formats/json/json_material.h"
#include "core/lighting/equation.h"
#include "core/mesh/regions.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// Adds Phong materials to a GLB file as metallic-roughness ones, with their exact values in `extras`.
class GlbMaterials {
public:
    GlbMaterials(GlbFile& file, const OpenedFile& source, QString path, Report& report)
        : m_file(file), m_stage(source.stage), m_path(std::move(path)), m_report(report),
          m_copier(source, file,
                   [this](const QString& name, const QByteArray& content) { return imageWith(name, content).index; })
    {
    }

    std::size_t add(const MaterialRecord& record);

private:
    struct Image {
        std::size_t index = 0;
        QString name;
    };

    Material withoutWhatIsMissing(Material material);
    TextureMap baseColorMapOf(const Material& material);
    Json extrasOf(const Material& material);
    const Image& imageOf(const QString& file);
    const Image& imageWith(const QString& name, const QByteArray& content);

    GlbFile& m_file;
    const EditableStage& m_stage;
    QString m_path;
    Report& m_report;
    GltfMaterialCopier m_copier;
    bool m_hasApproximated = false;
    std::map<QString, Image> m_images;
    QHash<QByteArray, Image> m_imagesByContent;
    UniqueNames m_imageNames;
};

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
        if (material.maps[slot].isSet() && (slot != MapSlot::Opacity || !joinsOpacity(material))) {
            keys << "maps." + describe(slot).key;
        }
    }
    return keys;
}

/// Where each of a primitive's COLOR_n comes from. glTF multiplies the base colour by the first, so that is the
/// diffuse colour's source; `ColorSource::Material` stands for white.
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
    if (Json copy = m_copier.copyOf(record); !copy.isNull()) {
        return m_file.add("materials", std::move(copy));
    }
    if (!std::exchange(m_hasApproximated, true)) {
        m_report.insert(
            m_report.begin(),
            {.kind = ReportLine::Guessed,
             .place = {m_path},
             .text = tr(
                 "glTF has no Phong materials, so other programs show an approximation. Burnish reopens it exactly.")});
    }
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
    if (!material.specularEnabled && (!record.origin.reflectance || record.original.shininess != 0)) {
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
        m_images[joined.file].index = m_file.addImage(m_imageNames.claim(joinedImageName), encodePng(pixels));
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
        m_images[file] = imageWith(file, content);
    }
    return m_images[file];
}

const GlbMaterials::Image& GlbMaterials::imageWith(const QString& name, const QByteArray& content)
{
    Image& image = m_imagesByContent[content];
    if (image.name.isEmpty()) {
        image.name = m_imageNames.claim(plainImageName(name, content));
        image.index = m_file.addImage(image.name, content);
    }
    return image;
}

/// glTF's vertex colours are linear, and every vertex has one.
glm::vec3 colorInSet(const Mesh& mesh, std::uint32_t vertex, ColorSource source, const Material& material)
{
    if (source == ColorSource::Material) {
        return glm::vec3(1);
    }
    const glm::vec4& own = mesh.colors.at(colorSetOf(source))[vertex];
    const Color ofDiffuse = material.vertexColorMultiplies ? Color(1) : material.diffuse;
    const Color fallback = source == material.diffuseSource ? ofDiffuse : material.specular;
    return glm::min(equation::decodeSrgb(own.a > 0 ? glm::vec3(own) : glm::vec3(glm::min(fallback, 1.0))), 1.0F);
}

Json attributesOf(GlbFile& file, const Mesh& mesh, const ExportPrimitive& primitive, const Material& material)
{
    Json attributes = Json::object();
    const auto add = [&](const QString& name, const auto& valueAt) {
        constexpr std::size_t width = sizeof(valueAt(0)) / sizeof(float);
        std::vector<float> numbers;
        numbers.reserve(width * primitive.vertices.size());
        for (const std::uint32_t vertex : primitive.vertices) {
            const auto value = valueAt(vertex);
            numbers.insert(numbers.end(), glm::value_ptr(value), glm::value_ptr(value) + width);
        }
        attributes.add(name, Json::count(file.addAttribute(numbers, width, name == "POSITION")));
    };
    add("POSITION", [&](std::uint32_t vertex) { return mesh.positions[vertex]; });
    add("NORMAL", [&](std::uint32_t vertex) { return mesh.normals[vertex]; });
    if (!mesh.tangents.empty() &&
        std::ranges::all_of(primitive.vertices, [&](std::uint32_t vertex) { return mesh.tangents[vertex].w != 0; })) {
        add("TANGENT", [&](std::uint32_t vertex) { return mesh.tangents[vertex]; });
    }
    if (!mesh.uvs.empty() || std::ranges::any_of(material.maps.items, &TextureMap::isSet)) {
        add("TEXCOORD_0", [&](std::uint32_t vertex) {
            const glm::vec2 uv = mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[vertex];
            return glm::vec2(uv.x, 1 - uv.y);
        });
    }
    if (!mesh.secondUvs.empty()) {
        add("TEXCOORD_1",
            [&](std::uint32_t vertex) { return glm::vec2(mesh.secondUvs[vertex].x, 1 - mesh.secondUvs[vertex].y); });
    }
    const std::vector<ColorSource> sets = colorSetsOf(material, mesh);
    for (std::size_t set = 0; set < sets.size(); ++set) {
        const auto colorAt = [&](std::uint32_t vertex) { return colorInSet(mesh, vertex, sets[set], material); };
        if (set == 0 && material.vertexAlpha && !mesh.alphas.empty()) {
            add("COLOR_0", [&](std::uint32_t vertex) { return glm::vec4(colorAt(vertex), mesh.alphas[vertex]); });
        } else {
            add("COLOR_" + QString::number(set), colorAt);
        }
    }
    return attributes;
}

/// The node of a part. Each has the placement itself, so that the parts need no parent.
Json nodeOf(const QString& name, std::size_t meshIndex, const glm::dmat4& placement)
{
    Json node = Json::object().add("name", Json::string(name)).add("mesh", Json::count(meshIndex));
    if (placement != glm::dmat4(1)) {
        node.add("matrix", Json::arrayOf(std::span(glm::value_ptr(placement), 16), Json::number));
    }
    return node;
}

} // namespace

ExportPlan exportGlb(const OpenedFile& source, const QString& path, const ExportOptions& options)
{
    const EditableStage& stage = source.stage;
    const Mesh& mesh = stage.model->mesh;
    ExportPlan exported{{path}};

    if (!stage.hasParts() && stage.materials.size() > mesh.materialRanges.size()) {
        exported.leftOut.push_back({.kind = ReportLine::LeftOut,
                                    .place = {path},
                                    .text = tr("The export holds only the material that is on show, \"%1\".")
                                                .arg(stage.assignedMaterial(0).name)});
    }

    exported.up = options.up.value_or(Axis::PlusY);
    const auto [turn, scale] = placeForExport(stage, exported.up, ExportUnit::Metres, path, exported.leftOut);
    const glm::dmat4 placement = glm::translate(glm::dmat4(turn * scale), mesh.origin);

    GlbFile file;
    GlbMaterials materials(file, source, path, exported.leftOut);
    std::vector<std::size_t> materialIndices;
    materialIndices.reserve(mesh.materialRanges.size());
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        materialIndices.push_back(
            mesh.materialRanges[range].count > 0 ? materials.add(stage.record(stage.firstAssigned() + range)) : 0);
    }
    ExportPrimitiveMaker maker(mesh);
    Json nodes = Json::array();
    for (const NamedRegion& part : namedParts(mesh)) {
        Json primitives = Json::array();
        for (const auto& [range, primitive] : maker.primitivesOf(part.triangles)) {
            options.progress.advance(static_cast<double>(part.triangles.runs().front().first) /
                                     static_cast<double>(mesh.triangleCount()));
            Json entry =
                Json::object().add("attributes", attributesOf(file, mesh, primitive, stage.assignedMaterial(range)));
            entry.add("indices", Json::count(file.addIndices(primitive.indices)));
            primitives.items.push_back(entry.add("material", Json::count(materialIndices[range])));
        }
        const std::size_t meshIndex = file.add(
            "meshes", Json::object().add("name", Json::string(part.name)).add("primitives", std::move(primitives)));
        nodes.items.push_back(Json::count(file.add("nodes", nodeOf(part.name, meshIndex, placement))));
    }
    file.add("scenes", Json::object().add("nodes", std::move(nodes)));
    file.addTo(exported.writes, path);
    return exported;
}

} // namespace burnish
