#include "ui/panels/probe/probe_panel.h"

#include "core/analysis/probe_report.h"
#include "core/base/text.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

namespace burnish {

ProbePanel::ProbePanel(const Preview& preview, Viewport& viewport, const ViewportMouseHandler& mouseHandler)
    : m_viewport(viewport), m_summary(plainLabel()), m_pin(new QPushButton(tr("Pinned"))),
      m_copy(new QPushButton(tr("Copy"))), m_table(new QTreeWidget)
{
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pin->setObjectName("pinProbe");
    m_pin->setCheckable(true);
    m_pin->setToolTip(tr("A click on the model pins the probe there, and one beside it frees it."));
    m_copy->setObjectName("copyProbe");
    m_table->setObjectName("probe");
    m_table->setAccessibleName(tr("Probe"));
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setHeaderLabels(tableOf({}).header);
    m_table->header()->setMinimumSectionSize(0);
    m_table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 4, 2);
    row->addWidget(m_summary, 1);
    row->addWidget(m_pin);
    row->addWidget(m_copy);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(m_table);

    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &ProbePanel::refresh);
    const auto refreshSoon = [this] {
        if (m_isActive) {
            m_delay.start();
        }
    };
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &ProbePanel::takeResult);
    connect(&preview, &Preview::changed, this, refreshSoon);
    connect(&viewport, &Viewport::resized, this, refreshSoon);
    connect(&mouseHandler, &ViewportMouseHandler::hovered, this,
            [this, refreshSoon](const std::optional<PanePoint>& where) {
                if (where && !m_pinned) {
                    m_hovered = where->point;
                    refreshSoon();
                }
            });
    connect(&mouseHandler, &ViewportMouseHandler::clicked, this, [this, refreshSoon](const std::optional<Pick>& pick) {
        m_pinned = pick && m_isActive ? std::optional(pick->position) : std::nullopt;
        refreshSoon();
    });
    connect(m_pin, &QPushButton::clicked, this, [this](bool pins) {
        const PaneProbe* hit = pins && m_probe ? m_probe->firstHit() : nullptr;
        m_pinned = hit != nullptr ? std::optional(hit->position) : std::nullopt;
        refresh();
    });
    connect(m_copy, &QPushButton::clicked, this, [this] { QApplication::clipboard()->setText(probeAsText(*m_probe)); });
    connect(m_table, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        m_chosenLight = item != nullptr ? item->text(0).trimmed() : QString();
        Q_EMIT changed();
    });
}

void ProbePanel::setActive(bool isActive)
{
    m_isActive = isActive;
    m_delay.start();
}

const LightProbe* ProbePanel::explainedLight(const PaneProbe& pane) const
{
    const auto rank = [this](const LightProbe& light) {
        return std::pair(printable(light.name) == m_chosenLight,
                         glm::length(light.terms.diffuse + light.terms.specular) + 1e-6 * light.nDotL);
    };
    return pane.lights.empty() ? nullptr : &*std::ranges::max_element(pane.lights, {}, rank);
}

QSize ProbePanel::sizeHint() const
{
    return {400, 15 * fontMetrics().height()};
}

/// Before the mouse has been there, it is the middle of the pane, which the keys can move the model under.
void ProbePanel::refresh()
{
    m_pin->setChecked(m_pinned.has_value());
    m_isOutOfDate = m_isWaiting;
    if (m_isWaiting) {
        return;
    }
    const QRectF pane = m_viewport.paneRect(0);
    const QPointF point = m_pinned ? m_viewport.projector().project(*m_pinned) : m_hovered.value_or(pane.center());
    m_isWaiting = m_isActive && pane.contains(point);
    if (m_isWaiting) {
        m_watcher.setFuture(m_viewport.probe(point));
    } else {
        showProbe(std::nullopt);
    }
}

void ProbePanel::takeResult()
{
    m_isWaiting = false;
    showProbe(m_watcher.isCanceled() ? std::nullopt : std::optional(m_watcher.result()));
    if (m_isOutOfDate) {
        refresh();
    }
}

void ProbePanel::showProbe(std::optional<Probe> probe)
{
    m_probe = std::move(probe);
    m_copy->setEnabled(m_probe.has_value());
    fillTable();
    Q_EMIT changed();
}

void ProbePanel::fillTable()
{
    const ProbeTable table = m_probe ? tableOf(*m_probe) : ProbeTable{tr("The point is out of view.")};
    m_summary->setText(table.summary);
    const QSignalBlocker quiet(m_table);
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->clear();
    QFont bold = font();
    bold.setBold(true);
    for (const ProbeTable::Row& row : table.rows) {
        QStringList spaced = row.cells;
        for (QString& cell : spaced) {
            cell += "   "; // Columns of numbers would otherwise run together.
        }
        auto* item = new QTreeWidgetItem(m_table, spaced);
        if (row.kind == ProbeTable::Row::Heading) {
            QColor tint = paneColor(row.pane);
            tint.setAlpha(60);
            item->setFirstColumnSpanned(true);
            item->setBackground(0, tint);
            item->setIcon(0, swatchIcon(m_probe->panes[row.pane].color));
        }
        item->setFont(0, row.kind == ProbeTable::Row::Detail ? font() : bold);
    }
    m_table->doItemsLayout();
    m_table->verticalScrollBar()->setValue(scrolled);
}

} // namespace burnish
