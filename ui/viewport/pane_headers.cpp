#include "ui/viewport/pane_headers.h"

#include "core/render/draw/projection.h"
#include "ui/common/look.h"
#include "ui/viewport/pane_header.h"

#include <QBoxLayout>
#include <QPainter>

namespace burnish {
namespace {

constexpr int barHeight = 2;

} // namespace

PaneHeaders::PaneHeaders(Document& document, const Selection& selection, int row) : m_document(document), m_row(row)
{
    setObjectName("paneHeaders");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* headers = new QHBoxLayout(this);
    headers->setContentsMargins(0, row == 0 ? 0 : barHeight, 0, row == 0 ? barHeight : 0);
    headers->setSpacing(0);
    for (std::size_t pane = row == 0 ? 0 : 2; pane < maxPanes; ++pane) {
        PaneHeader* header = m_headers[pane] = new PaneHeader(document, selection, pane);
        headers->addWidget(header, 1);
        connect(header, &PaneHeader::switchesWanted, this, [this, pane] { Q_EMIT switchesWanted(pane); });
        connect(header, &PaneHeader::shaderChosen, this,
                [this, pane](const QString& file) { Q_EMIT shaderChosen(pane, file); });
        connect(header, &PaneHeader::newShaderWanted, this, [this, pane] { Q_EMIT newShaderWanted(pane); });
    }
    connect(&document, &Document::changed, this, &PaneHeaders::refresh);
    refresh();
}

std::pair<int, int> PaneHeaders::barOf(std::size_t pane) const
{
    if (const Scene& scene = m_document.scene(); scene.shownLayout() == Layout::Wipe) {
        const int divider = wipeColumn(scene, width());
        return pane == 0 ? std::pair(0, divider) : std::pair(divider, width());
    }
    const int column = static_cast<int>(pane) % columnCount();
    return {column * width() / columnCount(), (column + 1) * width() / columnCount()};
}

void PaneHeaders::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    for (const auto& [pane, header] : m_headers) {
        if (holds(pane)) {
            const auto [left, right] = barOf(pane);
            painter.fillRect(left, m_row == 0 ? height() - barHeight : 0, right - left, barHeight, paneColor(pane));
        }
    }
}

void PaneHeaders::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

int PaneHeaders::columnCount() const
{
    const Scene& scene = m_document.scene();
    return scene.rowCount() > 1 ? scene.columnCount() : static_cast<int>(scene.shownPanes().size());
}

bool PaneHeaders::holds(std::size_t pane) const
{
    return pane < m_document.scene().shownPanes().size() && m_document.scene().cellOf(pane).y == m_row;
}

void PaneHeaders::refresh()
{
    for (const auto& [pane, header] : m_headers) {
        header->setVisible(holds(pane));
        if (holds(pane)) {
            header->refresh(width() / columnCount());
        }
    }

    if (m_row > 0) {
        layout()->setContentsMargins(0, barHeight, holds(maxPanes - 1) ? 0 : width() / 2, 0);
        setHidden(m_document.scene().rowCount() <= m_row);
    }
    if (const std::tuple bars(barOf(0), columnCount(), holds(maxPanes - 1));
        std::exchange(m_paintedBars, bars) != bars) {
        update();
    }
}

} // namespace burnish
