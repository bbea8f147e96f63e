#pragma once

#include "core/document/selection.h"

class QAction;
class QMenu;

namespace burnish {

/// Adding, copying, deleting and soloing lights.
class LightActions : public QObject {
    Q_OBJECT

public:
    LightActions(Document& document, Selection& selection, QWidget& window);

    /// The action's menu has one entry for each type of light.
    QAction* add() const { return m_add; }
    QAction* duplicate() const { return m_duplicate; }
    QAction* rename() const { return m_rename; }
    QAction* remove() const { return m_remove; }
    QAction* solo() const { return m_solo; }

private:
    void addNew(LightType type, const QString& name);
    void append(const QString& title, Light light);
    void removeSelected();
    void refresh();

    Document& m_document;
    Selection& m_selection;
    QAction* m_add = nullptr;
    QAction* m_duplicate;
    QAction* m_rename;
    QAction* m_remove;
    QAction* m_solo;
};

} // namespace burnish
