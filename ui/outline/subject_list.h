#pragma once

#include "ui/outline/selection.h"

#include <QListView>

namespace burnish {

/// A list of all subjects of some kinds. It shares the selection with the other lists.
/// Lights can be switched and renamed in it.
class SubjectList : public QListView {
public:
    SubjectList(Document& document, Selection& selection, std::vector<Subject::Kind> kinds);

    /// Makes the list just as high as its rows, up to `mostRows`.
    void fitHeightToRows(int fewestRows, int mostRows);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    class Model;

    void showSelection();

    Selection& m_selection;
    Model* m_model;
};

} // namespace burnish
