#include "ui/panels/properties/property_model.h"

#include "core/base/error.h"
#include "ui/common/editors/value_editor.h"
#include "ui/common/look.h"

namespace burnish {
namespace {

QString tooltipOf(const PropertyRow& row)
{
    if (row.kind != PropertyRow::Kind::Field) {
        return {};
    }
    const Property& property = row.property;
    const QString help = property.slot && property.info->kind == FieldKind::ImageFile ? describe(*property.slot).help
                                                                                      : property.info->help;
    return plainTooltip(row.idle ? help + '\n' + row.reason : help);
}

} // namespace

PropertyModel::PropertyModel(Document& document, std::function<double()> paneAspect, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_paneAspect(std::move(paneAspect))
{
    connect(&document, &Document::changed, this, &PropertyModel::refresh);
    connect(&document, &Document::poseChanged, this, [this] {
        // A light that moves with the camera shows its distance to the model.
        if (m_item.kind == SelectionItem::Kind::Camera || m_item.kind == SelectionItem::Kind::Light) {
            refresh();
        }
    });
    connect(&document, &Document::saved, this, &PropertyModel::refresh);
}

void PropertyModel::setItem(const SelectionItem& item, const std::vector<std::size_t>& companions)
{
    beginResetModel();
    endGesture();
    m_item = item.existsIn(m_document.stage()) ? item : SelectionItem();
    m_rows = rowsFor(propertiesOf(m_document, m_item, m_paneAspect, companions));
    updateFieldStates(m_rows);
    endResetModel();
}

Range PropertyModel::distancesToModel() const
{
    const Stage& stage = m_document.stage();
    const Light& light = stage.scene.lights.at(m_item.index);
    const Bounds bounds = stage.worldBounds();
    const glm::dmat4 toLightSpace =
        light.space == LightSpace::Camera ? stage.view(m_paneAspect()).worldToView() : glm::dmat4(1);
    const double distance = glm::distance(light.position, glm::dvec3(toLightSpace * glm::dvec4(bounds.centre(), 1)));
    return {std::max(0.0, distance - bounds.radius()), distance + bounds.radius()};
}

int PropertyModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PropertyModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 2;
}

Qt::ItemFlags PropertyModel::flags(const QModelIndex& index) const
{
    if (!index.isValid() || rowAt(index).idle) {
        return Qt::NoItemFlags;
    }
    const bool editable = index.column() == ValueColumn && rowAt(index).kind == PropertyRow::Kind::Field;
    return editable ? Qt::ItemIsEnabled | Qt::ItemIsEditable : Qt::ItemIsEnabled;
}

QVariant PropertyModel::data(const QModelIndex& index, int role) const
{
    const PropertyRow& row = rowAt(index);
    if (role == Qt::ToolTipRole) {
        return row.changed && index.column() == LabelColumn
                   ? tr("Changed. Click the arrow to go back to the file's value.")
                   : tooltipOf(row);
    }
    if (role == Qt::DisplayRole && index.column() == LabelColumn) {
        return row.kind == PropertyRow::Kind::Note ? row.reason : row.label;
    }
    if (role == Qt::EditRole && index.column() == ValueColumn && row.kind == PropertyRow::Kind::Field &&
        m_item.existsIn(m_document.stage())) {
        return QVariant::fromValue(row.property.get());
    }
    return {};
}

bool PropertyModel::setData(const QModelIndex& index, const QVariant& data, int role)
{
    if (role != Qt::EditRole || rowAt(index).kind != PropertyRow::Kind::Field) {
        return false;
    }
    const Property property = rowAt(index).property;
    const auto value = data.value<Value>();
    try {
        if (property.info->kind == FieldKind::ImageFile && value != Value(QString())) {
            m_document.loadImage(std::get<QString>(value));
        }
    } catch (const Error& error) {
        refresh();
        Q_EMIT imageRefused(error.message());
        return false;
    }
    property.set(value, m_gesture);
    return true;
}

void PropertyModel::refresh()
{
    if (m_item.existsIn(m_document.stage())) {
        updateFieldStates(m_rows);
        Q_EMIT dataChanged(index(0, LabelColumn), index(rowCount() - 1, ValueColumn));
    } else if (!m_rows.empty()) {
        setItem({});
    }
}

} // namespace burnish
