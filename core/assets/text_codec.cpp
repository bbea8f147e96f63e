#include "core/assets/text_codec.h"

#include "core/base/system.h"

#include <QStringEncoder>

#include <array>

namespace burnish {

TextCodec TextCodec::of(QByteArrayView start)
{
    // Qt knows a wide encoding without a mark by the first character, which is ASCII in all of these formats.
    const auto first = static_cast<char16_t>(start.size() < 2 ? 0 : static_cast<uchar>(start[0] | start[1]));
    const auto encoding = QStringConverter::encodingForData(start, first).value_or(QStringConverter::Utf8);
    const QByteArray mark = QStringEncoder(encoding).encode(QString(QChar::ByteOrderMark));
    return {encoding == QStringConverter::Utf8 ? std::nullopt : std::optional(encoding),
            start.startsWith(mark) ? mark : QByteArray()};
}

QByteArray TextCodec::textOf(const QByteArray& file) const
{
    const QByteArray body = file.mid(byteOrderMark.size());
    return wideEncoding ? QString(QStringDecoder(*wideEncoding).decode(body)).toUtf8() : body;
}

QByteArray TextCodec::fileOf(const QByteArray& text) const
{
    return byteOrderMark +
           (wideEncoding ? QByteArray(QStringEncoder(*wideEncoding).encode(QString::fromUtf8(text))) : text);
}

QString TextCodec::decode(QByteArrayView text) const
{
    if (text.isValidUtf8()) {
        return QString::fromUtf8(text);
    }
    return system::decode(text, codePage).value_or(QString::fromLatin1(text));
}

std::size_t lineAt(QByteArrayView text, qsizetype offset)
{
    const QByteArrayView before = text.first(std::clamp<qsizetype>(offset, 0, text.size()));
    return 1 + before.count('\n') + before.count('\r') - before.count("\r\n");
}

} // namespace burnish
