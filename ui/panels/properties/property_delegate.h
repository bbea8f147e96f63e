#pragma once

#include <QStyledItemDelegate>

class QAbstractItemView;

namespace burnish {

class PropertyModel;

/// Draws a PropertyModel's labels, notes and curve, and makes the editor for each kind of field.
class PropertyDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    PropertyDelegate(PropertyModel& model, QAbstractItemView& view);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

    /// The first rows keep these heights, whatever they come to hold.
    void holdHeights(QList<int> heights) { m_heldHeights = std::move(heights); }

    /// Where the button that resets a changed field is, within its label.
    static QRect resetArea(const QRect& label);

Q_SIGNALS:
    /// As ValueEditor::remarked.
    void remarked(const QString& message);

protected:
    /// The editors stay open and commit by themselves, so no key or loss of focus is taken from them.
    bool eventFilter(QObject* /*watched*/, QEvent* /*event*/) override { return false; }

private:
    void commitSender();

    PropertyModel& m_model;
    QAbstractItemView& m_view;
    QList<int> m_heldHeights;
};

} // namespace burnish
