#include "core/assets/png_encoding.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QBuffer>
#include <QImageWriter>
#include <QtEndian>

#include <zlib.h>

namespace burnish {
namespace {

QByteArray bigEndian(quint32 number)
{
    QByteArray bytes(sizeof(number), 0);
    qToBigEndian(number, bytes.data());
    return bytes;
}

QByteArray pngChunk(const QByteArray& type, const QByteArray& data)
{
    const QByteArray body = type + data;
    const auto checksum = crc32_z(0, reinterpret_cast<const Bytef*>(body.constData()), body.size());
    return bigEndian(static_cast<quint32>(data.size())) + body + bigEndian(static_cast<quint32>(checksum));
}

/// Each row as its difference from the one above, which is PNG's filter "Up".
template <int Channels>
QByteArray filteredRows(const QImage& picture)
{
    constexpr char upFilter = 2;
    const qsizetype width = picture.width();
    const std::vector<uchar> black(4 * width);
    QByteArray rows((Channels * width + 1) * picture.height(), Qt::Uninitialized);
    char* out = rows.data();
    for (int y = 0; y < picture.height(); ++y) {
        const uchar* row = picture.constScanLine(y);
        const uchar* above = y > 0 ? picture.constScanLine(y - 1) : black.data();
        *out++ = upFilter;
        for (qsizetype pixel = 0; pixel < 4 * width; pixel += 4) {
            for (int channel = 0; channel < Channels; ++channel) {
                *out++ = static_cast<char>(row[pixel + channel] - above[pixel + channel]);
            }
        }
    }
    return rows;
}

/// For a rendered picture. Qt's writer tries all five filters on every row, which takes most of its time.
QByteArray encodeRendered(const QImage& picture)
{
    constexpr int level = 2;
    const bool hasAlpha = picture.hasAlphaChannel();
    const QByteArray depthAndKind(hasAlpha ? "\x08\x06\0\0\0" : "\x08\x02\0\0\0", 5);
    const QByteArray deflated = qCompress(hasAlpha ? filteredRows<4>(picture) : filteredRows<3>(picture), level);
    if (deflated.isEmpty()) {
        throw std::bad_alloc();
    }
    return "\x89PNG\r\n\x1a\n" +
           pngChunk("IHDR", bigEndian(picture.width()) + bigEndian(picture.height()) + depthAndKind) +
           pngChunk("IDAT", deflated.sliced(4)) + // Qt puts the length before zlib's stream.
           pngChunk("IEND", {});
}

} // namespace

QByteArray encodePng(const QImage& image)
{
    constexpr qsizetype mostBytesAtOnce = 64'000'000; // Qt's writer needs no copy of the whole picture.
    if ((image.format() == QImage::Format_RGBX8888 || image.format() == QImage::Format_RGBA8888) &&
        image.sizeInBytes() <= mostBytesAtOnce) {
        return encodeRendered(image);
    }
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    writer.setCompression(25); // zlib's level 2: several times as fast as the default, and little larger.
    if (!writer.write(image)) {
        throw Error(tr("The picture cannot be encoded: %1.").arg(writer.errorString()));
    }
    return buffer.data();
}

} // namespace burnish
