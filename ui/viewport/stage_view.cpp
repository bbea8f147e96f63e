#include "ui/viewport/stage_view.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/viewport/equation_bar.h"
#include "ui/viewport/footer.h"
#include "ui/viewport/notice_bar.h"
#include "ui/viewport/pane_headers.h"
#include "ui/viewport/pixel_aligned_box.h"
#include "ui/viewport/shader_errors.h"
#include "ui/viewport/viewport.h"
#include "ui/viewport/viewport_mouse_handler.h"
#include "ui/viewport/wipe_handle.h"

#include <QBoxLayout>
#include <QLabel>

namespace burnish {

StageView::StageView(Document& document, const Preview& preview, Selection& selection)
    : m_viewport(new Viewport(preview)), m_navigator(new Navigator(document, *m_viewport)),
      m_facePicker(new FacePicker(document, selection, *m_viewport)),
      m_outlines(new SelectionOutlines(preview, selection, *m_viewport, *m_facePicker)),
      m_overlay(new Overlay(preview, selection, *m_viewport)),
      m_mouseHandler(new ViewportMouseHandler(document, selection, *m_viewport, *m_navigator, *m_overlay, *m_facePicker,
                                              *m_outlines)),
      m_failure(plainLabel()), m_noticeBar(new NoticeBar(document)), m_equationBar(new EquationBar(preview, selection))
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
