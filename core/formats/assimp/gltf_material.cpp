#include "core/formats/assimp/gltf_material.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/json/json_material.h"
#include "core/lighting/pbr.h"

#include <assimp/GltfMaterial.h>

namespace burnish {
namespace {

/// Null if it cannot be read, which is reported when the maps are loaded.
QImage imageOf(const TextureMap& map, const Model& model)
{
    try {
        return map.isSet() ? readImage(map.file, model) : QImage();
    } catch (const Error&) {
        return {};
    }
}

/// Phong has no map that means the same, so one that multiplies a factor counts by its mean.
QColor meanOf(const TextureMap& map, const MaterialSource& source)
{
    const QImage image = imageOf(map, source.model());
    if (image.isNull()) {
        return Qt::white;
    }
    source.dependOn(map.file);
    return image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
}

void readHighlight(const MaterialSource& source, const Color& linearBase, const Color& reflectance, Material& material)
{
    double roughness = 1;
    if (const std::optional<double> glossiness = source.number(AI_MATKEY_GLOSSINESS_FACTOR)) {
        material.specular = displayColorOf(source.color(AI_MATKEY_COLOR_SPECULAR).value_or(Color(1)));
        material.maps[MapSlot::Specular] = source.map({aiTextureType_SPECULAR});
        roughness = 1 - *glossiness * meanOf(material.maps[MapSlot::Specular], source).alphaF();
    } else {
        const QColor mean = meanOf(source.map({aiTextureType_UNKNOWN, aiTextureType_METALNESS}), source);
        const double metallic =
            std::clamp(source.number(AI_MATKEY_METALLIC_FACTOR).value_or(1) * mean.blueF(), 0.0, 1.0);
        material.specular = displayColorOf(glm::mix(reflectance, linearBase, metallic));
        roughness = source.number(AI_MATKEY_ROUGHNESS_FACTOR).value_or(1) * mean.greenF();
    }
    material.shininess = shininessOfRoughness(roughness);
}

QString opaqueCopyName(const QString& original)
{
    return embeddedPrefix + "opaque-" + QString::number(qHash(original, 0), 16).left(6) + ".png";
}

/// An opaque glTF material ignores its image's alpha, and a Phong one never does.
void dropAlpha(TextureMap& map, const MaterialSource& source)
{
    Model& model = source.model();
    const QImage image = imageOf(map, model);
    if (!image.hasAlphaChannel()) {
        return;
    }
    source.dependOn(map.file);
    // Scenes store the name, so it must not change when their folder moves.
    const QString file = opaqueCopyName(relativeTo(source.modelPath())(map.file));
    if (!model.embeddedImages.contains(file)) {
        model.embeddedImages[file] = encodePng(image.convertToFormat(QImage::Format_RGB32));
    }
    const QByteArray content = model.embeddedImages[file];
    model.embeddedImages[opaqueCopyName(map.file)] = content; // Scenes of the first release have this name for it.
    map.file = file;
}

} // namespace

Material materialOfGltf(const MaterialSource& source, const Color& reflectance)
{
    Material material{.name = source.name()};
    const Color linearBase = source.color(AI_MATKEY_COLOR_DIFFUSE).value_or(Color(1));
    material.diffuse = displayColorOf(linearBase);
    material.ambient = material.diffuse;
    material.emissive = displayColorOf(source.color(AI_MATKEY_COLOR_EMISSIVE).value_or(Color(0)) *
                                       source.number(AI_MATKEY_EMISSIVE_INTENSITY).value_or(1));
    material.unlit = source.integer(AI_MATKEY_SHADING_MODEL) == aiShadingMode_Unlit;
    readHighlight(source, linearBase, reflectance, material);

    material.maps[MapSlot::Diffuse] = source.map({aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR});
    material.maps[MapSlot::Emissive] = source.map({aiTextureType_EMISSIVE});
    material.maps[MapSlot::Normal] = source.map({aiTextureType_NORMALS});
    material.maps[MapSlot::Normal].strength =
        source.number(AI_MATKEY_GLTF_TEXTURE_SCALE(aiTextureType_NORMALS, 0)).value_or(1);

    const QByteArray alphaMode = source.text(AI_MATKEY_GLTF_ALPHAMODE);
    const double alpha = source.alpha(AI_MATKEY_COLOR_DIFFUSE);
    if (alphaMode == "BLEND") {
        material.opacity = alpha;
    } else if (alphaMode == "MASK") {
        material.opacity = alpha >= source.number(AI_MATKEY_GLTF_ALPHACUTOFF).value_or(0.5) ? 1 : 0;
    } else {
        dropAlpha(material.maps[MapSlot::Diffuse], source);
    }
    source.note(ReportLine::Loaded, tr("It is a PBR material, so its Phong values are an approximation."));
    return material;
}

} // namespace burnish
