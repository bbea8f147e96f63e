#pragma once

#include <QImage>

namespace burnish {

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
