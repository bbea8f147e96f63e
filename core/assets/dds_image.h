#pragma once

#include <QImage>

namespace burnish {

inline constexpr const char* ddsSignature = "DDS ";

/// The first and largest image of a DirectDraw Surface: uncompressed, or BC1 to BC5, of which DXT1 to DXT5 are the
/// older names. Throws an Error with the cause alone.
QImage decodeDds(QByteArrayView content);

} // namespace burnish
