#include "ui/panels/properties/property_delegate.h"

#include "core/assets/environment_files.h"
#include "core/assets/files.h"
#include "ui/common/editors/attenuation_curve.h"
#include "ui/common/editors/color_editor.h"
#include "ui/common/editors/image_editor.h"
#include "ui/common/editors/number_editor.h"
#include "ui/common/editors/simple_editors.h"
#include "ui/common/look.h"
#include "ui/panels/properties/property_model.h"

#include <QAbstractItemView>
#include <QPainter>

namespace burnish {
namespace {

constexpr int textInset = 8;

ValueEditor* editorFor(const PropertyRow& row, const Document& document)
{
    const FieldInfo& field = *row.property.info;
    if (row.kind == PropertyRow::Kind::NullSwitch) {
        return new NullEditor(field, row.property.suggest);
    }
    switch (field.kind) {
    case FieldKind::Toggle:
        return new ToggleEditor(field);
    case FieldKind::Rgb:
        return new ColorEditor(field);
    case FieldKind::Choice:
        return new ChoiceEditor(field);
    case FieldKind::Text:
        return new TextEditor(field);
    case FieldKind::ImageFile:
        return new ImageEditor(row.label, [&document] { return folderOf(document.path()); });
    default:
        FieldInfo number = field;
        number.label = field.nullLabel.isEmpty() ? row.label : field.label;
        return new NumberEditor(number);
    }
}

QFont noteFont(QFont font)
{
    font.setPointSizeF(0.92 * font.pointSizeF());
    return font;
}

} // namespace

PropertyDelegate::PropertyDelegate(PropertyModel& model, QAbstractItemView& view)
    : QStyledItemDelegate(&view), m_model(model), m_view(view)
{
}

void PropertyDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const PropertyRow& row = m_model.rowAt(index);
    const QRect area = option.rect.adjusted(textInset, 0, -textInset, 0);
    const QString text = index.data().toString();
    QFont font = option.font;
    font.setItalic(row.changed);
    painter->save();
    painter->setFont(row.hasEditor() ? font : noteFont(font));
    if (row.kind == PropertyRow::Kind::Note || row.kind == PropertyRow::Kind::Formula) {
        painter->setPen(option.palette.color(QPalette::Active, QPalette::PlaceholderText));
        painter->drawText(area, Qt::AlignVCenter | Qt::TextWordWrap, text);
    } else if (row.kind == PropertyRow::Kind::Curve) {
        drawAttenuationCurve(*painter, area, option.palette, m_model.document().scene().lights.at(m_model.item().index),
                             m_model.distancesToModel());
    } else if (row.hasEditor() && index.column() == PropertyModel::LabelColumn) {
        const bool isBelowSwitch = row.kind == PropertyRow::Kind::Field && !row.property.info->nullLabel.isEmpty();
        painter->setPen(option.palette.color(row.idle ? QPalette::Disabled : QPalette::Active, QPalette::Text));
        painter->drawText(area.adjusted(isBelowSwitch ? 2 * textInset : 0, 0, textInset, 0), Qt::AlignVCenter, text);
        if (row.changed) {
            paintIcon(*painter, "undo", resetArea(option.rect).adjusted(2, 2, -2, -2),
                      option.palette.color(QPalette::Link));
        }
    }
    painter->restore();
}

QRect PropertyDelegate::resetArea(const QRect& label)
{
    constexpr int side = 18;
    return {label.right() - side, label.center().y() - side / 2 + 1, side, side};
}

QSize PropertyDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const int line = option.fontMetrics.height();
    const PropertyRow::Kind kind = m_model.rowAt(index).kind;
    if (index.row() < m_heldHeights.size()) {
        return {0, m_heldHeights[index.row()]};
    }
    if (kind == PropertyRow::Kind::Note || kind == PropertyRow::Kind::Formula) {
        const QRect room(0, 0, m_view.viewport()->width() - 2 * textInset, 0);
        const QString text = index.siblingAtColumn(PropertyModel::LabelColumn).data().toString();
        return {0, QFontMetrics(noteFont(option.font)).boundingRect(room, Qt::TextWordWrap, text).height() + 6};
    }
    return {0, kind == PropertyRow::Kind::Curve ? 6 * line : line + 12};
}

QWidget* PropertyDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                        const QModelIndex& index) const
{
    const PropertyRow& row = m_model.rowAt(index);
    ValueEditor* editor = editorFor(row, m_model.document());
    editor->setParent(parent);
    editor->setObjectName(m_model.item().kind == SelectionItem::Kind::Light ? "light." + row.name : row.name);
    connect(editor, &ValueEditor::edited, this, &PropertyDelegate::commitSender);
    connect(editor, &ValueEditor::remarked, this, &PropertyDelegate::remarked);
    connect(editor, &ValueEditor::gestureBegan, &m_model, &PropertyModel::beginGesture);
    connect(editor, &ValueEditor::gestureEnded, &m_model, &PropertyModel::endGesture);
    return editor;
}

void PropertyDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    const QVariant data = index.data(Qt::EditRole);
    if (!data.isValid()) {
        return;
    }
    const auto value = data.value<Value>();
    const Stage& stage = m_model.document().stage();
    auto* image = dynamic_cast<ImageEditor*>(editor);
    if (image != nullptr && m_model.rowAt(index).isMapFile()) {
        image->setImage(stage.images.value(std::get<QString>(value)).preview());
    } else if (image != nullptr) {
        image->setImage(stage.panorama ? imageOf(*stage.panorama, {44, 44}) : QImage());
    }
    auto& control = *qobject_cast<ValueEditor*>(editor);
    control.setLengthScale(m_model.lengthScale());
    control.setValue(value);
    editor->setEnabled(!m_model.rowAt(index).locked || image != nullptr); // A map without effect can still be cleared.
    editor->setToolTip(index.data(Qt::ToolTipRole).toString());
}

void PropertyDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const
{
    model->setData(index, QVariant::fromValue(qobject_cast<ValueEditor*>(editor)->value()));
}

void PropertyDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                            const QModelIndex& /*index*/) const
{
    editor->setGeometry(option.rect);
}

void PropertyDelegate::commitSender()
{
    Q_EMIT commitData(qobject_cast<QWidget*>(sender()));
}

} // namespace burnish
