#include "core/formats/assimp/material_source.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/formats/interface/imported_maps.h"

#include <assimp/scene.h>

#include <cmath>

namespace burnish {
namespace {

QByteArray contentOf(const aiTexture& texture)
{
    const auto* bytes = reinterpret_cast<const uchar*>(texture.pcData);
    if (texture.mHeight == 0) {
        return {reinterpret_cast<const char*>(bytes), texture.mWidth};
    }
    return encodePng(
        QImage(bytes, static_cast<int>(texture.mWidth), static_cast<int>(texture.mHeight), QImage::Format_ARGB32));
}

Wrap wrapOfMode(std::optional<int> mode)
{
    if (mode == aiTextureMapMode_Mirror) {
        return Wrap::Mirror;
    }
    return mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal ? Wrap::Clamp : Wrap::Repeat;
}

} // namespace

std::optional<double> MaterialSource::number(const char* key, unsigned type, unsigned index) const
{
    float value = 0;
    return m_material.Get(key, type, index, value) == aiReturn_SUCCESS && std::isfinite(value)
               ? std::optional(widen(value))
               : std::nullopt;
}

std::optional<int> MaterialSource::integer(const char* key, unsigned type, unsigned index) const
{
    int value = 0;
    return m_material.Get(key, type, index, value) == aiReturn_SUCCESS ? std::optional(value) : std::nullopt;
}

std::optional<Color> MaterialSource::color(const char* key, unsigned type, unsigned index) const
{
    aiColor3D value;
    if (m_material.Get(key, type, index, value) != aiReturn_SUCCESS || !std::isfinite(value.r + value.g + value.b)) {
        return std::nullopt;
    }
    return glm::max(Color(widen(value.r), widen(value.g), widen(value.b)), 0.0);
}

double MaterialSource::alpha(const char* key, unsigned type, unsigned index) const
{
    aiColor4D value(1);
    m_material.Get(key, type, index, value);
    return std::isfinite(value.a) ? std::clamp(widen(value.a), 0.0, 1.0) : 1;
}

QByteArray MaterialSource::text(const char* key, unsigned type, unsigned index) const
{
    aiString value;
    m_material.Get(key, type, index, value);
    return value.C_Str();
}

TextureMap MaterialSource::map(aiTextureType type) const
{
    TextureMap map{imageFile(text(AI_MATKEY_TEXTURE(type, 0)))};
    map.setWraps(wrapOfMode(integer(AI_MATKEY_MAPPINGMODE_U(type, 0))),
                 wrapOfMode(integer(AI_MATKEY_MAPPINGMODE_V(type, 0))));
    if (aiUVTransform transform; m_material.Get(AI_MATKEY_UVTRANSFORM(type, 0), transform) == aiReturn_SUCCESS) {
        map.scale = {widen(transform.mScaling.x), widen(transform.mScaling.y)};
        map.offset = {widen(transform.mTranslation.x), widen(transform.mTranslation.y)};
        if (transform.mRotation != 0) {
            note(ReportLine::LeftOut, tr("The rotation of a map is not shown."));
        }
    }
    return map;
}

void MaterialSource::noteImageFiles() const
{
    for (const aiMaterialProperty* property : std::span(m_material.mProperties, m_material.mNumProperties)) {
        if (QByteArrayView(property->mKey.C_Str()) == QByteArrayView(_AI_MATKEY_TEXTURE_BASE)) {
            const QByteArray name = text(_AI_MATKEY_TEXTURE_BASE, property->mSemantic, property->mIndex);
            m_imported.otherImages << m_resolver.findEncoded(name, folderOf(m_imported.path)).path;
        }
    }
}

QString MaterialSource::imageFile(const QByteArray& reference) const
{
    const auto [texture, index] = m_scene.GetEmbeddedTextureAndIndex(reference.constData());
    if (texture == nullptr || texture->pcData == nullptr) {
        return reportedImagePath(m_resolver.findEncoded(reference, folderOf(m_imported.path)), {m_imported.path},
                                 m_name, m_imported.report);
    }
    return embedImage(m_imported.model, decodeText(texture->mFilename.C_Str()), index, contentOf(*texture));
}

} // namespace burnish
