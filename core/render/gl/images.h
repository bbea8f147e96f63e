#pragma once

#include <QImage>

namespace burnish {

/// Throws an Error if `picture` is null, which is how QImage says that it got no memory.
QImage checkedPicture(QImage picture);

/// The picture's pixels are not set. Throws an Error if the picture does not fit into memory.
QImage blankPicture(QSize size, QImage::Format format);

/// `image` with its rows in reverse, as OpenGL has them.
inline QImage upsideDown(QImage image)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 9, 0)
    return std::move(image).flipped();
#else
    return std::move(image).mirrored();
#endif
}

} // namespace burnish
