#pragma once

#include "core/document/selection.h"
#include "ui/panels/outline/outline_model.h"

#include <QListView>

namespace burnish {

/// A list of all items of some kinds. The material and the light that are being edited stay marked, but faintly
/// while something else is selected.
class OutlineList : public QListView {
public:
    OutlineList(Document& document, Selection& selection, std::vector<SelectionItem::Kind> kinds);

    const OutlineModel& outlineModel() const { return *m_model; }

    /// Makes the list just as high as its rows, up to `mostRows`.
    void fitHeightToRows(int fewestRows, int mostRows);

    /// Lists only the items whose names hold `text`, in any letter case.
    void setFilter(const QString& text);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void focusInEvent(QFocusEvent* event) override;
    void initViewItemOption(QStyleOptionViewItem* option) const override;

private:
    void showSelection();
    void takeSelection();

    Selection& m_selection;
    OutlineModel* m_model;
    bool m_isSyncing = false;
};

} // namespace burnish
