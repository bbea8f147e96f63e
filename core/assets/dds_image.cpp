#include "core/assets/dds_image.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <QtEndian>

#include <glm/glm.hpp>

#include <cstring>
#include <span>

namespace burnish {
namespace {

enum class DdsCoding { Masks, Bc1, Bc2, Bc3, Bc4, Bc5 };

struct DdsLayout {
    DdsCoding coding = DdsCoding::Masks;
    qsizetype dataStart = 128;
    quint32 bitsPerPixel = 32;
    std::array<quint32, 4> masks{}; ///< Of red, green, blue and alpha.
};

/// The 4×4 pixels of a block, row by row, in 0..1.
using DdsBlock = std::array<glm::vec4, 16>;

quint32 wordAt(QByteArrayView content, qsizetype offset)
{
    if (content.size() < offset + 4) {
        throw Error(tr("The image is cut short."));
    }
    return qFromLittleEndian<quint32>(content.data() + offset);
}

[[noreturn]] void refuseCoding(const QString& name)
{
    throw Error(
        tr("The file is a DDS image in the coding %1, which Burnish does not decode. Convert it to PNG.").arg(name));
}

/// By the numbers of DXGI_FORMAT.
DdsLayout layoutOfDxgi(quint32 format)
{
    constexpr qsizetype dataStart = 148;
    constexpr quint32 firstBc1 = 70; // Each coding has three numbers. The last for BC4 and for BC5 is signed.
    if (format >= firstBc1 && format <= 83 && format != 81) {
        return {static_cast<DdsCoding>(1 + (format - firstBc1) / 3), dataStart};
    }
    if (format >= 27 && format <= 29) {
        return {DdsCoding::Masks, dataStart, 32, {0xFF, 0xFF00, 0xFF0000, 0xFF000000}};
    }
    if (format == 87 || format == 88 || (format >= 90 && format <= 93)) {
        return {
            DdsCoding::Masks, dataStart, 32, {0xFF0000, 0xFF00, 0xFF, format == 88 || format >= 92 ? 0 : 0xFF000000}};
    }
    refuseCoding(format >= 97 && format <= 99 ? QString("BC7") : "DXGI " + QString::number(format));
}

DdsLayout layoutOfDds(QByteArrayView content)
{
    constexpr quint32 hasAlpha = 0x3;
    constexpr quint32 hasFourCc = 0x4;
    constexpr quint32 isLuminance = 0x20000;
    const quint32 flags = wordAt(content, 80);
    const quint32 bits = wordAt(content, 88);
    if ((flags & hasFourCc) == 0) {
        if (bits == 0 || bits > 32 || bits % 8 != 0) {
            refuseCoding(tr("of %1 bits a pixel").arg(bits));
        }
        const auto mask = [&](qsizetype channel) {
            return wordAt(content, (flags & isLuminance) != 0 ? 92 : 92 + 4 * channel);
        };
        return {.bitsPerPixel = bits,
                .masks = {mask(0), mask(1), mask(2), (flags & hasAlpha) != 0 ? wordAt(content, 104) : 0}};
    }
    static const QHash<QByteArray, DdsCoding> codings{
        {"DXT1", DdsCoding::Bc1}, {"DXT2", DdsCoding::Bc2}, {"DXT3", DdsCoding::Bc2},
        {"DXT4", DdsCoding::Bc3}, {"DXT5", DdsCoding::Bc3}, {"ATI1", DdsCoding::Bc4},
        {"BC4U", DdsCoding::Bc4}, {"ATI2", DdsCoding::Bc5}, {"BC5U", DdsCoding::Bc5}};
    const QByteArray fourCc = content.sliced(84, 4).toByteArray();
    if (fourCc == "DX10") {
        return layoutOfDxgi(wordAt(content, 128));
    }
    if (!codings.contains(fourCc)) {
        refuseCoding(printable(QString::fromLatin1(fourCc)));
    }
    return {codings[fourCc]};
}

float levelUnder(quint32 mask, quint32 word)
{
    return mask == 0 ? 0 : static_cast<float>(word & mask) / static_cast<float>(mask);
}

/// Two ends in 5:6:5 bits and two bits a pixel. In BC1 alone, ends in rising order leave one value for a hole.
DdsBlock colorBlock(const char* data, bool mayHaveHoles)
{
    const auto colorOf = [](quint32 word) {
        return glm::vec4(levelUnder(0xF800, word), levelUnder(0x7E0, word), levelUnder(0x1F, word), 1);
    };
    const auto first = qFromLittleEndian<quint16>(data);
    const auto second = qFromLittleEndian<quint16>(data + 2);
    const bool hasHoles = mayHaveHoles && first <= second;
    const std::array palette{colorOf(first), colorOf(second),
                             glm::mix(colorOf(first), colorOf(second), hasHoles ? 0.5F : 1.0F / 3),
                             hasHoles ? glm::vec4(0) : glm::mix(colorOf(first), colorOf(second), 2.0F / 3)};
    DdsBlock block{};
    auto choices = qFromLittleEndian<quint32>(data + 4);
    for (glm::vec4& pixel : block) {
        pixel = palette.at(choices & 3U);
        choices >>= 2U;
    }
    return block;
}

/// Two ends and three bits a pixel. Ends in rising order leave two values for 0 and 1.
void fillChannel(DdsBlock& block, int channel, const char* data)
{
    const float first = static_cast<float>(static_cast<uchar>(data[0])) / UINT8_MAX;
    const float second = static_cast<float>(static_cast<uchar>(data[1])) / UINT8_MAX;
    std::array<float, 8> palette{first, second, 0, 0, 0, 0, 0, 1};
    const std::size_t steps = first > second ? 7 : 5;
    for (std::size_t step = 1; step < steps; ++step) {
        palette.at(step + 1) = glm::mix(first, second, static_cast<float>(step) / static_cast<float>(steps));
    }
    quint64 choices = qFromLittleEndian<quint64>(data) >> 16U;
    for (glm::vec4& pixel : block) {
        pixel[channel] = palette.at(choices & 7U);
        choices >>= 3U;
    }
}

DdsBlock decodeBlock(DdsCoding coding, const char* data)
{
    if (coding == DdsCoding::Bc1) {
        return colorBlock(data, true);
    }
    DdsBlock block = coding <= DdsCoding::Bc3 ? colorBlock(data + 8, false) : DdsBlock();
    if (coding == DdsCoding::Bc2) {
        auto alphas = qFromLittleEndian<quint64>(data);
        for (glm::vec4& pixel : block) {
            pixel.a = levelUnder(0xF, static_cast<quint32>(alphas));
            alphas >>= 4U;
        }
    } else if (coding == DdsCoding::Bc3) {
        fillChannel(block, 3, data);
    } else if (coding == DdsCoding::Bc4) {
        fillChannel(block, 0, data);
        for (glm::vec4& pixel : block) {
            pixel = {glm::vec3(pixel.r), 1};
        }
    } else {
        // BC5 holds normal maps, whose z follows from x and y.
        fillChannel(block, 0, data);
        fillChannel(block, 1, data + 8);
        for (glm::vec4& pixel : block) {
            const glm::vec2 tilt = 2.0F * glm::vec2(pixel) - 1.0F;
            pixel = {pixel.r, pixel.g, 0.5F + 0.5F * std::sqrt(std::max(0.0F, 1 - glm::dot(tilt, tilt))), 1};
        }
    }
    return block;
}

DdsBlock decodeMasked(const DdsLayout& layout, const char* data)
{
    quint32 word = 0;
    std::memcpy(&word, data, layout.bitsPerPixel / 8);
    word = qFromLittleEndian(word);
    const auto [red, green, blue, alpha] = layout.masks;
    return {glm::vec4(levelUnder(red, word), levelUnder(green, word), levelUnder(blue, word),
                      alpha == 0 ? 1 : levelUnder(alpha, word))};
}

} // namespace

QImage decodeDds(QByteArrayView content)
{
    const qint64 height = wordAt(content, 12);
    const qint64 width = wordAt(content, 16);
    if (std::min(width, height) == 0 || std::max(width, height) > limits::imageSide) {
        throw Error(
            tr("The image is %1×%2 pixels, and the limit is %3 a side.").arg(width).arg(height).arg(limits::imageSide));
    }
    const DdsLayout layout = layoutOfDds(content);
    const bool isMasked = layout.coding == DdsCoding::Masks;
    const int side = isMasked ? 1 : 4;
    const qint64 codedBytes = layout.coding == DdsCoding::Bc1 || layout.coding == DdsCoding::Bc4 ? 8 : 16;
    const qint64 blockBytes = isMasked ? layout.bitsPerPixel / 8 : codedBytes;
    if (layout.dataStart + (width + side - 1) / side * ((height + side - 1) / side) * blockBytes > content.size()) {
        throw Error(tr("The image is too short for its %1×%2 pixels.").arg(width).arg(height));
    }
    QImage image(static_cast<int>(width), static_cast<int>(height), QImage::Format_ARGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    const std::span pixels(reinterpret_cast<QRgb*>(image.bits()), width * height);
    const char* data = content.data() + layout.dataStart;
    for (qint64 top = 0; top < height; top += side) {
        for (qint64 left = 0; left < width; left += side, data += blockBytes) {
            const DdsBlock block = isMasked ? decodeMasked(layout, data) : decodeBlock(layout.coding, data);
            for (int at = 0; at < side * side; ++at) {
                const glm::ivec4 level(block.at(at) * float{UINT8_MAX} + 0.5F);
                if (top + at / side < height && left + at % side < width) {
                    pixels[(top + at / side) * width + left + at % side] = qRgba(level.r, level.g, level.b, level.a);
                }
            }
        }
    }
    return image;
}

} // namespace burnish
