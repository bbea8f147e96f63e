#include "ui/panels/probe/probe_tables.h"

#include "ui/common/look.h"

#include <QHeaderView>
#include <QScrollBar>

namespace burnish {
namespace {

void setUpTable(QTreeWidget& table, const char* name, const QString& purpose)
{
    table.setObjectName(name);
    table.setAccessibleName(purpose);
    table.setRootIsDecorated(false);
    table.setFrameShape(QFrame::NoFrame);
    table.setSelectionMode(QAbstractItemView::NoSelection);
    table.header()->setMinimumSectionSize(0);
    table.header()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

QColor faintPaneColor(std::size_t pane)
{
    QColor tint = paneColor(pane);
    tint.setAlpha(60);
    return tint;
}

} // namespace

ProbeSummary::ProbeSummary()
{
    setUpTable(*this, "probeSummary", tr("Probe"));
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    for (const QString& label : QStringList{QString()} + probeSummaryLabels()) {
        auto* item = new QTreeWidgetItem(this, {label});
        item->setSizeHint(0, {fontMetrics().horizontalAdvance(label) + 12, fontMetrics().height() + 4});
    }
}

void ProbeSummary::fill(std::span<const PaneProbe> panes, const std::vector<const LightProbe*>& lights)
{
    setColumnCount(1 + static_cast<int>(panes.size()));
    for (int pane = 0; pane < std::ssize(panes); ++pane) {
        const QStringList cells = QStringList{paneName(panes[pane].pane)} + probeSummary(panes[pane], lights.at(pane));
        for (int row = 0; row < cells.size(); ++row) {
            topLevelItem(row)->setText(pane + 1, cells[row]);
            topLevelItem(row)->setToolTip(pane + 1, plainTooltip(row == 0 ? paneLabel(panes[pane].pane) : cells[row]));
        }
        topLevelItem(0)->setBackground(pane + 1, faintPaneColor(pane));
    }
    fitColumns();
}

void ProbeSummary::resizeEvent(QResizeEvent* event)
{
    QTreeWidget::resizeEvent(event);
    fitColumns();
}

/// The panes share the width evenly, so that the numbers stay in place. Where that is too little, they scroll.
void ProbeSummary::fitColumns()
{
    const int share = (viewport()->width() - sizeHintForColumn(0)) / std::max(columnCount() - 1, 1);
    for (int column = 1; column < columnCount(); ++column) {
        header()->setSectionResizeMode(column, QHeaderView::Fixed);
        setColumnWidth(column, std::max(share, sizeHintForColumn(column)));
    }
}

ProbeDetails::ProbeDetails()
{
    setUpTable(*this, "probe", tr("All numbers of the probe"));
    setUniformRowHeights(true);
    setHeaderLabels(tableOf({}).header);
}

void ProbeDetails::fill(const Probe& probe)
{
    const int scrolled = verticalScrollBar()->value();
    clear();
    for (const ProbeTable::Row& row : tableOf(probe).rows) {
        QStringList spaced = row.cells;
        for (QString& cell : spaced) {
            cell += "   "; // Columns of numbers would otherwise run together.
        }
        auto* item = new QTreeWidgetItem(this, spaced);
        if (row.kind == ProbeTable::Row::Heading) {
            item->setFirstColumnSpanned(true);
            item->setBackground(0, faintPaneColor(row.pane));
            item->setIcon(0, swatchIcon(probe.panes[row.pane].color));
        }
        item->setFont(0, row.kind == ProbeTable::Row::Detail ? font() : boldFont(font()));
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

} // namespace burnish
