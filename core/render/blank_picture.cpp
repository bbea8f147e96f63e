#include "core/render/blank_picture.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace burnish {

QImage blankPicture(QSize size, QImage::Format format)
{
    QImage picture(size, format);
    if (picture.isNull()) {
        throw Error(tr("There is not enough memory for a picture of that size."));
    }
    return picture;
}

} // namespace burnish
