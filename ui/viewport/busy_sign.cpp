#include "ui/viewport/busy_sign.h"

#include "core/base/text.h"
#include "core/document/document.h"
#include "ui/viewport/viewport.h"

namespace burnish {

BusySign::BusySign(const Document& document, Viewport& viewport)
    : QLabel(burnish::tr("Drawing the model…"), viewport.parentWidget())
{
    setObjectName("busy");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setAutoFillBackground(true);
    setCursor(Qt::BusyCursor);
    hide();

    m_delay.setSingleShot(true);
    m_delay.setInterval(250);
    // With llvmpipe the window cannot be painted while a large mesh is uploaded, so the sign must come before that.
    connect(&document, &Document::aboutToBeReplaced, this, [this](const Stage& next) {
        constexpr std::size_t manyTriangles = 200'000;
        m_delay.start();
        if (next.model->mesh.triangleCount() > manyTriangles) {
            show();
            repaint();
        }
    });
    connect(&m_delay, &QTimer::timeout, this, [this, &viewport] {
        setGeometry(parentWidget()->rect());
        setVisible(viewport.frames().isAwaitingFrame());
    });
    connect(&viewport, &Viewport::resized, this, [this] { setGeometry(parentWidget()->rect()); });
    connect(&viewport.frames(), &FrameSource::frameChanged, this, [this, &viewport] {
        if (!viewport.frames().isAwaitingFrame()) {
            m_delay.stop();
            hide();
        }
    });
}

} // namespace burnish
