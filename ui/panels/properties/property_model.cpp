#include "ui/panels/properties/property_model.h"

#include "core/analysis/equation_text.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/stage/light_placement.h"
#include "ui/common/editors/value_editor.h"
#include "ui/common/look.h"

namespace burnish {
namespace {

QString tooltipOf(const PropertyRow& row)
{
    if (!row.hasEditor()) {
        return {};
    }
    const Property& property = row.property;
    const QString help = property.slot && property.info->kind == FieldKind::ImageFile ? describe(*property.slot).help
                                                                                      : property.info->help;
    return plainTooltip(row.reason.isEmpty() ? help : help + '\n' + row.reason);
}

} // namespace

PropertyModel::PropertyModel(Document& document, std::function<double()> paneAspect, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_paneAspect(std::move(paneAspect))
{
    // To repaint every row for each step of a slider would take half as long as to light the model.
    connect(&document, &Document::changed, this, [this] { refreshRows(Rows::Changed); });
    connect(&document, &Document::poseChanged, this, [this] {
        // A light that moves with the camera shows its distance to the model.
        if (m_item.kind == SelectionItem::Kind::Camera || m_item.kind == SelectionItem::Kind::Light) {
            refreshRows(Rows::Changed);
        }
    });
    connect(&document, &Document::saved, this, &PropertyModel::refresh);
}

void PropertyModel::setItem(const SelectionItem& item, const std::vector<std::size_t>& companions)
{
    beginResetModel();
    endGesture();
    m_item = item.existsIn(m_document.stage()) ? item : SelectionItem();
    m_sliders = slidersOfItem();
    m_rows = rowsFor(propertiesOf(m_document, m_item, m_paneAspect, companions, m_links));
    updateFieldStates(m_rows, m_foldedSections);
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

double PropertyModel::lengthScale() const
{
    const Bounds bounds = m_document.stage().worldBounds();
    return glm::length(bounds.centre()) + bounds.radius();
}

PropertyModel::Falloff PropertyModel::falloffOfItem() const
{
    if (m_item.kind != SelectionItem::Kind::Light) {
        return {};
    }
    const Range distances = distancesToModel();
    return {m_document.scene().lights.at(m_item.index), distances.min, distances.max, attenuationText()};
}

QString PropertyModel::attenuationText() const
{
    const Stage& stage = m_document.stage();
    const Light& light = stage.scene.lights.at(m_item.index);
    const double share = shareAtModel(inWorld(light, stage.view(m_paneAspect())), stage.worldBounds());
    return tr("f = %1, here %2").arg(attenuationFormula(light.attenuation), formatNumber(roundToDigits(share, 2)));
}

void PropertyModel::setFolded(const QString& section, bool isFolded)
{
    if (isFolded) {
        m_foldedSections.insert(section);
    } else {
        m_foldedSections.remove(section);
    }
}

std::vector<MapSlot> PropertyModel::emptyMapSlots() const
{
    std::vector<MapSlot> empty;
    for (const PropertyRow& row : m_rows) {
        if (row.property.slot && row.isMapFile() && row.property.get() == Value(QString())) {
            empty.push_back(*row.property.slot);
        }
    }
    return empty;
}

void PropertyModel::setMap(MapSlot slot, const QString& image)
{
    const auto row = std::ranges::find_if(
        m_rows, [&](const PropertyRow& each) { return each.isMapFile() && each.property.slot == slot; });
    if (row != m_rows.end()) {
        setData(index(static_cast<int>(row - m_rows.begin()), ValueColumn), QVariant::fromValue(Value(image)),
                Qt::EditRole);
    }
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
    if (!index.isValid() || rowAt(index).locked) {
        return Qt::NoItemFlags;
    }
    const bool editable = index.column() == ValueColumn && rowAt(index).hasEditor();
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
        if (row.kind == PropertyRow::Kind::Formula && m_item.existsIn(m_document.stage())) {
            return attenuationText();
        }
        return row.kind == PropertyRow::Kind::Note && !row.hidden ? row.reason : row.label;
    }
    if (role == Qt::EditRole && index.column() == ValueColumn && row.hasEditor() &&
        m_item.existsIn(m_document.stage())) {
        return QVariant::fromValue(row.property.get());
    }
    return {};
}

bool PropertyModel::setData(const QModelIndex& index, const QVariant& data, int role)
{
    if (role != Qt::EditRole || !rowAt(index).hasEditor()) {
        return false;
    }
    const Property property = rowAt(index).property;
    const auto value = data.value<Value>();
    try {
        if (property.info->kind == FieldKind::ImageFile && value != Value(QString())) {
            const auto& file = std::get<QString>(value);
            property.slot ? m_document.loadImage(file) : m_document.setEnvironmentFile(file);
        }
    } catch (const Error& error) {
        refresh();
        Q_EMIT imageRefused(error.message());
        return false;
    }
    property.set(value, m_gesture);
    if (property.info->kind == FieldKind::Toggle) {
        refresh(); // A link can be ticked without any change to the document.
    } else if (index.row() < rowCount()) {
        Q_EMIT dataChanged(index, index); // The editor shows what was entered, which may not have been taken.
    }
    Q_EMIT edited(property.slot ? QString() : property.info->key);
    return true;
}

QStringList PropertyModel::slidersOfItem() const
{
    const EditableStage& stage = m_document.stage();
    const bool isPane = m_item.kind == SelectionItem::Kind::Pane && m_item.existsIn(stage);
    QStringList sliders;
    if (const auto shader = isPane ? stage.shaders.value(stage.scene.panes[m_item.index].shader.file) : nullptr) {
        for (const auto& [field, initial] : shader->sliders) {
            sliders << field.key << field.help << formatNumber(initial);
        }
    }
    return sliders;
}

void PropertyModel::refresh()
{
    refreshRows(Rows::All);
}

void PropertyModel::refreshRows(Rows which)
{
    if (slidersOfItem() != m_sliders) {
        setItem(m_item);
    } else if (m_item.existsIn(m_document.stage())) {
        announceRows(std::exchange(m_lengthScale, lengthScale()) != lengthScale() ? Rows::All : which);
        Q_EMIT refreshed();
    } else if (!m_rows.empty()) {
        setItem({});
    }
}

void PropertyModel::announceRows(Rows which)
{
    const auto lookOf = [](const PropertyRow& row) {
        return std::tuple(row.value, row.hidden, row.idle, row.locked, row.changed, row.reason);
    };
    std::vector<decltype(lookOf(m_rows.front()))> before(m_rows.size());
    std::ranges::transform(m_rows, before.begin(), lookOf);
    updateFieldStates(m_rows, m_foldedSections);
    const Falloff oldFalloff = std::exchange(m_falloff, falloffOfItem());
    if (which == Rows::All) {
        Q_EMIT dataChanged(index(0, LabelColumn), index(rowCount() - 1, ValueColumn));
        return;
    }
    for (int number = 0; number < rowCount(); ++number) {
        const PropertyRow& row = m_rows[number];
        const bool showsFalloff = row.kind == PropertyRow::Kind::Formula || row.kind == PropertyRow::Kind::Curve;
        const bool showsImage = row.isMapFile() && !row.hidden; // An image can change under the same name.
        if (lookOf(row) != before[number] || (showsFalloff && m_falloff != oldFalloff) || showsImage) {
            Q_EMIT dataChanged(index(number, LabelColumn), index(number, ValueColumn));
        }
    }
}

} // namespace burnish
