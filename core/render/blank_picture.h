#pragma once

#include <QImage>

namespace burnish {

/// Its pixels are not set. Throws an Error if it does not fit into memory.
QImage blankPicture(QSize size, QImage::Format format);

} // namespace burnish
