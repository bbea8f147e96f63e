#include "ui/panels/outline/outline_list.h"

#include "core/base/text.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace burnish {
namespace {

int listRowHeight()
{
    return QFontMetrics(QApplication::font()).height() + 8;
}

/// A material's colour at a glance: its own, times the rough mean of its diffuse map.
Color typicalColor(const Material& material, const ImageSet& images)
{
    const QImage image = images.value(material.maps[MapSlot::Diffuse].file);
    const QColor texel =
        image.isNull()
            ? Qt::white
            : image.scaled(8, 8).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
    return material.diffuse * Color(texel.redF(), texel.greenF(), texel.blueF());
}

QIcon iconOf(const SelectionItem& item, const Stage& stage)
{
    switch (item.kind) {
    case SelectionItem::Kind::Material:
        return swatchIcon(typicalColor(stage.materials[item.index], stage.images));
    case SelectionItem::Kind::Light:
        return namedIcon(std::get<QString>(findField<Light>("type")->get(stage.scene.lights[item.index])));
    case SelectionItem::Kind::Pane:
        return namedIcon("switches");
    default:
        return namedIcon(item.kind == SelectionItem::Kind::Camera ? "camera" : "environment");
    }
}

} // namespace

class OutlineList::Model : public QAbstractListModel {
public:
    Model(Document& document, std::vector<SelectionItem::Kind> kinds, QObject* parent)
        : QAbstractListModel(parent), m_document(document), m_kinds(std::move(kinds))
    {
        for (const auto signal : {&Document::replaced, &Document::reloaded, &Document::saved}) {
            connect(&document, signal, this, &Model::refresh);
        }
        if (m_kinds == std::vector{SelectionItem::Kind::Material}) {
            connect(&document, &Document::materialsChanged, this, &Model::refreshMaterials);
        } else {
            connect(&document, &Document::sceneChanged, this, &Model::refresh);
        }
        refresh();
    }

    const std::vector<SelectionItem>& items() const { return m_items; }

    void setFilter(const QString& text)
    {
        m_filter = text;
        refresh();
    }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_items.size());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const bool isLight = index.isValid() && m_items.at(index.row()).kind == SelectionItem::Kind::Light;
        return QAbstractListModel::flags(index) |
               (isLight ? Qt::ItemIsEditable | Qt::ItemIsUserCheckable : Qt::NoItemFlags);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Stage& stage = m_document.stage();
        const SelectionItem& item = m_items.at(index.row());
        if (role == Qt::SizeHintRole) {
            return QSize(0, listRowHeight());
        }
        if (!item.existsIn(stage)) {
            return {};
        }
        const bool isLight = item.kind == SelectionItem::Kind::Light;
        switch (role) {
        case Qt::DisplayRole:
            return isLight && stage.soloLight == item.index ? tr("%1 (solo)").arg(printable(item.nameIn(stage)))
                                                            : printable(item.nameIn(stage));
        case Qt::FontRole:
            return item.kind == SelectionItem::Kind::Material && stage.materials.record(item.index).isModified()
                       ? QVariant(changedFont())
                       : QVariant();
        case Qt::EditRole:
            return item.nameIn(stage);
        case Qt::ToolTipRole:
            return plainTooltip(printable(item.nameIn(stage)));
        case Qt::DecorationRole:
            return iconOf(item, stage);
        case Qt::CheckStateRole:
            return isLight ? QVariant(stage.scene.lights[item.index].enabled ? Qt::Checked : Qt::Unchecked)
                           : QVariant();
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        if (!m_items.at(index.row()).existsIn(m_document.stage())) {
            return false; // A reload has removed the light while its name was being typed.
        }
        Scene scene = m_document.scene();
        Light& light = scene.lights.at(m_items.at(index.row()).index);
        if (role == Qt::CheckStateRole) {
            light.enabled = value.toInt() == Qt::Checked;
            m_document.editScene(light.enabled ? tr("Switch Light On") : tr("Switch Light Off"), scene);
        } else {
            light.name = value.toString();
            m_document.editScene(tr("Rename Light"), scene);
        }
        return true;
    }

private:
    void refreshMaterials(std::size_t first, std::size_t last)
    {
        if (m_filter.isEmpty()) {
            repaintRows(first, last);
        } else {
            refresh(); // A renamed material may have come into the list, or left it.
        }
    }

    void repaintRows(std::size_t first, std::size_t last)
    {
        Q_EMIT dataChanged(index(static_cast<int>(first)), index(static_cast<int>(last)),
                           {Qt::DisplayRole, Qt::DecorationRole, Qt::FontRole, Qt::CheckStateRole});
    }

    void refresh()
    {
        std::vector<SelectionItem> items;
        for (const SelectionItem::Kind kind : m_kinds) {
            for (SelectionItem item{kind}; item.existsIn(m_document.stage()); ++item.index) {
                if (m_filter.isEmpty() || item.nameIn(m_document.stage()).contains(m_filter, Qt::CaseInsensitive)) {
                    items.push_back(item);
                }
            }
        }
        if (items != m_items) {
            beginResetModel();
            m_items = std::move(items);
            endResetModel();
        } else if (!m_items.empty()) {
            repaintRows(0, m_items.size() - 1);
        }
    }

    Document& m_document;
    std::vector<SelectionItem::Kind> m_kinds;
    std::vector<SelectionItem> m_items;
    QString m_filter;
};

OutlineList::OutlineList(Document& document, Selection& selection, std::vector<SelectionItem::Kind> kinds)
    : m_selection(selection), m_model(new Model(document, std::move(kinds), this))
{
    setModel(m_model);
    setUniformItemSizes(true);
    setIconSize({16, 16});
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    connect(&document, &Document::aboutToBeReplaced, this, &OutlineList::reset); // Drops a name that is being typed.
    connect(&selection, &Selection::changed, this, &OutlineList::showSelection);
    connect(m_model, &Model::modelReset, this, &OutlineList::showSelection);
    showSelection();
}

void OutlineList::fitHeightToRows(int fewestRows, int mostRows)
{
    const auto fit = [this, fewestRows, mostRows] {
        setFixedHeight(std::clamp(m_model->rowCount(), fewestRows, mostRows) * listRowHeight());
    };
    connect(m_model, &Model::modelReset, this, fit);
    fit();
}

void OutlineList::setFilter(const QString& text)
{
    m_model->setFilter(text.trimmed());
}

void OutlineList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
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
        materials.push_back(m_model->items().at(row.row()).index);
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
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    const SelectionItem& main = m_selection.item();
    const QSet<std::size_t> materials(m_selection.materials().begin(), m_selection.materials().end());
    QItemSelection rows;
    selectionModel()->clear();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const SelectionItem& item = m_model->items()[row];
        if (item == main) {
            selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::NoUpdate);
        }
        if (item == main ||
            (item.kind == SelectionItem::Kind::Material && main.kind == item.kind && materials.contains(item.index))) {
            const bool follows = !rows.isEmpty() && rows.back().bottom() == row - 1;
            rows << QItemSelectionRange(m_model->index(follows ? rows.takeLast().top() : row), m_model->index(row));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::Select);
}

} // namespace burnish
