#pragma once

#include <QByteArray>

class QImage;

namespace burnish {

/// It favours speed over size.
QByteArray encodePng(const QImage& image);

} // namespace burnish
