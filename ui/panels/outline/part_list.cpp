#include "ui/panels/outline/part_list.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "ui/common/look.h"
#include "ui/panels/outline/outline_model.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace burnish {

namespace {

/// How deep a robot's part stands in its tree.
constexpr int depthRole = Qt::UserRole;

/// A long chain of links would leave no room for their names, so the steps are small and have a limit.
int indentOf(const QModelIndex& index)
{
    constexpr int step = 8;
    constexpr int mostSteps = 12;
    return step * std::min(index.data(depthRole).toInt(), mostSteps);
}

class IndentingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (const int indent = indentOf(index); indent > 0) {
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->decorationSize = {indent - 6, 1}; // The style adds a margin on each side.
        }
    }
};

} // namespace

/// A part's material is worked out only for the rows on show, so the number of parts costs nothing on an edit.
class PartList::Model : public QAbstractTableModel {
public:
    Model(const Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document)
    {
        connect(&document, &Document::replaced, this, &Model::followModel);
        connect(&document, &Document::structureChanged, this, &Model::followModel);
        followModel();
    }

    /// The part in each row.
    const std::vector<std::uint32_t>& rows() const { return m_rows; }
    const TriangleLabels& parts() const { return m_parts; }
    const TriangleSet& facesInRow(int row) const { return m_faces[m_rows[row]]; }

    void setFilter(const QString& text)
    {
        m_filter = text;
        refill();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }
    Qt::ItemFlags flags(const QModelIndex& /*index*/) const override
    {
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::SizeHintRole) {
            return QSize(0, outlineRowHeight());
        }
        if (const std::vector<Visual>& visuals = m_document.stage().model->visuals; role == depthRole) {
            const std::size_t part = m_rows.at(index.row());
            return part < visuals.size() && index.column() == 0 && m_filter.isEmpty() ? visuals[part].depth : 0;
        }
        const QString name = printable(m_names[m_rows.at(index.row())]);
        if (role == Qt::DisplayRole && index.column() == 0) {
            return name;
        }
        if (role != Qt::ToolTipRole &&
            (index.column() == 0 || (role != Qt::DisplayRole && role != Qt::DecorationRole))) {
            return {};
        }
        const EditableStage& stage = m_document.stage();
        const std::vector<std::size_t> assigned = materialsOn(stage, facesInRow(index.row()));
        QStringList names;
        for (const std::size_t material : assigned) {
            names << printable(stage.materials[material].name);
        }
        if (role == Qt::ToolTipRole) {
            return plainTooltip(tr("%1 has %2.\nTriangles: %3")
                                    .arg(name, quotedList(names), formatCount(facesInRow(index.row()).count())));
        }
        if (role == Qt::DecorationRole) {
            return assigned.empty() ? QIcon() : materialIcon(stage, assigned.front());
        }
        return names.size() > 1 ? tr("%1 materials").arg(names.size()) : names.value(0);
    }

private:
    void followModel()
    {
        const EditableStage& stage = m_document.stage();
        const QStringList names = stage.hasParts() ? stage.model->mesh.layout.partNames : QStringList();
        const TriangleLabels parts = stage.hasParts() ? stage.model->mesh.layout.parts : TriangleLabels();
        if (names != m_names || parts != m_parts) {
            m_names = names;
            m_parts = parts;
            m_faces = parts.sets();
            refill();
        }
    }

    void refill()
    {
        beginResetModel();
        m_rows.clear();
        for (std::uint32_t part = 0; part < m_faces.size(); ++part) {
            if (m_names[part].contains(m_filter, Qt::CaseInsensitive)) {
                m_rows.push_back(part);
            }
        }
        endResetModel();
    }

    const Document& m_document;
    QStringList m_names;
    TriangleLabels m_parts;
    std::vector<TriangleSet> m_faces; ///< Of each part.
    std::vector<std::uint32_t> m_rows;
    QString m_filter;
};

PartList::PartList(const Document& document, Selection& selection)
    : m_selection(selection), m_model(new Model(document, this))
{
    setModel(m_model);
    setItemDelegateForColumn(0, new IndentingDelegate(this));
    setUniformRowHeights(true);
    setRootIsDecorated(false);
    setHeaderHidden(true);
    header()->setMinimumSectionSize(0);

    setAllColumnsShowFocus(true);
    setSelectionMode(ExtendedSelection);
    setTextElideMode(Qt::ElideMiddle);
    setIconSize({16, 16});
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&document, &Document::structureChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&document, &Document::materialsChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&selection, &Selection::changed, this, &PartList::showSelection);
    connect(m_model, &Model::modelReset, this, [this] {
        m_shownFaces = {};
        showSelection();
        fitNameColumn();
    });
}

void PartList::resizeEvent(QResizeEvent* event)
{
    QTreeView::resizeEvent(event);
    fitNameColumn();
}

/// The parts' names come first. Of their materials, at least the swatches show.
void PartList::fitNameColumn()
{
    constexpr int measuredRows = 200;
    const int room = viewport()->width();
    int widest = room / 2;
    for (int row = 0; row < std::min(model()->rowCount(), measuredRows); ++row) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(model()->index(row, 0).data().toString()) + 12 +
                                      indentOf(model()->index(row, 0)));
    }
    setColumnWidth(0, std::min(widest, room - iconSize().width() - 10));
    setColumnWidth(1, room - columnWidth(0));
}

void PartList::setFilter(const QString& text)
{
    m_model->setFilter(text.trimmed());
}

void PartList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    if (m_isSyncing) {
        return;
    }
    std::vector<bool> isChosen(m_model->rows().empty() ? 0 : m_model->rows().back() + 1);
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            isChosen[m_model->rows()[row]] = true;
        }
    }
    m_shownFaces = m_model->parts().where([&](std::size_t part) { return part < isChosen.size() && isChosen[part]; });
    m_selection.selectFaces(m_shownFaces);
}

void PartList::showSelection()
{
    const TriangleSet& faces = m_selection.faces();
    if (std::exchange(m_shownFaces, faces) == faces) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    QItemSelection rows;
    for (int row = 0; row < std::ssize(m_model->rows()) && !faces.isEmpty(); ++row) {
        if (m_model->facesInRow(row).subtracted(faces).isEmpty()) {
            const bool follows = !rows.isEmpty() && rows.back().bottom() == row - 1;
            rows << QItemSelectionRange(m_model->index(follows ? rows.takeLast().top() : row, 0),
                                        m_model->index(row, 1));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty()) {
        scrollTo(rows.front().topLeft());
    }
}

} // namespace burnish
