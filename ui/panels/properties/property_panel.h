#pragma once

#include "core/document/selection_item.h"

#include <QWidget>

class QLabel;
class QTreeView;

namespace burnish {

class PropertyDelegate;
class PropertyModel;

/// All fields of one item, in sections that fold. The rows above the mouse pointer stay as they are until it leaves.
class PropertyPanel : public QWidget {
    Q_OBJECT

public:
    PropertyPanel(Document& document, std::function<double()> paneAspect);

    /// `materials` are all that are selected, if the item is one.
    void setItem(const SelectionItem& item, const std::vector<std::size_t>& materials);

    const SelectionItem& item() const;

    /// For where a list above it names the item.
    void hideTitle();

    /// Takes the field that has the keyboard back to the file's value.
    void resetFocusedField();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// As PropertyModel::edited.
    void edited(const QString& key);
    void failed(const QString& message);

    /// As ValueEditor::remarked.
    void remarked(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openEditors();
    void addHeading(const QModelIndex& index);
    void refresh();
    int rowUnderPointer() const;

    PropertyModel* m_model;
    QLabel* m_title;
    QLabel* m_origin; ///< Says where a robot's material comes from.
    QTreeView* m_view;
    PropertyDelegate* m_delegate;
    QStringList m_shownTexts;
    int m_heldRows = 0;
    std::vector<MaterialId> m_materials;
    bool m_isOfOldDocument = false;
    bool m_isBeingFilled = false;
};

} // namespace burnish
