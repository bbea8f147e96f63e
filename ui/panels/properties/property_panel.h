#pragma once

#include "core/document/selection_item.h"

#include <QWidget>

class QLabel;
class QTreeView;

namespace burnish {

class PropertyModel;

/// The selected item's name, above all of its fields.
class PropertyPanel : public QWidget {
    Q_OBJECT

public:
    PropertyPanel(Document& document, std::function<double()> paneAspect);

    /// `materials` are all that are selected, if the item is one.
    void setItem(const SelectionItem& item, const std::vector<std::size_t>& materials);

    /// Takes the field that has the keyboard back to the file's value.
    void resetFocusedField();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void failed(const QString& message);

    /// What was typed is not allowed, and the box shows its value again.
    void refused(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openEditors();
    void refresh();

    PropertyModel* m_model;
    QLabel* m_title;
    QTreeView* m_view;
    QStringList m_shownNotes;
    std::size_t m_count = 1;
};

} // namespace burnish
