#include "core/render/draw/map_textures.h"

#include "core/lighting/inputs.h"
#include "core/render/gl/gl_errors.h"

namespace burnish {
namespace {

TexelUse useOf(MapSlot slot, const ShownMap& shown, bool linear)
{
    if (shown.isOneChannel) {
        return slot == MapSlot::Specular ? TexelUse::Red : TexelUse::Green;
    }
    switch (slot) {
    case MapSlot::Shininess:
    case MapSlot::Bump:
        return TexelUse::Grey;
    case MapSlot::Opacity:
        return TexelUse::Opacity;
    case MapSlot::Normal:
        return TexelUse::Normal;
    default:
        return linear ? TexelUse::LinearColor : TexelUse::DisplayColor;
    }
}

void uploadTexels(const QImage& texels, TexelUse use)
{
    const auto upload = [&](GLint format, GLenum channels, GLenum type) {
        glTexImage2D(GL_TEXTURE_2D, 0, format, texels.width(), texels.height(), 0, channels, type, texels.constBits());
    };
    if (use == TexelUse::Normal) {
        upload(GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT);
    } else if (texels.format() == QImage::Format_Grayscale16) {
        upload(GL_R16, GL_RED, GL_UNSIGNED_SHORT);
        constexpr std::array<GLint, 4> asGrey{GL_RED, GL_RED, GL_RED, GL_ONE};
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, asGrey.data());
    } else {
        upload(use == TexelUse::LinearColor ? GL_SRGB8_ALPHA8 : GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    }
    checkTextureAllocation(texels.width(), texels.height());
    glGenerateMipmap(GL_TEXTURE_2D);
    checkTextureAllocation(texels.width(), texels.height());
}

} // namespace

MapTextures::MapTextures()
{
    const glm::vec4 white(1);
    allocateTable(m_white, GL_RGBA8, 1, 1, &white);
}

void MapTextures::bind(const MapSet& maps, const ImageSet& images, bool linear, const Program& program)
{
    using equation::bounded;
    PerSlot<glm::vec4> placements;
    PerSlot<glm::vec4> axes;
    for (const MapSlot slot : mapSlots) {
        const TextureMap& map = maps[slot].map;
        const auto unit = static_cast<GLuint>(slot);
        glActiveTexture(GL_TEXTURE0 + unit); // An upload must not displace the texture of an earlier slot.
        bindTexture(
            unit, map.isSet() ? textureFor(map.file, images.value(map.file), useOf(slot, maps[slot], linear)) : m_white,
            samplerFor(map).id());
        axes[slot] = {map.turn(), map.uvSet == UvSet::Second ? 1 : 0, map.flipGreen ? 1 : 0};
        placements[slot] = {bounded(map.scale.x), bounded(map.scale.y), bounded(map.offset.x), bounded(map.offset.y)};
    }
    const auto strengthOf = [&](MapSlot slot) { return maps[slot].map.isSet() ? bounded(maps[slot].map.strength) : 0; };
    program.set("mapPlacement", placements.items);
    program.set("mapAxes", axes.items);
    const AlphaRules& rules = maps.alphaRules;
    program.set("alphaRules", glm::vec3(bounded(rules.cutoff.value_or(-1)), rules.fromVertices, rules.isSingleSided));
    program.set("hasAmbientMap", maps[MapSlot::Ambient].map.isSet() ? 1 : 0);
    program.set("strengths", glm::vec2(strengthOf(MapSlot::Normal), strengthOf(MapSlot::Bump)));
}

void MapTextures::keepOnly(const std::set<qint64>& imageKeys)
{
    std::erase_if(m_textures, [&](const auto& entry) { return !imageKeys.contains(entry.first.first); });
}

const GlSampler& MapTextures::samplerFor(const TextureMap& map)
{
    const auto [entry, isNew] = m_samplers.try_emplace({map.wraps(), map.nearest});
    if (isNew) {
        constexpr std::array<GLint, 3> modes{GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE};
        const GLuint id = entry->second.id();
        glSamplerParameteri(id, GL_TEXTURE_MIN_FILTER,
                            map.nearest ? GL_NEAREST_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
        glSamplerParameteri(id, GL_TEXTURE_MAG_FILTER, map.nearest ? GL_NEAREST : GL_LINEAR);
        glSamplerParameteri(id, GL_TEXTURE_WRAP_S, modes.at(static_cast<std::size_t>(map.wraps()[0])));
        glSamplerParameteri(id, GL_TEXTURE_WRAP_T, modes.at(static_cast<std::size_t>(map.wraps()[1])));
    }
    return entry->second;
}

const GlTexture& MapTextures::textureFor(const QString& file, const MapImage& image, TexelUse use)
try {
    const auto [entry, isNew] = m_textures.try_emplace({image.cacheKey(), use});
    if (isNew) {
        GLint largestSide = 0;
        glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largestSide);
        glBindTexture(GL_TEXTURE_2D, entry->second.id());
        const bool isReadByPicking = use == TexelUse::Opacity || use == TexelUse::Green;
        uploadTexels(texelsFor(isReadByPicking ? image.pixels() : image.takePixels(), use, largestSide), use);
    }
    return entry->second;
} catch (const ContextLost&) {
    throw;
} catch (const Error& error) {
    throw Error(file, error.message());
}

} // namespace burnish
