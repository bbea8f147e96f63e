#pragma once

#include <QImage>

namespace burnish {

/// Decodes by content, whatever the name says. The result has an alpha channel only if some pixel is not opaque.
/// Throws an Error with the cause alone, for the caller to say where.
QImage decodeImage(const QByteArray& content);

/// Whether `decodeImage` dropped an alpha channel because it was all opaque.
bool hadOpaqueAlpha(const QImage& image);

/// The usual extension for a file with this content.
QString imageExtension(const QByteArray& content);

/// Whether the image has no colour, beyond what lossy compression adds.
bool looksGrey(const QImage& image);

/// "*.png *.jpg …", for file dialogs.
QString imagePatterns();

/// Encodes quickly rather than tightly.
QByteArray encodePng(const QImage& image);

} // namespace burnish
