#pragma once

#include <QString>

#include <functional>

class QImage;
class QSize;
class QWidget;

namespace burnish {

/// Opens a file dialog that shows thumbnails, and returns at once. It belongs to `owner`, so it goes with that.
void chooseImage(QWidget& owner, const QString& folder, const std::function<void(const QString& path)>& chosen);

/// A small copy of an image of any size.
QImage thumbnailOf(const QImage& image, QSize size);

} // namespace burnish
