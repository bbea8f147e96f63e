#include "core/render/gl/images.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace burnish {

QImage checkedPicture(QImage picture)
{
    if (picture.isNull()) {
        throw Error(tr("There is not enough memory for a picture of that size."));
    }
    return picture;
}

QImage blankPicture(QSize size, QImage::Format format)
{
    return checkedPicture(QImage(size, format));
}

} // namespace burnish
