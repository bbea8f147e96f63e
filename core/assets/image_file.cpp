#include "core/assets/image_file.h"

#include "core/assets/dds_image.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QImageWriter>
#include <QtEndian>

#include <stb_image.h>

#include <mutex>
#include <span>

namespace burnish {
namespace {

const QString opaqueAlphaKey = "burnish-opaque-alpha";

/// Refuses a size that is past the limit, or that a file of `bytes` cannot hold at `pixelsPerByte`.
void checkSize(QSize size, qsizetype bytes, qsizetype pixelsPerByte)
{
    if (size.width() > limits::imageSide || size.height() > limits::imageSide) {
        throw Error(tr("The image is %1×%2 pixels, and the limit is %3 a side.")
                        .arg(size.width())
                        .arg(size.height())
                        .arg(limits::imageSide));
    }
    if (static_cast<qsizetype>(size.width()) * size.height() > bytes * pixelsPerByte) {
        throw Error(tr("The image is too short for its %1×%2 pixels.").arg(size.width()).arg(size.height()));
    }
}

/// Qt's TGA plugin refuses most real files, and its vector formats can refer to other files.
QByteArray rasterFormatOf(const QByteArray& content)
{
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    const QByteArray format = QImageReader::imageFormat(&buffer);
    static const QByteArrayList trusted{"png", "jpeg", "jpg", "bmp", "gif", "tiff", "tif", "webp", "ppm", "pgm", "pbm"};
    return trusted.contains(format) ? format : QByteArray();
}

QImage decodeWithQt(const QByteArray& content, const QByteArray& format)
{
    static std::once_flag raised;
    std::call_once(
        raised, [] { QImageReader::setAllocationLimit(limits::imageSide / 1024 * limits::imageSide / 1024 * 8 + 1); });
    QBuffer buffer;
    buffer.setData(content);
    QImageReader reader(&buffer, format);
    constexpr qsizetype deflatedBitsPerByte = qsizetype{8} * 1032;
    checkSize(reader.size().expandedTo({0, 0}), content.size(),
              format == "webp" ? limits::imageBytes : deflatedBitsPerByte);
    QImage image = reader.read();
    if (image.isNull()) {
        throw Error(tr("The image is damaged: %1.").arg(reader.errorString()));
    }
    return image;
}

/// The "attributes type" in the extension area of a TGA 2.0, which says what the fourth byte of a pixel is.
std::optional<char> tgaAttributesType(const QByteArray& content)
{
    constexpr qsizetype footerBytes = 26;
    constexpr qsizetype typeInArea = 494;
    if (content.size() < footerBytes || !content.endsWith(QByteArrayView("TRUEVISION-XFILE.\0", 18))) {
        return std::nullopt;
    }
    const qsizetype area = qFromLittleEndian<quint32>(content.constData() + content.size() - footerBytes);
    return area > 0 && area + typeInArea < content.size() ? std::optional(content[area + typeInArea]) : std::nullopt;
}

/// A TGA may have a fourth byte that is only padding. Many that declare no alpha use it anyway, so it must also be
/// blank, unless the file says outright that it is undefined.
bool hasUnusedAlpha(const QByteArray& content, std::span<const stbi_uc> levels)
{
    constexpr qsizetype descriptorAt = 17;
    constexpr int alphaBits = 0x0F;
    enum AttributesType : char { NoAlpha, UndefinedAndIgnored, UndefinedButKept };
    if (imageExtension(content) != "tga" || content.size() <= descriptorAt) {
        return false;
    }
    const std::optional<char> type = tgaAttributesType(content);
    if (type == UndefinedAndIgnored || type == UndefinedButKept) {
        return true;
    }
    if (type != NoAlpha && (content[descriptorAt] & alphaBits) != 0) {
        return false;
    }
    for (std::size_t at = 3; at < levels.size(); at += 4) {
        if (levels[at] != 0) {
            return false;
        }
    }
    return true;
}

QImage decodeWithStb(const QByteArray& content)
{
    const auto* bytes = reinterpret_cast<const stbi_uc*>(content.constData());
    const auto length = static_cast<int>(content.size());
    int width = 0;
    int height = 0;
    int channels = 0;
    if (stbi_info_from_memory(bytes, length, &width, &height, &channels) == 0) {
        throw Error(content.isEmpty()
                        ? tr("The image is empty.")
                        : tr("The file is not a PNG, JPEG, TGA, BMP, GIF, TIFF, WebP, DDS, PSD or PNM image."));
    }
    constexpr qsizetype longestRun = 128;
    checkSize({width, height}, content.size(), longestRun);
    stbi_uc* pixels = stbi_load_from_memory(bytes, length, &width, &height, &channels, 4);
    if (pixels == nullptr) {
        throw Error(tr("The image is damaged."));
    }
    const std::span<stbi_uc> levels(pixels, std::size_t{4} * width * height);
    const bool hasAlpha = channels % 2 == 0 && !hasUnusedAlpha(content, levels);
    for (std::size_t at = 3; at < levels.size() && !hasAlpha; at += 4) {
        levels[at] = UINT8_MAX;
    }
    return {pixels,          width, height, hasAlpha ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888,
            stbi_image_free, pixels};
}

QImage decodeAnyKind(const QByteArray& content)
{
    if (content.startsWith("\xABKTX")) {
        throw Error(tr("The file is a KTX or KTX2 texture, which Burnish does not decode. Convert it to PNG."));
    }
    if (content.startsWith(ddsSignature)) {
        return decodeDds(content);
    }
    const QByteArray format = rasterFormatOf(content);
    return format.isEmpty() ? decodeWithStb(content) : decodeWithQt(content, format);
}

bool isWhollyOpaque(const QImage& image)
{
    const QImage alpha = image.convertToFormat(QImage::Format_Alpha8);
    for (int y = 0; y < alpha.height(); ++y) {
        if (std::ranges::any_of(std::span(alpha.constScanLine(y), alpha.width()),
                                [](uchar level) { return level < 255; })) {
            return false;
        }
    }
    return true;
}

} // namespace

QImage decodeImage(const QByteArray& content)
{
    QImage image = decodeAnyKind(content);
    image.setColorSpace({}); // Texels are data: no conversion may bend them by a profile.
    if (image.hasAlphaChannel() && isWhollyOpaque(image)) {
        image.convertTo(image.depth() > 32 ? QImage::Format_RGBX64 : QImage::Format_RGBX8888);
        image.setText(opaqueAlphaKey, "yes");
    }
    return image;
}

bool hadOpaqueAlpha(const QImage& image)
{
    return !image.text(opaqueAlphaKey).isEmpty();
}

QString imageExtension(const QByteArray& content)
{
    if (content.startsWith(ddsSignature)) {
        return "dds";
    }
    const QByteArray format = rasterFormatOf(content);
    if (format.isEmpty()) {
        return content.startsWith("8BPS") ? "psd" : "tga";
    }
    return format == "jpeg" ? "jpg" : format;
}

bool looksGrey(const QImage& image)
{
    constexpr int samplesPerSide = 64;
    constexpr int compressionNoise = 24;
    int colored = 0;
    for (int row = 0; row < samplesPerSide; ++row) {
        for (int column = 0; column < samplesPerSide; ++column) {
            const QRgb pixel =
                image.pixel(column * image.width() / samplesPerSide, row * image.height() / samplesPerSide);
            const auto [low, high] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
            colored += high - low > compressionNoise ? 1 : 0;
        }
    }
    return colored < samplesPerSide;
}

QString imagePatterns()
{
    return "*.png *.jpg *.jpeg *.tga *.bmp *.gif *.tif *.tiff *.webp *.dds *.psd *.ppm *.pgm *.hdr";
}

QByteArray encodePng(const QImage& image)
{
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    writer.setCompression(25); // Qt makes zlib's level 2 of this, which is several times as fast as the default.
    if (!writer.write(image)) {
        throw Error(tr("The picture cannot be encoded: %1.").arg(writer.errorString()));
    }
    return buffer.data();
}

} // namespace burnish
