#include "core/assets/text_codec.h"

#include <QStringEncoder>

#include <array>

namespace burnish {
namespace {

/// UTF-16 without a mark shows by a zero beside each of the ASCII characters that such files start with.
bool hasZerosAt(QByteArrayView start, qsizetype parity)
{
    constexpr qsizetype probed = 8;
    for (qsizetype i = 0; i < probed; ++i) {
        if (i >= start.size() || (start[i] == 0) != (i % 2 == parity)) {
            return false;
        }
    }
    return true;
}

} // namespace

TextForm TextForm::of(QByteArrayView start)
{
    if (const auto marked = QStringConverter::encodingForData(start)) {
        const QByteArray mark = QStringEncoder(*marked).encode(QString(QChar::ByteOrderMark));
        return {*marked == QStringConverter::Utf8 ? std::nullopt : marked, mark};
    }
    if (hasZerosAt(start, 1)) {
        return {QStringConverter::Utf16LE};
    }
    return hasZerosAt(start, 0) ? TextForm{QStringConverter::Utf16BE} : TextForm{};
}

QByteArray TextForm::narrowed(const QByteArray& file) const
{
    const QByteArray body = file.mid(mark.size());
    return wide ? QString(QStringDecoder(*wide).decode(body)).toUtf8() : body;
}

QByteArray TextForm::restored(const QByteArray& text) const
{
    return mark + (wide ? QByteArray(QStringEncoder(*wide).encode(QString::fromUtf8(text))) : text);
}

std::span<const char* const> codePages()
{
    static constexpr std::array all{defaultCodePage, "GBK",          "Shift_JIS",    "windows-1251", "windows-1250",
                                    "windows-949",   "Big5",         "windows-1253", "windows-1254", "windows-1255",
                                    "windows-1256",  "windows-1257", "windows-1258", "windows-874",  "macintosh"};
    return all;
}

QString decodeText(QByteArrayView bytes, const char* codePage)
{
    if (bytes.isValidUtf8()) {
        return QString::fromUtf8(bytes);
    }
    QStringDecoder decoder(codePage);
    return decoder.isValid() ? QString(decoder.decode(bytes)) : QString::fromLatin1(bytes);
}

std::size_t lineAt(QByteArrayView text, qsizetype offset)
{
    const QByteArrayView before = text.first(std::clamp<qsizetype>(offset, 0, text.size()));
    return 1 + before.count('\n') + before.count('\r') - before.count("\r\n");
}

} // namespace burnish
