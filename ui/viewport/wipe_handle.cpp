#include "ui/viewport/wipe_handle.h"

#include "core/base/text.h"

#include <QMouseEvent>
#include <QPainter>

namespace burnish {
namespace {

constexpr int handleWidth = 16;

} // namespace

WipeHandle::WipeHandle(Document& document, Viewport& viewport)
    : QWidget(&viewport), m_document(document), m_viewport(viewport)
{
    setObjectName("wipe");
    setAccessibleName(tr("Divider of the wipe"));
    setCursor(Qt::SplitHCursor);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_NoMousePropagation);
    connect(&viewport, &Viewport::resized, this, &WipeHandle::follow);
    connect(&document, &Document::sceneChanged, this, &WipeHandle::follow);
    connect(&document, &Document::replaced, this, &WipeHandle::follow);
    follow();
}

void WipeHandle::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF middle = QRectF(rect()).center();
    painter.fillRect(QRectF(middle.x() - 0.5, 0, 1, height()), QColor(255, 255, 255, 150));
    painter.setPen(QColor(0, 0, 0, 120));
    painter.setBrush(hasFocus() ? QColor(0x7fb2ee) : Qt::white);
    for (const double share : {0.1, 0.9}) { // Clear of the middle, which is what is being compared.
        painter.drawRoundedRect(QRectF(middle.x() - 4, share * height() - 14, 8, 28), 4, 4);
    }
}

void WipeHandle::mousePressEvent(QMouseEvent* event)
{
    event->accept();
}

void WipeHandle::mouseMoveEvent(QMouseEvent* event)
{
    moveTo(mapToParent(event->position()).x() / m_viewport.width());
}

void WipeHandle::keyPressEvent(QKeyEvent* event)
{
    constexpr double step = 0.02;
    const bool moves = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    event->setAccepted(moves);
    if (moves) {
        moveTo(m_document.scene().wipe + (event->key() == Qt::Key_Left ? -step : step));
    }
}

void WipeHandle::moveTo(double share)
{
    Scene view = m_document.scene();
    view.wipe = roundToDigits(std::clamp(share, 0.0, 1.0), 4);
    m_document.setView(view);
}

void WipeHandle::follow()
{
    const Scene& scene = m_document.scene();
    setVisible(scene.shownLayout() == Layout::Wipe);
    setGeometry(wipeColumn(scene, m_viewport.width()) - handleWidth / 2, 0, handleWidth, m_viewport.height());
}

} // namespace burnish
