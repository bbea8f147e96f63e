#pragma once

#include "core/document/preview.h"
#include "ui/shell/editor.h"
#include "ui/shell/files/file_commands.h"

#include <QMainWindow>

namespace burnish {

class Docks;
class LibraryPanel;
class PropertyPanel;
class StageView;
class StatusArea;

/// Holds the document, and puts the panels and commands around it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const EditorStart& start = {});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Document& document() { return m_document; }

Q_SIGNALS:
    void failureShown(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanels();
    QDockWidget* addLibrary();
    LibraryPanel* makeLibrary();
    void addReport(QDockWidget& above, StatusArea& status);
    void connectPaneHeaders(QDockWidget& propertyDock);
    void addExplainingPanels(QDockWidget& front);
    void followSelectionIn(PropertyPanel& properties);
    void followPresenter();
    void openFirst(const EditorStart& start);
    void reportFailure(const QString& message);
    void refreshTitle();

    Document m_document;
    Preview m_preview{m_document};
    Selection m_selection;
    StageView* m_stageView;
    FileCommands m_files;
    Docks* m_docks;
    bool m_wasVisible = false; ///< Before the presenter was replaced.
};

} // namespace burnish
