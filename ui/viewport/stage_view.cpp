#include "ui/viewport/stage_view.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/viewport/footer.h"
#include "ui/viewport/pane_header.h"
#include "ui/viewport/pixel_aligned_box.h"
#include "ui/viewport/viewport.h"
#include "ui/viewport/viewport_mouse_handler.h"
#include "ui/viewport/wipe_handle.h"

#include <QBoxLayout>
#include <QLabel>

namespace burnish {

StageView::StageView(Document& document, const Preview& preview, Selection& selection)
    : m_document(document), m_viewport(new Viewport(preview)), m_navigator(new Navigator(document, *m_viewport)),
      m_facePicker(new FacePicker(document, selection, *m_viewport)),
      m_outlines(new SelectionOutlines(preview, selection, *m_viewport, *m_facePicker)),
      m_overlay(new Overlay(preview, selection, *m_viewport)),
      m_mouseHandler(new ViewportMouseHandler(document, selection, *m_viewport, *m_navigator, *m_overlay, *m_facePicker,
                                              *m_outlines)),
      m_failure(plainLabel())
{
    new WipeHandle(document, *m_viewport);
    auto* headers = new QHBoxLayout;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(headers);
    column->addWidget(new PixelAlignedBox(*m_viewport), 1);
    column->addWidget(new Footer(document));

    for (std::size_t pane = 0; pane < maxPanes; ++pane) {
        PaneHeader* header = m_headers.emplace_back(new PaneHeader(document, selection, pane));
        headers->addWidget(header, 1);
        connect(header, &PaneHeader::switchesWanted, this, [this, pane] { Q_EMIT switchesWanted(pane); });

        QWidget* divider = m_dividers.emplace_back(new QWidget(this));
        divider->setBackgroundRole(QPalette::Dark);
        divider->setAutoFillBackground(true);
        divider->setAttribute(Qt::WA_TransparentForMouseEvents);
    }

    m_failure->setParent(this);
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
    connect(m_viewport, &Viewport::resized, this, &StageView::refresh);
    connect(&document, &Document::sceneChanged, this, &StageView::refresh);
    connect(&document, &Document::replaced, this, &StageView::refresh);
    refresh();
}

void StageView::refresh()
{
    const QRect room = m_viewport->parentWidget()->geometry();
    const std::size_t shown = m_document.scene().shownPanes().size();
    for (std::size_t pane = 0; pane < maxPanes; ++pane) {
        m_headers[pane]->setVisible(pane < shown);
        m_dividers[pane]->setVisible(pane > 0 && pane < m_document.scene().columnCount());
        if (pane < shown) {
            m_headers[pane]->refresh();
            m_dividers[pane]->setGeometry(static_cast<int>(pane * width() / shown) - 1, 0, 2, room.y());
        }
    }
    m_failure->setGeometry(room);
}

} // namespace burnish
