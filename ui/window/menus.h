#pragma once

class QMainWindow;

namespace burnish {

class Document;
class FileCommands;
class LightActions;
class ViewActions;

/// Fills the window's menu bar and tool bar. Its docks must be there already.
void addMenus(QMainWindow& window, Document& document, FileCommands& files, const ViewActions& view,
              const LightActions& lights);

} // namespace burnish
