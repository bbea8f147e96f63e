#include "ui/viewport/copy_presenter.h"

#include "ui/common/look.h"
#include "ui/viewport/viewport.h"

#include <QPainter>

namespace burnish {

CopyPresenter::CopyPresenter(Viewport& viewport) : m_viewport(viewport)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&viewport.frames(), &FrameSource::frameChanged, this, qOverload<>(&QWidget::update));
}

void CopyPresenter::paintEvent(QPaintEvent* /*event*/)
{
    const QImage& image = m_viewport.frameToPaint().image;
    const QRectF place({}, QSizeF(image.size()) / devicePixelRatio());
    QPainter painter(this);
    if (!place.toRect().contains(rect())) {
        painter.fillRect(rect(), toQColor(m_viewport.stage().scene.background));
    }
    painter.drawImage(place, image);
}

} // namespace burnish
