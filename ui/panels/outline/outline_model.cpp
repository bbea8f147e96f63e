#include "ui/panels/outline/outline_model.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/edit/color_rules.h"
#include "ui/common/look.h"
#include "ui/panels/outline/structure_actions.h"

#include <QApplication>
#include <QPalette>

namespace burnish {
namespace {

/// The material's own, times the rough mean of its diffuse map.
Color typicalColor(const Material& material, const ImageSet& images)
{
    const QImage image = images.value(material.maps[MapSlot::Diffuse].file).preview();
    const QColor texel =
        image.isNull()
            ? Qt::white
            : image.scaled(8, 8).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
    return material.diffuse * Color(texel.redF(), texel.greenF(), texel.blueF());
}

QIcon iconOf(const SelectionItem& item, const EditableStage& stage)
{
    switch (item.kind) {
    case SelectionItem::Kind::Material:
        return materialIcon(stage, item.index);
    case SelectionItem::Kind::Light:
        return namedIcon(std::get<QString>(findField<Light>("type")->get(stage.scene.lights[item.index])));
    case SelectionItem::Kind::Pane:
        return namedIcon("switches");
    default:
        return namedIcon(item.kind == SelectionItem::Kind::Camera ? "camera" : "environment");
    }
}

} // namespace

int outlineRowHeight()
{
    return QFontMetrics(QApplication::font()).height() + 8;
}

QIcon materialIcon(const EditableStage& stage, std::size_t material)
{
    return swatchIcon(typicalColor(stage.materials[material], stage.images));
}

OutlineModel::OutlineModel(Document& document, std::vector<SelectionItem::Kind> kinds, QObject* parent)
    : QAbstractListModel(parent), m_document(document), m_kinds(std::move(kinds))
{
    for (const auto signal : {&Document::replaced, &Document::structureChanged, &Document::saved}) {
        connect(&document, signal, this, &OutlineModel::refresh);
    }
    if (m_kinds == std::vector{SelectionItem::Kind::Material}) {
        connect(&document, &Document::materialsChanged, this, &OutlineModel::refreshMaterials);
        connect(&document, &Document::sceneChanged, this, [this] {
            if (m_document.scene().colorRule != m_colorRule) {
                refresh();
            }
        });
    } else {
        connect(&document, &Document::sceneChanged, this, &OutlineModel::refresh);
    }
    refresh();
}

void OutlineModel::setFilter(const QString& text)
{
    m_filter = text;
    refresh();
}

void OutlineModel::setGrouping(bool groups)
{
    m_isGrouping = groups;
    refresh();
}

int OutlineModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

Qt::ItemFlags OutlineModel::flags(const QModelIndex& index) const
{
    const Qt::ItemFlags usual = QAbstractListModel::flags(index);
    switch (index.isValid() ? m_items.at(index.row()).kind : SelectionItem::Kind::None) {
    case SelectionItem::Kind::Light:
        return usual | Qt::ItemIsEditable | Qt::ItemIsUserCheckable;
    case SelectionItem::Kind::Material:
        return usual | Qt::ItemIsEditable | Qt::ItemIsDragEnabled;
    default:
        return usual;
    }
}

QVariant OutlineModel::data(const QModelIndex& index, int role) const
{
    const EditableStage& stage = m_document.stage();
    const SelectionItem& item = m_items.at(index.row());
    if (role == Qt::SizeHintRole) {
        return QSize(0, outlineRowHeight());
    }
    if (!item.existsIn(stage)) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return labelOf(item);
    case Qt::FontRole:
        return item.kind == SelectionItem::Kind::Material &&
                       stage.stateOf(item.index).hasUnsavedChanges(stage.materials[item.index])
                   ? QVariant(changedFont())
                   : QVariant();
    case Qt::ForegroundRole:
        return isUnused(item) ? QVariant(QApplication::palette().placeholderText()) : QVariant();
    case Qt::EditRole:
        return item.nameIn(stage);
    case Qt::ToolTipRole:
        return plainTooltip(labelOf(item));
    case Qt::DecorationRole:
        return iconOf(item, stage);
    case Qt::CheckStateRole:
        return item.kind == SelectionItem::Kind::Light
                   ? QVariant(stage.scene.lights[item.index].enabled ? Qt::Checked : Qt::Unchecked)
                   : QVariant();
    default:
        return {};
    }
}

bool OutlineModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const SelectionItem item = m_items.at(index.row());
    if (!item.existsIn(m_document.stage())) {
        return false; // A reload has removed it while its name was being typed.
    }
    if (item.kind == SelectionItem::Kind::Material) {
        return renameMaterial(item.index, value.toString().trimmed());
    }
    Scene scene = m_document.scene();
    Light& light = scene.lights.at(item.index);
    if (role == Qt::CheckStateRole) {
        light.enabled = value.toInt() == Qt::Checked;
        m_document.editScene(light.enabled ? tr("Switch Light On") : tr("Switch Light Off"), scene);
    } else {
        light.name = value.toString();
        m_document.editScene(tr("Rename Light"), scene);
    }
    return true;
}

QMimeData* OutlineModel::mimeData(const QModelIndexList& indexes) const
{
    return mimeDataOfOwn(m_document, m_items.at(indexes.front().row()).index);
}

QString OutlineModel::labelOf(const SelectionItem& item) const
{
    const EditableStage& stage = m_document.stage();
    const QString name = printable(item.nameIn(stage));
    if (item.kind == SelectionItem::Kind::Light && stage.soloLight == item.index) {
        return tr("%1 (solo)").arg(name);
    }
    if (const std::size_t count = materialsOf(item).size(); count > 1) {
        return tr("%1 and %2 more").arg(name, formatCount(count - 1));
    }
    return isUnused(item) ? (isWornByVisual(stage, item.index) ? tr("%1 (hidden)") : tr("%1 (unused)")).arg(name)
                          : name;
}

bool OutlineModel::isUnused(const SelectionItem& item) const
{
    return item.kind == SelectionItem::Kind::Material && item.index < m_isAssigned.size() && !m_isAssigned[item.index];
}

bool OutlineModel::renameMaterial(std::size_t material, const QString& name)
{
    if (name.isEmpty() || findMaterial(m_document.stage(), name).value_or(material) != material) {
        Q_EMIT refused(name.isEmpty() ? tr("A material needs a name")
                                      : tr("Another material has the name \"%1\"").arg(name));
        return false;
    }
    Material renamed = m_document.stage().materials[material];
    renamed.name = name;
    m_document.editMaterials(tr("Rename Material"), {{material, renamed}});
    return true;
}

void OutlineModel::refreshMaterials(std::size_t first, std::size_t last)
{
    if (m_filter.isEmpty() && !m_isGrouping && last < m_items.size()) {
        repaintRows(first, last);
    } else {
        refresh(); // A renamed material may have come into the list, or left it.
    }
}

void OutlineModel::repaintRows(std::size_t first, std::size_t last)
{
    Q_EMIT dataChanged(index(static_cast<int>(first)), index(static_cast<int>(last)),
                       {Qt::DisplayRole, Qt::DecorationRole, Qt::FontRole, Qt::ForegroundRole, Qt::CheckStateRole});
}

void OutlineModel::refresh()
{
    const EditableStage& stage = m_document.stage();
    if (m_kinds == std::vector{SelectionItem::Kind::Material}) {
        m_colorRule = stage.scene.colorRule;
        m_isAssigned = shownFlags(stage);
    }
    std::vector<SelectionItem> items;
    for (const SelectionItem::Kind kind : m_kinds) {
        for (SelectionItem item{kind}; item.existsIn(stage); ++item.index) {
            if (m_filter.isEmpty() || item.nameIn(stage).contains(m_filter, Qt::CaseInsensitive)) {
                items.push_back(item);
            }
        }
    }
    m_groups.clear();
    if (m_isGrouping) {
        std::map<std::pair<QRgb, QString>, std::size_t> firsts;
        std::erase_if(items, [&](const SelectionItem& item) {
            const Material& material = stage.materials[item.index];
            const std::size_t first =
                firsts.try_emplace({toQColor(material.diffuse).rgb(), material.maps[MapSlot::Diffuse].file}, item.index)
                    .first->second;
            m_groups[first].push_back(item.index);
            return first != item.index;
        });
    }
    if (items != m_items) {
        beginResetModel();
        m_items = std::move(items);
        endResetModel();
    } else if (!m_items.empty()) {
        repaintRows(0, m_items.size() - 1);
    }
}

} // namespace burnish
