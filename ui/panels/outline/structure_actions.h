#pragma once

#include "core/document/selection.h"
#include "ui/common/feedback.h"

class QAction;
class QMenu;
class QMimeData;

namespace burnish {

/// Gives the faces a material of the document, as one undo step, and returns what to tell the user.
QString assignToFaces(Document& document, const TriangleSet& faces, std::size_t material);

/// One of the document's materials, for a drag within this window.
QMimeData* mimeDataOfOwn(const Document& document, std::size_t material);

/// Null unless `data` is of a material that the document has.
std::optional<std::size_t> ownMaterialIn(const QMimeData& data, const Document& document);

/// Making, renaming, deleting and assigning materials. Each is one undo step.
class StructureActions : public QObject {
    Q_OBJECT

public:
    StructureActions(Document& document, Selection& selection, Feedback& feedback, QWidget& window);

    QAction* add() const { return m_add; }
    QAction* rename() const { return m_rename; }
    QAction* remove() const { return m_remove; }

    /// For the Edit menu, the viewport and the parts. The material to assign is chosen from a submenu.
    QList<QAction*> all() const;

    /// For the list of materials, where the selected one is assigned.
    QList<QAction*> forMaterialList() const;

private:
    // Each of these returns what to tell the user.
    QString addNew();
    QString duplicate();
    QString deleteSelected();
    QString removeUnused();
    QString assignSelected();

    /// The new material is assigned to any faces that were picked last.
    QString addAndSelect(const QString& title, Material values, std::optional<std::size_t> source);

    /// The selected faces, or else those that have the selected materials.
    TriangleSet targetFaces() const;

    void fillAssignMenu();
    void refresh();

    Document& m_document;
    Selection& m_selection;
    Feedback& m_feedback;
    QAction* m_add = nullptr;
    QAction* m_duplicate = nullptr;
    QAction* m_rename;
    QAction* m_remove = nullptr;
    QAction* m_removeUnused = nullptr;
    QAction* m_assignSelected = nullptr;
    QMenu* m_assignMenu;
};

} // namespace burnish
