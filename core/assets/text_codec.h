#pragma once

#include <QByteArray>
#include <QStringDecoder>

#include <optional>
#include <span>

namespace burnish {

/// How a text file's characters are stored, as its first bytes show.
struct TextForm {
    /// UTF-16 or UTF-32. Null for UTF-8 and the code pages, which all spell ASCII alike.
    std::optional<QStringConverter::Encoding> wide;
    QByteArray mark; ///< Its byte-order mark, if any.

    static TextForm of(QByteArrayView start);

    /// A whole file without its mark, and as UTF-8 if it was wide. Any other bytes stay as they are.
    QByteArray narrowed(const QByteArray& file) const;

    /// The inverse of `narrowed`.
    QByteArray restored(const QByteArray& text) const;
};

inline QByteArray narrowedText(const QByteArray& file)
{
    return TextForm::of(file).narrowed(file);
}

inline constexpr const char* defaultCodePage = "windows-1252";

/// The legacy code pages that a name may be in, the default first.
std::span<const char* const> codePages();

/// `bytes` as UTF-8 where they are valid as that, and else in `codePage`.
QString decodeText(QByteArrayView bytes, const char* codePage = defaultCodePage);

/// The line on which `offset` stands, whichever line ends the text has.
std::size_t lineAt(QByteArrayView text, qsizetype offset);

} // namespace burnish
