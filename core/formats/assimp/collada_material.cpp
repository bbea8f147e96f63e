#include "core/formats/assimp/collada_material.h"

#include "core/assets/image_file.h"
#include "core/formats/interface/embedded_images.h"

namespace burnish {
namespace {

double opacityOfLevel(const ColladaTransparency& transparency, double level)
{
    return transparency.isInverted ? 1 - transparency.factor * level : transparency.factor * level;
}

QImage opacityImageOf(const QImage& image, const ColladaTransparency& transparency)
{
    QImage levels = image.convertToFormat(QImage::Format_ARGB32);
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(levels.bits()), levels.sizeInBytes() / sizeof(QRgb))) {
        const double level = transparency.usesAlpha
                                 ? qAlpha(pixel)
                                 : glm::dot(Color(qRed(pixel), qGreen(pixel), qBlue(pixel)), colladaLuminance);
        const int grey = qRound(UINT8_MAX * opacityOfLevel(transparency, level / UINT8_MAX));
        pixel = qRgb(grey, grey, grey);
    }
    return levels.convertToFormat(QImage::Format_Grayscale8);
}

void applyTransparentMap(const MaterialSource& source, const ColladaTransparency& transparency, Material& material)
{
    TextureMap& map = material.maps[MapSlot::Opacity];
    TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    const bool isDiffuseImage = map.file == diffuse.file;
    const QImage image = peekImage(source.imported(), map);
    material.opacity = transparency.isInverted ? 1 : transparency.factor;
    if (transparency.usesAlpha && !transparency.isInverted) {
        // The diffuse map's alpha counts anyway. An image without alpha is solid, unless it can only be meant as a
        // mask.
        const bool isSolid =
            !image.isNull() && !image.hasAlphaChannel() && (hadOpaqueAlpha(image) || !looksGrey(image));
        map = isDiffuseImage || isSolid ? TextureMap() : map;
    } else if (!image.isNull()) {
        const QString kind = QString("opacity-%1%2-%3")
                                 .arg(transparency.usesAlpha ? "a" : "rgb", transparency.isInverted ? "0" : "1")
                                 .arg(transparency.factor);
        convertImage(source.imported(), map, kind, [&] { return opacityImageOf(image, transparency); });
        material.opacity = 1;
        if (isDiffuseImage && image.hasAlphaChannel()) {
            convertImage(source.imported(), diffuse, "opaque",
                         [&] { return image.convertToFormat(QImage::Format_RGB32); });
        }
    }
}

} // namespace

void correctCollada(const MaterialSource& source, const MaterialFacts& facts, Material& material)
{
    const std::optional<int> shading = source.integer(AI_MATKEY_SHADING_MODEL);
    if (shading == aiShadingMode_Gouraud || shading == aiShadingMode_NoShading) {
        material.specular = Color(0); // Lambert and constant materials have none.
        material.shininess = Material().shininess;
    }
    // A slot holds either a colour or a texture, and Assimp makes up a colour for it.
    for (const auto& [slot, color] :
         {std::pair(MapSlot::Specular, &material.specular), {MapSlot::Emissive, &material.emissive}}) {
        *color = material.maps[slot].isSet() ? Color(1) : *color;
    }
    if (shading == aiShadingMode_NoShading) {
        material.unlit = true;
        material.diffuse = std::exchange(material.emissive, Color(0));
        material.maps[MapSlot::Diffuse] = std::exchange(material.maps[MapSlot::Emissive], {});
    }
    // Assimp calls every <bump> a normal map. As a bump map, it becomes one again if its image is not grey.
    if (!facts.bumpIsNormalMap && !material.maps[MapSlot::Bump].isSet()) {
        std::swap(material.maps[MapSlot::Bump], material.maps[MapSlot::Normal]);
    }
    if (facts.transparency && material.maps[MapSlot::Opacity].isSet()) {
        applyTransparentMap(source, *facts.transparency, material);
    } else if (facts.transparency) {
        material.opacity = std::round(opacityOfLevel(*facts.transparency, facts.transparency->level) * 1e6) / 1e6;
    }
    if (facts.transparency && facts.transparency->isModeGuessed) {
        source.note(ReportLine::Guessed,
                    tr("The file writes a transparency of 0 for opaque, so this one is read that way too."));
    }
    if (material.opacity <= 0) {
        material.opacity = 1;
        source.note(ReportLine::Guessed, tr("Its transparency would make it invisible. Some exporters write that for "
                                            "opaque, so it is taken as that."));
    }
}

} // namespace burnish
