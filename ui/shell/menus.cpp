#include "ui/shell/menus.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/outline/light_actions.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/panels/outline/structure_actions.h"
#include "ui/panels/properties/property_panel.h"
#include "ui/viewport/stage_view.h"
#include "ui/viewport/viewport_mouse_handler.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace burnish {
namespace {

void addEditMenu(const Workbench& bench, QToolBar& bar)
{
    QMenu& menu = *bench.window.menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = bench.document.undoStack();
    // Qt's own actions would take a material's name in a step's title for markup, and its "&" for a mnemonic.
    const auto addStep = [&](QAction* action, auto titleChanged, const char* icon, const QString& label,
                             const QList<QKeySequence>& keys) {
        QObject::connect(&history, titleChanged, action, [action, label](const QString& title) {
            const QString text = title.isEmpty() ? label : label + ' ' + title;
            action->setText(QString(text).replace("&", "&&"));
            action->setToolTip(plainTooltip(text));
        });
        action->setIcon(namedIcon(icon));
        action->setIconText(label);
        action->setShortcuts(keys);
        menu.addAction(action);
        bar.addAction(action);
    };
    addStep(history.createUndoAction(&bench.window), &QUndoStack::undoTextChanged, "undo", tr("Undo"),
            {Qt::CTRL | Qt::Key_Z});
    addStep(history.createRedoAction(&bench.window), &QUndoStack::redoTextChanged, "redo", tr("Redo"),
            {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addSeparator();
    menu.addAction(tr("Reset &Field"), Qt::CTRL | Qt::Key_R, &bench.window, [panels = bench.propertyPanels] {
        std::ranges::for_each(panels, &PropertyPanel::resetFocusedField);
    });
    menu.addSeparator();
    menu.addMenu(&bench.modes);
    menu.addActions(bench.structure.all());
    menu.addSeparator();
    menu.addActions(bench.materials.all());
    menu.addSeparator();
    const LightActions& lights = bench.lights;
    menu.addActions({lights.add(), lights.duplicate(), lights.rename(), lights.remove(), lights.solo(), &bench.rigs});
}

void addViewportMenu(const Workbench& bench)
{
    auto* menu = new QMenu(&bench.window);
    menu->setObjectName("viewportMenu");
    menu->addActions(bench.structure.all());
    menu->addSeparator();
    menu->addActions(bench.materials.all());
    menu->addSeparator();
    menu->addMenu(&bench.modes);
    QObject::connect(&bench.stageView.mouseHandler(), &ViewportMouseHandler::menuWanted, menu,
                     [menu](QPoint at) { menu->popup(at); });
}

} // namespace

void addMenus(const Workbench& bench)
{
    QToolBar& bar = *bench.window.addToolBar(tr("Tools"));
    bar.setObjectName("tools");
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar.toggleViewAction()->setVisible(false);

    addFileMenu(bench, bar);
    addEditMenu(bench, bar);
    for (QAction* familiar : bar.actions()) {
        familiar->setPriority(QAction::LowPriority); // Which shows the icon alone.
    }
    bar.addSeparator();
    addViewMenu(bench, bar);
    bar.addSeparator();
    addCompareMenu(bench, bar);
    addHelpMenu(bench);
    addViewportMenu(bench);
}

Toggle remembered(Toggle toggle, const QString& setting, bool isOnAtFirst)
{
    toggle.set(QSettings().value(setting, isOnAtFirst).toBool());
    toggle.set = [set = toggle.set, setting](bool on) {
        set(on);
        QSettings().setValue(setting, on);
    };
    return toggle;
}

QAction* addToggle(QMenu& menu, const Preview& preview, const Toggle& toggle)
{
    QAction* action =
        menu.addAction(toggle.icon.isEmpty() ? QIcon() : namedIcon(toggle.icon), toggle.text, toggle.keys);
    action->setCheckable(true);
    action->setIconVisibleInMenu(false); // The icon would stand in the place of the check mark.
    action->setToolTip(toggle.keys.isEmpty()
                           ? toggle.help
                           : toggle.help + " (" + toggle.keys.toString(QKeySequence::NativeText) + ')');
    const auto refresh = [action, toggle] { action->setChecked(toggle.isOn()); };
    QObject::connect(action, &QAction::triggered, action, [toggle, refresh](bool on) {
        toggle.set(on);
        refresh();
    });
    QObject::connect(&preview, &Preview::changed, action, refresh);
    QObject::connect(&menu, &QMenu::aboutToShow, action, refresh);
    refresh();
    return action;
}

QAction* addChoice(QMenu& menu, const Preview& preview, const Toggle& toggle)
{
    QActionGroup* group = menu.actions().isEmpty() ? nullptr : menu.actions().back()->actionGroup();
    return (group != nullptr ? group : new QActionGroup(&menu))->addAction(addToggle(menu, preview, toggle));
}

void addMenuButton(QToolBar& bar, QMenu& menu)
{
    bar.addAction(menu.menuAction());
    qobject_cast<QToolButton*>(bar.widgetForAction(menu.menuAction()))->setPopupMode(QToolButton::InstantPopup);
}

} // namespace burnish
