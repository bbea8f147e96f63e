#include "ui/window/menus.h"

#include "core/base/text.h"
#include "core/io/mtl/mtl_changes.h"
#include "ui/files/file_commands.h"
#include "ui/look.h"
#include "ui/messages.h"
#include "ui/outline/light_actions.h"
#include "ui/window/view_actions.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace burnish {
namespace {

void addExportMenu(QMenu& parent, Exporter& exporter, Saver& saver)
{
    QMenu& menu = *parent.addMenu(tr("&Export"));
    menu.addAction(tr("&Image…"), Qt::CTRL | Qt::Key_E, &exporter, &Exporter::exportImage);
    menu.addSeparator();
    for (const auto& [label, extension] :
         {std::pair(tr("&OBJ with MTL and Images…"), "obj"), std::pair(tr("&MTL…"), "mtl"),
          std::pair(tr("&GLB…"), "glb"), std::pair(tr("&Scene…"), "bscene")}) {
        menu.addAction(label, &exporter, [&exporter, format = extension] { exporter.askAndExport(format); });
    }
    menu.addAction(tr("&Preset…"), &saver, &Saver::savePreset);
}

void addCodeMenu(QMenu& parent, Exporter& exporter)
{
    QMenu& menu = *parent.addMenu(tr("&Copy as Code"));
    for (const CodeKind& kind : codeKinds()) {
        menu.addAction(kind.label, &exporter, [&exporter, &kind] { exporter.copyAsCode(kind); });
    }
}

void addFileMenu(QMainWindow& window, QToolBar& bar, const Document& document, FileCommands& files)
{
    Saver* saver = &files.saver();
    QMenu& menu = *window.menuBar()->addMenu(tr("&File"));
    bar.addAction(
        menu.addAction(namedIcon("open"), tr("&Open…"), QKeySequence::Open, &files, &FileCommands::askAndOpen));
    bar.actions().front()->setIconText(tr("Open"));
    menu.addAction(tr("&Reload"), Qt::Key_F5, &files.reloader(), &Reloader::reloadAll);
    menu.addSeparator();
    bar.addAction(menu.addAction(namedIcon("save"), tr("&Save"), QKeySequence::Save, saver, &Saver::save));
    menu.addAction(tr("Save Scene &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, saver, &Saver::saveSceneAs);
    const QList<QAction*> forMtl{
        menu.addAction(tr("&Write Materials to MTL"), Qt::CTRL | Qt::Key_M, saver, &Saver::writeMtl),
        menu.addAction(tr("Show C&hanges…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M, saver, &Saver::showChanges)};
    const auto enableForMtl = [forMtl, &document] {
        for (QAction* action : forMtl) {
            action->setEnabled(isObjOrMtl(document.file()));
        }
    };
    QObject::connect(&document, &Document::reportChanged, &menu, enableForMtl);
    enableForMtl();
    menu.addSeparator();
    menu.addAction(tr("&Load Preset…"), Qt::CTRL | Qt::Key_L, &files, &FileCommands::askAndLoadPreset);
    menu.addAction(tr("Save &Preset…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, saver, &Saver::savePreset);
    menu.addSeparator();
    addExportMenu(menu, files.exporter(), *saver);
    addCodeMenu(menu, files.exporter());
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);
}

void addEditMenu(QMainWindow& window, QToolBar& bar, QUndoStack& history, const LightActions& lights)
{
    QMenu& menu = *window.menuBar()->addMenu(tr("&Edit"));
    const auto addStep = [&](QAction* action, const char* icon, const QString& label, const QList<QKeySequence>& keys) {
        action->setIcon(namedIcon(icon));
        action->setIconText(label);
        action->setShortcuts(keys);
        menu.addAction(action);
        bar.addAction(action);
    };
    addStep(history.createUndoAction(&window), "undo", tr("Undo"), {Qt::CTRL | Qt::Key_Z});
    addStep(history.createRedoAction(&window), "redo", tr("Redo"),
            {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addSeparator();
    menu.addActions({lights.add(), lights.duplicate(), lights.rename(), lights.remove(), lights.solo()});
}

void addViewMenus(QMainWindow& window, QToolBar& bar, const ViewActions& view)
{
    QMenu& menu = *window.menuBar()->addMenu(tr("&View"));
    menu.addActions({view.shape(), view.frame(), view.zUp(), view.orthographic()});
    menu.addSeparator();
    for (const QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        menu.addAction(dock->toggleViewAction());
    }
    bar.addActions({view.shape(), view.frame(), view.zUp()});
    qobject_cast<QToolButton*>(bar.widgetForAction(view.shape()))->setPopupMode(QToolButton::InstantPopup);
    bar.addSeparator();

    QMenu& compare = *window.menuBar()->addMenu(tr("&Compare"));
    compare.addActions({view.single(), view.sideBySide()});
    compare.addSeparator();
    compare.addAction(view.addPane());
    bar.addActions({view.single(), view.sideBySide()});
}

} // namespace

void addMenus(QMainWindow& window, Document& document, FileCommands& files, const ViewActions& view,
              const LightActions& lights)
{
    QToolBar& bar = *window.addToolBar(tr("Tools"));
    bar.setObjectName("tools");
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar.toggleViewAction()->setVisible(false);

    addFileMenu(window, bar, document, files);
    addEditMenu(window, bar, document.undoStack(), lights);
    bar.addSeparator();
    addViewMenus(window, bar, view);

    QMenu& help = *window.menuBar()->addMenu(tr("&Help"));
    help.addAction(tr("&Mouse and Keys"), Qt::Key_F1, &window, [&window] { showControls(&window); });
    help.addAction(tr("&About Burnish"), &window, [&window] { showAbout(&window); });
}

} // namespace burnish
