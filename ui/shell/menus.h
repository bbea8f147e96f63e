#pragma once

#include <QKeySequence>
#include <QOperatingSystemVersion>

#include <array>
#include <functional>

class QAction;
class QMainWindow;
class QMenu;
class QToolBar;

namespace burnish {

class Docks;
class Document;
class FileCommands;
class LightActions;
class MaterialActions;
class Preview;
class PropertyPanel;
class Selection;
class StageView;
class StructureActions;

/// All that the menus work on. The parts outlive the menus' use, but this list of them does not.
struct Workbench {
    QMainWindow& window;
    Document& document;
    Preview& preview;
    Selection& selection;
    FileCommands& files;
    StageView& stageView;
    std::array<PropertyPanel*, 2> propertyPanels;
    Docks& docks;
    const LightActions& lights;
    const MaterialActions& materials;
    const StructureActions& structure;
    QMenu& modes;
    QAction& rigs;
};

/// Fills the window's menu bar and tool bar. Its docks must be there already.
void addMenus(const Workbench& bench);

/// On macOS, Qt's Ctrl+M is the system's key to minimise a window, and must not write a file.
inline QKeyCombination writeModelShortcut(QOperatingSystemVersion::OSType system)
{
    return system == QOperatingSystemVersion::MacOS ? Qt::CTRL | Qt::ALT | Qt::Key_S : Qt::CTRL | Qt::Key_M;
}

void addFileMenu(const Workbench& bench, QToolBar& bar);
void addViewMenu(const Workbench& bench, QToolBar& bar);
void addCompareMenu(const Workbench& bench, QToolBar& bar);
void addHelpMenu(const Workbench& bench);

/// A menu entry with a check mark, which always shows what `isOn` says.
struct Toggle {
    QString text;
    QKeySequence keys;
    QString help;
    QString icon;
    std::function<bool()> isOn;
    std::function<void(bool)> set;
};

/// `toggle`, with its state kept in `setting`.
Toggle remembered(Toggle toggle, const QString& setting, bool isOnAtFirst);

QAction* addToggle(QMenu& menu, const Preview& preview, const Toggle& toggle);

/// The same for one of several choices, which are marked as such. They are those since the menu's last separator.
QAction* addChoice(QMenu& menu, const Preview& preview, const Toggle& toggle);

/// Makes the button of an action that has a menu open it with any click.
void addMenuButton(QToolBar& bar, QMenu& menu);

} // namespace burnish
