#include "ui/viewport/stage_view.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/viewport/busy_sign.h"
#include "ui/viewport/equation_bar.h"
#include "ui/viewport/footer.h"
#include "ui/viewport/notice_bar.h"
#include "ui/viewport/pane_headers.h"
#include "ui/viewport/shader_errors.h"
#include "ui/viewport/viewport.h"
#include "ui/viewport/viewport_mouse_handler.h"
#include "ui/viewport/wipe_handle.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QWidget>

namespace burnish {
namespace {

/// Gives its child all of its room that starts and ends on whole device pixels. At a scale such as 150%, Qt would
/// otherwise stretch a QOpenGLWidget's picture by a row or a column.
class PixelAlignedBox : public QWidget {
public:
    explicit PixelAlignedBox(QWidget& child);

protected:
    bool event(QEvent* event) override;

private:
    void placeChild();

    QWidget& m_child;
};

/// The fewest of a widget's pixels that make a whole number of the device's. It is 1 for a scale that needs too many.
int alignmentOf(double scale)
{
    constexpr int coarsest = 5;
    for (int alignment = 1; alignment <= coarsest; ++alignment) {
        if (std::abs(alignment * scale - std::round(alignment * scale)) < 1e-6) {
            return alignment;
        }
    }
    return 1;
}

PixelAlignedBox::PixelAlignedBox(QWidget& child) : m_child(child)
{
    child.setParent(this);
    setMinimumSize(child.minimumSize().grownBy({4, 4, 4, 4}));
}

bool PixelAlignedBox::event(QEvent* event)
{
    switch (event->type()) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    case QEvent::DevicePixelRatioChange:
#endif
    case QEvent::ScreenChangeInternal:
    case QEvent::Move:
    case QEvent::Resize:
    case QEvent::Show:
        placeChild();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void PixelAlignedBox::placeChild()
{
    const int alignment = alignmentOf(devicePixelRatio());
    const QPoint inWindow = mapTo(window(), QPoint());
    const QPoint start((alignment - inWindow.x() % alignment) % alignment,
                       (alignment - inWindow.y() % alignment) % alignment);
    m_child.setGeometry(
        {start, QSize((width() - start.x()) / alignment, (height() - start.y()) / alignment) * alignment});
}

} // namespace

StageView::StageView(Document& document, const Preview& preview, Selection& selection)
    : m_viewport(new Viewport(preview)), m_navigator(new Navigator(document, *m_viewport)),
      m_facePicker(new FacePicker(document, selection, *m_viewport)),
      m_outlines(new SelectionOutlines(preview, selection, *m_viewport, *m_facePicker)),
      m_overlay(new Overlay(preview, selection, *m_viewport)),
      m_mouseHandler(new ViewportMouseHandler(document, selection, *m_viewport, *m_navigator, *m_overlay, *m_facePicker,
                                              *m_outlines)),
      m_failure(plainLabel()), m_noticeBar(new NoticeBar(document, m_viewport->frames())),
      m_equationBar(new EquationBar(preview, selection))
{
    new WipeHandle(document, *m_viewport);
    new ShaderErrors(*m_viewport);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    const auto addHeaders = [&](int row) {
        auto* headers = new PaneHeaders(document, selection, row);
        connect(headers, &PaneHeaders::switchesWanted, this, &StageView::switchesWanted);
        connect(headers, &PaneHeaders::shaderChosen, this, &StageView::shaderChosen);
        connect(headers, &PaneHeaders::newShaderWanted, this, &StageView::newShaderWanted);
        column->addWidget(headers);
    };
    addHeaders(0);
    column->addWidget(m_noticeBar);
    column->addWidget(new PixelAlignedBox(*m_viewport), 1);
    addHeaders(1);
    column->addWidget(m_equationBar);
    column->addWidget(new Footer(document, m_viewport->frames()));

    new BusySign(document, *m_viewport);
    m_failure->setParent(m_viewport->parentWidget());
    m_failure->setObjectName("drawingFailure");
    m_failure->setWordWrap(true);
    m_failure->setAlignment(Qt::AlignCenter);
    m_failure->setMargin(40);
    m_failure->setAutoFillBackground(true);
    const auto showFailure = [this] {
        const QString& message = m_viewport->frames().frame().failure;
        m_failure->setText(printable(message));
        m_failure->setVisible(!message.isEmpty());
    };
    showFailure();
    connect(&m_viewport->frames(), &FrameSource::frameChanged, this, showFailure);
    connect(&document, &Document::replaced, &m_viewport->presenterHost(), &PresenterHost::retry);
    connect(m_viewport, &Viewport::resized, this,
            [this] { m_failure->setGeometry(m_failure->parentWidget()->rect()); });
}

} // namespace burnish
