#include "core/formats/gltf/pbr_material.h"

#include "core/formats/interface/imported_maps.h"
#include "core/formats/json/json_patch.h"
#include "core/lighting/inputs.h"
#include "core/lighting/pbr.h"

namespace burnish {
namespace {

double shareOr(const Json& factor, double otherwise)
{
    return widen(static_cast<float>(std::clamp(factor.toNumber(otherwise), 0.0, 1.0)));
}

Color colorOr(const Json& factor, double otherwise)
{
    return glm::clamp(
        Color(factor.at(0).toNumber(otherwise), factor.at(1).toNumber(otherwise), factor.at(2).toNumber(otherwise)),
        0.0, 1e9);
}

/// A specular-glossiness metal has a black diffuse colour, and shows its specular one by reflecting what is around it.
/// Phong reflects only the lights, so that colour takes the place of the black. Both are display values.
Color withColorOfMetal(const Color& diffuse, const Color& specular)
{
    const double darkness = std::clamp(1 - brightestChannel(diffuse) / 0.25, 0.0, 1.0);
    const double metalness = std::clamp((brightestChannel(specular) - 0.35) / 0.25, 0.0, 1.0);
    return darkness * metalness > 0 ? glm::mix(diffuse, specular, darkness * metalness) : diffuse;
}

/// The same for each texel. It is null if that changes none.
QImage withColorsOfMetal(const QImage& diffuse, const QImage& specular)
{
    const QImage own =
        diffuse.convertToFormat(diffuse.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    const QImage reflected = specular.convertToFormat(QImage::Format_RGB32).scaled(own.size());
    const auto colorOf = [](QRgb texel) { return Color(qRed(texel), qGreen(texel), qBlue(texel)) / 255.0; };
    QImage result = own.copy();
    const auto* from = reinterpret_cast<const QRgb*>(reflected.constBits());
    for (QRgb& texel : std::span(reinterpret_cast<QRgb*>(result.bits()), result.sizeInBytes() / sizeof(QRgb))) {
        const glm::ivec3 levels(withColorOfMetal(colorOf(texel), colorOf(*from++)) * 255.0 + 0.5);
        texel = qRgba(levels.r, levels.g, levels.b, qAlpha(texel));
    }
    return result == own ? QImage() : result;
}

/// Gives metals and glossy surfaces a reflection. It goes by steps of the roughness, so that most edits of a shininess
/// leave what the file states of it as it is. A fully rough metal is glTF's default, and reflects nothing.
void addReflection(Material& material, double roughness, bool isMetal)
{
    if (material.unlit || roughness >= (isMetal ? 0.7 : 0.3)) {
        return;
    }
    material.reflectivity = isMetal ? 0.5 : 0.6;
    material.reflectionFresnel = isMetal ? 0 : 0.9;
    material.reflectionBlur = roughness < 0.15 ? 0 : (roughness < 0.3 ? 0.4 : 0.7);
}

class PbrConverter {
public:
    PbrConverter(const Json& entry, const QString& name, GltfTextures& textures, Imported& imported)
        : m_entry(entry), m_textures(textures), m_imported(imported), m_result{{.name = name}}
    {
    }

    GltfMaterial convert()
    {
        const bool isGlossy = !m_glossy.isNull();
        const Json& baseFactor = isGlossy ? m_glossy["diffuseFactor"] : m_metallic["baseColorFactor"];
        m_material.ambient = m_material.diffuse = displayColorOf(colorOr(baseFactor, 1));
        m_material.emissive = displayColorOf(emissionOf(m_entry));
        m_material.unlit = !m_extensions["KHR_materials_unlit"].isNull();
        m_material.doubleSided = m_entry["doubleSided"].isTrue();
        takeMap(MapSlot::Diffuse, isGlossy ? m_glossy["diffuseTexture"] : m_metallic["baseColorTexture"]);
        takeMap(MapSlot::Emissive, m_entry["emissiveTexture"]);
        takeMap(MapSlot::Normal, m_entry["normalTexture"]);
        m_material.maps[MapSlot::Normal].strength =
            widen(equation::bounded(m_entry["normalTexture"]["scale"].toNumber(1)));

        const double roughness = isGlossy ? readGlossiness() : readMetal(colorOr(baseFactor, 1));
        m_material.shininess = shininessOfRoughness(roughness);
        addReflection(m_material, roughness,
                      isGlossy ? brightestChannel(m_result.reflectance * m_meanOfSpecularMap) >= 0.5
                               : m_result.metalness >= 0.5);
        m_material.specularEnabled = m_material.shininess != 0;
        // A highlight that is off keeps a colour that will show when the user switches it on.
        m_material.specular = m_material.specularEnabled
                                  ? specularOfReflectance(m_result.reflectance, m_material.shininess)
                                  : displayColorOf(m_result.reflectance);
        readAlpha(shareOr(baseFactor.at(3), 1));
        if (isGlossy) {
            showGlossyMetal();
        }
        readTransmission();
        m_result.uvChannels = chooseUvChannels(m_material, m_channels, m_imported);
        note(ReportLine::Loaded, tr("The material is a PBR one, so its Phong values are an approximation."));
        reportLeftOut();
        return m_result;
    }

private:
    void note(ReportLine::Kind kind, const QString& text) { m_imported.note(kind, m_material.name, text); }

    void takeMap(MapSlot slot, const Json& info)
    {
        m_material.maps[slot] = m_textures.map(info, m_material.name);
        m_channels[slot] = GltfTextures::channelOf(info);
    }

    /// Phong has no map that means the same, so one that multiplies a factor counts by its mean.
    QColor meanOf(const TextureMap& map, const QString& what)
    {
        const QImage image = peekImage(m_imported, map);
        if (map.isSet()) {
            note(image.isNull() ? ReportLine::LeftOut : ReportLine::Loaded,
                 (image.isNull() ? tr("The material's %1 map cannot be read.")
                                 : tr("The material's %1 map counts only by its mean."))
                     .arg(what));
        }
        if (image.isNull()) {
            return Qt::white;
        }
        const auto shrunk = [](const QImage& whole) {
            return whole.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
        };
        if (!image.hasAlphaChannel()) {
            return shrunk(image);
        }
        QColor mean =
            shrunk(image.convertToFormat(QImage::Format_RGB32)); // Scaling would weigh each texel by its alpha.
        mean.setAlphaF(shrunk(image).alphaF());
        return mean;
    }

    void showGlossyMetal()
    {
        TextureMap& diffuse = m_material.maps[MapSlot::Diffuse];
        const TextureMap& specular = m_material.maps[MapSlot::Specular];
        const Color factor = displayColorOf(m_result.reflectance);
        if (!diffuse.isSet() || !specular.isSet()) {
            const Color color = withColorOfMetal(m_material.diffuse, factor * m_meanOfSpecularMap);
            m_material.ambient = m_material.diffuse =
                color == m_material.diffuse ? color : glm::round(color * 1e5) / 1e5;
            return;
        }
        const bool isPlacedAlike = m_channels[MapSlot::Diffuse] == m_channels[MapSlot::Specular] &&
                                   isSameValue(textureTransformOf(diffuse), textureTransformOf(specular));
        const QImage reflected = isPlacedAlike && glm::length(factor) > 1 ? peekImage(m_imported, specular) : QImage();
        if (QImage colors =
                reflected.isNull() ? QImage() : withColorsOfMetal(peekImage(m_imported, diffuse), reflected);
            !colors.isNull()) {
            const QString kind =
                "metal-" + QString::number(m_glossy["specularGlossinessTexture"]["index"].toIndex().value_or(0));
            convertImage(m_imported, diffuse, kind, [&] { return colors; });
        }
    }

    // This function and the next set the reflectance, and return the roughness.
    double readGlossiness()
    {
        takeMap(MapSlot::Specular, m_glossy["specularGlossinessTexture"]);
        m_result.reflectance = glm::min(colorOr(m_glossy["specularFactor"], 1), 1.0);
        const QColor mean = meanOf(m_material.maps[MapSlot::Specular], tr("glossiness"));
        m_meanOfSpecularMap = {mean.redF(), mean.greenF(), mean.blueF()};
        m_result.meanOfRoughnessMap = mean.alphaF();
        return 1 - shareOr(m_glossy["glossinessFactor"], 1) * m_result.meanOfRoughnessMap;
    }

    double readMetal(const Color& base)
    {
        takeMap(MapSlot::Specular, m_extensions["KHR_materials_specular"]["specularColorTexture"]);
        const QColor mean =
            meanOf(m_textures.map(m_metallic["metallicRoughnessTexture"], m_material.name), tr("metallic-roughness"));
        m_result.metalness = shareOr(m_metallic["metallicFactor"], 1) * mean.blueF();
        m_material.metalness = roundToDigits(m_result.metalness, 5);
        m_result.meanOfMetalnessMap = mean.blueF();
        m_result.meanOfRoughnessMap = mean.greenF();
        m_result.reflectance = glm::mix(dielectricReflectanceOf(m_entry), glm::min(base, 1.0), m_result.metalness);
        return shareOr(m_metallic["roughnessFactor"], 1) * mean.greenF();
    }

    void readAlpha(double alpha)
    {
        const QString& mode = m_entry["alphaMode"].text;
        m_result.blendsOrMasks = mode == "BLEND" || mode == "MASK";
        if (mode == "BLEND") {
            m_material.opacity = alpha;
        } else if (const double cutoff = std::max(m_entry["alphaCutoff"].toNumber(0.5), 0.0); mode == "MASK") {
            m_material.opacity = alpha >= cutoff ? 1 : 0;
            m_material.alphaCutoff = alpha > cutoff ? roundToDigits(cutoff / alpha, 6) : 1;
        } else {
            TextureMap& map = m_material.maps[MapSlot::Diffuse];
            dropAlphaOfImage(m_imported, map, peekImage(m_imported, map));
        }
    }

    void readTransmission()
    {
        constexpr double opacityOfClearGlass = 0.25;
        const Json& transmission = m_extensions["KHR_materials_transmission"];
        const double share =
            shareOr(transmission["transmissionFactor"], 0) *
            meanOf(m_textures.map(transmission["transmissionTexture"], m_material.name), tr("transmission")).redF();
        if (share > 0) {
            m_result.opacityOfTransmission = glm::mix(1.0, opacityOfClearGlass, share);
            m_material.opacity = roundToDigits(m_material.opacity * m_result.opacityOfTransmission, 4);
            note(ReportLine::Guessed,
                 tr("The material transmits light, as glass does. Phong cannot, so it has an opacity of %1.")
                     .arg(m_material.opacity));
        }
    }

    void reportLeftOut()
    {
        static const QStringList taken{"KHR_materials_emissive_strength",     "KHR_materials_ior",
                                       "KHR_materials_pbrSpecularGlossiness", "KHR_materials_specular",
                                       "KHR_materials_transmission",          "KHR_materials_unlit"};
        if (!m_entry["occlusionTexture"].isNull()) {
            note(ReportLine::LeftOut, tr("The material's occlusion map is not shown."));
        }
        if (!m_extensions["KHR_materials_specular"]["specularTexture"].isNull()) {
            note(ReportLine::LeftOut, tr("The material's map of the specular strength is not shown."));
        }
        for (const Json& extension : m_extensions.items) {
            if (!taken.contains(extension.key)) {
                note(ReportLine::LeftOut, tr("The material's extension %1 is not shown.").arg(extension.key));
            }
        }
    }

    const Json& m_entry;
    const Json& m_extensions = m_entry["extensions"];
    const Json& m_metallic = m_entry["pbrMetallicRoughness"];
    const Json& m_glossy = m_extensions["KHR_materials_pbrSpecularGlossiness"];
    GltfTextures& m_textures;
    Imported& m_imported;
    GltfMaterial m_result;
    Material& m_material = m_result.values;
    PerSlot<std::size_t> m_channels;
    Color m_meanOfSpecularMap{1};
};

} // namespace

GltfMaterial approximatePbr(const Json& entry, const QString& name, GltfTextures& textures, Imported& imported)
{
    return PbrConverter(entry, name, textures, imported).convert();
}

void multiplyByVertexColors(Material& material)
{
    material.diffuseSource = ColorSource::Color1;
    material.vertexColorMultiplies = true;
}

Color emissionOf(const Json& entry)
{
    const double strength = entry["extensions"]["KHR_materials_emissive_strength"]["emissiveStrength"].toNumber(1);
    return colorOr(entry["emissiveFactor"], 0) * std::clamp(strength, 0.0, 1e9);
}

double reflectanceOfIor(const Json& entry)
{
    const double ior = std::abs(entry["extensions"]["KHR_materials_ior"]["ior"].toNumber(1.5));
    return std::pow((ior - 1) / (ior + 1), 2);
}

Color dielectricReflectanceOf(const Json& entry)
{
    const Json& specular = entry["extensions"]["KHR_materials_specular"];
    const Color reflectance = reflectanceOfIor(entry) * colorOr(specular["specularColorFactor"], 1);
    return glm::min(reflectance, 1.0) * shareOr(specular["specularFactor"], 1);
}

} // namespace burnish
