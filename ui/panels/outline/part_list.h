#pragma once

#include "core/document/selection.h"

#include <QTreeView>

namespace burnish {

/// The model's parts, each with the material that it has. A row is selected while all of its faces are.
class PartList : public QTreeView {
public:
    PartList(const Document& document, Selection& selection);

    /// Lists only the parts whose names hold `text`, in any letter case.
    void setFilter(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void showSelection();
    void fitNameColumn();

    Selection& m_selection;
    Model* m_model;
    TriangleSet m_shownFaces;
    bool m_isSyncing = false;
};

} // namespace burnish
