#pragma once

#include <QByteArray>
#include <QStringDecoder>

#include <optional>
#include <span>

namespace burnish {

/// How a file stores its text. Parsers work on its 8-bit text, so that the bytes which are not edited stay as they are,
/// and decode only the names that they show.
struct TextCodec {
    /// UTF-16 or UTF-32. It is null for UTF-8 and the code pages, which all spell ASCII alike.
    std::optional<QStringConverter::Encoding> wideEncoding;
    QByteArray byteOrderMark;
    QByteArray codePage = "windows-1252"; ///< Applies to 8-bit text that is not valid UTF-8.

    /// The codec of a file with these first bytes. Another code page is one that XML declares, or that
    /// PathResolver::findEncoded finds.
    static TextCodec of(QByteArrayView start);

    /// The 8-bit text of a whole file: without the mark, and in UTF-8 if the file is wide.
    QByteArray textOf(const QByteArray& file) const;

    /// The inverse of `textOf`.
    QByteArray fileOf(const QByteArray& text) const;

    QString decode(QByteArrayView text) const;
};

inline QByteArray textOfFile(const QByteArray& file)
{
    return TextCodec::of(file).textOf(file);
}

/// Decodes with the default codec.
inline QString decodeText(QByteArrayView text)
{
    return TextCodec().decode(text);
}

/// The line on which `offset` stands, whichever line ends the text has.
std::size_t lineAt(QByteArrayView text, qsizetype offset);

} // namespace burnish
