#pragma once

#include "core/document/document.h"

class QAction;
class QKeySequence;

namespace burnish {

class Navigator;

/// The shape, the camera and the panes.
class ViewActions : public QObject {
    Q_OBJECT

public:
    ViewActions(Document& document, Navigator& navigator, QWidget& window);

    /// Its menu has an entry for each built-in shape.
    QAction* shape() const { return m_shape; }
    QAction* frame() const { return m_frame; }
    QAction* zUp() const { return m_zUp; }
    QAction* orthographic() const { return m_orthographic; }
    QAction* single() const { return m_single; }
    QAction* sideBySide() const { return m_sideBySide; }
    QAction* addPane() const { return m_addPane; }

    void removePane(std::size_t pane);

Q_SIGNALS:
    /// A shape was picked while a model is open, so it must be opened like any other file.
    void openWanted(const QString& path);

private:
    QAction* addToggle(const QString& icon, const QString& text, const QKeySequence& keys, const QString& help,
                       const std::function<void(bool)>& apply);
    void pickShape(const QString& path);
    void compare();
    void appendPane();
    void refresh();

    Document& m_document;
    QAction* m_shape = nullptr;
    QAction* m_frame;
    QAction* m_zUp = nullptr;
    QAction* m_orthographic = nullptr;
    QAction* m_single = nullptr;
    QAction* m_sideBySide = nullptr;
    QAction* m_addPane;
};

} // namespace burnish
