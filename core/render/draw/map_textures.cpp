#include "core/render/draw/map_textures.h"

#include "core/lighting/inputs.h"
#include "core/render/gl/gl_errors.h"
#include "core/render/gl/images.h"

#include <span>
#include <vector>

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

/// Gives each invisible pixel the colour of the nearest visible one, so that filtering draws no dark fringe.
void spreadColorUnderHoles(QImage& image)
{
    const qsizetype width = image.width();
    const std::span pixels(reinterpret_cast<QRgb*>(image.bits()), width * image.height());
    std::vector<bool> colored(pixels.size());
    std::vector<std::uint32_t> queue;
    for (std::uint32_t at = 0; at < pixels.size(); ++at) {
        if (qAlpha(pixels[at]) > 0) {
            colored[at] = true;
            queue.push_back(at);
        }
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const qsizetype at = queue[next];
        const qsizetype column = at % width;
        for (const qsizetype beside :
             {column > 0 ? at - 1 : at, column + 1 < width ? at + 1 : at, at - width, at + width}) {
            if (beside >= 0 && beside < std::ssize(pixels) && !colored[beside]) {
                colored[beside] = true;
                pixels[beside] = pixels[at] & RGB_MASK;
                queue.push_back(static_cast<std::uint32_t>(beside));
            }
        }
    }
}

QImage colorTexels(QImage image)
{
    if (image.hasAlphaChannel()) {
        image = checkedPicture(std::move(image).convertToFormat(QImage::Format_ARGB32));
        spreadColorUnderHoles(image);
    }
    return checkedPicture(std::move(image).convertToFormat(QImage::Format_RGBA8888));
}

quint16 greyOf(QRgba64 texel)
{
    return static_cast<quint16>((texel.red() + texel.green() + texel.blue()) / 3);
}

template <class LevelOf>
QImage levelTexels(const QImage& image, LevelOf levelOf)
{
    QImage levels = blankPicture(image.size(), QImage::Format_Grayscale16);
    for (int y = 0; y < image.height(); ++y) {
        const QImage row = image.copy(0, y, image.width(), 1).convertToFormat(QImage::Format_RGBA64);
        const auto* from = reinterpret_cast<const QRgba64*>(row.constBits());
        auto* to = reinterpret_cast<quint16*>(levels.scanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            to[x] = std::invoke(levelOf, from[x]);
        }
    }
    return levels;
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
        const MapImage image = images.value(map.file);
        const TexelUse use = useOf(slot, maps[slot], linear);
        const bool dropsAlpha =
            image.hasAlphaChannel() && map.file != maps[MapSlot::Diffuse].map.file && use != TexelUse::Opacity;
        bindTexture(unit, map.isSet() ? textureFor(map.file, image, use, dropsAlpha) : m_white, samplerFor(map).id());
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
    std::erase_if(m_textures, [&](const auto& entry) { return !imageKeys.contains(std::get<qint64>(entry.first)); });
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

const GlTexture& MapTextures::textureFor(const QString& file, const MapImage& image, TexelUse use, bool dropsAlpha)
try {
    const auto [entry, isNew] = m_textures.try_emplace({image.cacheKey(), use, dropsAlpha});
    if (isNew) {
        GLint largestSide = 0;
        glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largestSide);
        glBindTexture(GL_TEXTURE_2D, entry->second.id());
        const bool isReadByPicking = use == TexelUse::Opacity || use == TexelUse::Green;
        QImage pixels = isReadByPicking ? image.pixels() : image.takePixels();
        if (dropsAlpha) {
            pixels.convertTo(pixels.depth() > 32 ? QImage::Format_RGBX64 : QImage::Format_RGB32);
        }
        uploadTexels(texelsFor(checkedPicture(std::move(pixels)), use, largestSide), use);
    }
    return entry->second;
} catch (const ContextLost&) {
    throw;
} catch (const Error& error) {
    throw Error(file, error.message());
}

QImage texelsFor(QImage image, TexelUse use, int largestSide)
{
    const QSize size = image.size().boundedTo({largestSide, largestSide});
    const bool hasAlpha = image.hasAlphaChannel();
    QImage fitted = checkedPicture(upsideDown(
        size == image.size() ? std::move(image) : image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)));
    switch (use) {
    case TexelUse::Grey:
        return levelTexels(fitted, greyOf);
    case TexelUse::Opacity:
        return hasAlpha ? levelTexels(fitted, &QRgba64::alpha) : levelTexels(fitted, greyOf);
    case TexelUse::Red:
        return levelTexels(fitted, &QRgba64::red);
    case TexelUse::Green:
        return levelTexels(fitted, &QRgba64::green);
    case TexelUse::Normal:
        return checkedPicture(std::move(fitted).convertToFormat(QImage::Format_RGBA64));
    case TexelUse::DisplayColor:
    case TexelUse::LinearColor:
        break;
    }
    return colorTexels(std::move(fitted));
}

} // namespace burnish
