#include "ui/panels/outline/outline_list.h"

#include <QScopedValueRollback>

namespace burnish {

OutlineList::OutlineList(Document& document, Selection& selection, std::vector<SelectionItem::Kind> kinds)
    : m_selection(selection), m_model(new OutlineModel(document, std::move(kinds), this))
{
    setModel(m_model);
    setUniformItemSizes(true);
    setIconSize({16, 16});
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    connect(&document, &Document::aboutToBeReplaced, this, &OutlineList::reset); // Drops a name that is being typed.
    connect(&selection, &Selection::changed, this, &OutlineList::showSelection);
    connect(this, &QListView::pressed, this, &OutlineList::takeSelection); // The row may be marked already.
    connect(m_model, &OutlineModel::modelReset, this, &OutlineList::showSelection);
    showSelection();
}

void OutlineList::fitHeightToRows(int fewestRows, int mostRows)
{
    const auto fit = [this, fewestRows, mostRows] {
        setFixedHeight(std::clamp(m_model->rowCount(), fewestRows, mostRows) * outlineRowHeight());
    };
    connect(m_model, &OutlineModel::modelReset, this, fit);
    fit();
}

void OutlineList::setFilter(const QString& text)
{
    m_model->setFilter(text.trimmed());
}

void OutlineList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
    takeSelection();
}

void OutlineList::initViewItemOption(QStyleOptionViewItem* option) const
{
    QListView::initViewItemOption(option);
    if (std::ranges::count(m_model->kinds(), m_selection.item().kind) == 0) {
        option->palette.setColor(QPalette::Highlight,
                                 palette().color(QPalette::Base).lightnessF() < 0.5 ? 0x4a4d53 : 0x7b818c);
    }
}

void OutlineList::takeSelection()
{
    const QModelIndexList rows = selectionModel()->selectedIndexes();
    if (m_isSyncing || rows.isEmpty()) {
        return;
    }
    const SelectionItem first = m_model->items().at(rows.front().row());
    const QScopedValueRollback syncing(m_isSyncing, true);
    if (first.kind != SelectionItem::Kind::Material) {
        m_selection.select(first);
        return;
    }
    std::vector<std::size_t> materials;
    materials.reserve(rows.size());
    for (const QModelIndex& row : rows) {
        std::ranges::copy(m_model->materialsOf(m_model->items().at(row.row())), std::back_inserter(materials));
    }
    m_selection.selectMaterials(std::move(materials));
}

void OutlineList::focusInEvent(QFocusEvent* event)
{
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): the view would mark its first row.
    QAbstractScrollArea::focusInEvent(event);
}

void OutlineList::showSelection()
{
    viewport()->update();
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    SelectionItem main = m_selection.item();
    if (m_model->kinds().front() == SelectionItem::Kind::Material) {
        main = {SelectionItem::Kind::Material, m_selection.material()};
    } else if (m_model->kinds().front() == SelectionItem::Kind::Light) {
        main = {SelectionItem::Kind::Light, m_selection.currentLight().value_or(0)};
    }
    const QSet<std::size_t> materials(m_selection.materials().begin(), m_selection.materials().end());
    QItemSelection rows;
    selectionModel()->clear();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const SelectionItem& item = m_model->items()[row];
        if (item == main) {
            selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::NoUpdate);
        }
        const auto isSelected = [&](std::size_t material) { return materials.contains(material); };
        if (item == main || (item.kind == SelectionItem::Kind::Material && main.kind == item.kind &&
                             std::ranges::any_of(m_model->materialsOf(item), isSelected))) {
            const bool follows = !rows.isEmpty() && rows.back().bottom() == row - 1;
            rows << QItemSelectionRange(m_model->index(follows ? rows.takeLast().top() : row), m_model->index(row));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::Select);
}

} // namespace burnish
