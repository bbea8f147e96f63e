#include "core/assets/files.h"
#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/shell/files/file_commands.h"
#include "ui/shell/files/recent_files.h"
#include "ui/shell/menus.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace burnish {
namespace {

void addRecentMenu(QMenu& parent, FileCommands& files)
{
    QMenu* menu = parent.addMenu(tr("Open Recen&t"));
    const auto fill = [menu, &files] {
        menu->clear();
        for (const QString& path : recentFiles()) {
            const QString text = printable(fileNameOf(path) + "  —  " + folderOf(path)).replace("&", "&&");
            menu->addAction(text, &files, [&files, path] { files.open(path); });
        }
        menu->setDisabled(menu->isEmpty());
        menu->addSeparator();
        menu->addAction(tr("&Clear the List"), menu, forgetRecentFiles);
    };
    QObject::connect(&parent, &QMenu::aboutToShow, menu, fill);
}

void addExportMenu(QMenu& parent, Exporter& exporter)
{
    QMenu& menu = *parent.addMenu(tr("&Export"));
    menu.addAction(tr("&Image…"), Qt::CTRL | Qt::Key_E, &exporter, &Exporter::exportImage);
    menu.addSeparator();
    for (const Format& format : allFormats()) {
        if (!format.exporter.label.isEmpty()) {
            menu.addAction(format.exporter.label, &exporter, [&exporter, &format] { exporter.askAndExport(format); });
        }
    }
}

void addCodeMenu(QMenu& parent, Exporter& exporter)
{
    QMenu& menu = *parent.addMenu(tr("&Copy as Code"));
    for (const CodeKind& kind : codeKinds()) {
        menu.addAction(kind.label, &exporter, [&exporter, &kind] { exporter.copyAsCode(kind); });
    }
}

} // namespace

void addFileMenu(const Workbench& bench, QToolBar& bar)
{
    QMainWindow& window = bench.window;
    const Document& document = bench.document;
    FileCommands& files = bench.files;
    Saver* saver = &files.saver();
    QMenu& menu = *window.menuBar()->addMenu(tr("&File"));
    menu.addAction(tr("&New"), QKeySequence::New, &files, &FileCommands::startAnew);
    bar.addAction(
        menu.addAction(namedIcon("open"), tr("&Open…"), QKeySequence::Open, &files, &FileCommands::askAndOpen));
    bar.actions().front()->setIconText(tr("Open"));
    addRecentMenu(menu, files);
    menu.addAction(tr("&Reload"), Qt::Key_F5, &files.reloader(), &Reloader::reloadAll);
    QAction* reopen = menu.addAction(QString(), &files, &FileCommands::reopenWithOtherImporter);
    menu.addSeparator();
    bar.addAction(menu.addAction(namedIcon("save"), tr("&Save"), QKeySequence::Save, saver, &Saver::save));
    menu.addAction(tr("Save Scene &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, saver, &Saver::saveSceneAs);
    QAction* withLights = menu.addAction(tr("Always Save L&ights Beside the Model"));
    QObject::connect(withLights, &QAction::triggered, saver, &Saver::setAlwaysSavesSceneBeside);
    withLights->setCheckable(true);
    QObject::connect(&menu, &QMenu::aboutToShow, withLights,
                     [withLights] { withLights->setChecked(Saver::alwaysSavesSceneBeside()); });
    QAction* write = menu.addAction(QString(), writeModelShortcut(QOperatingSystemVersion::currentType()), saver,
                                    &Saver::saveToModel);
    QAction* show = menu.addAction(tr("Show C&hanges…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M, saver, &Saver::showChanges);
    const auto followModel = [reopen, write, show, &document] {
        const bool asksForAssimp = document.scene().importer == Importer::Assimp;
        reopen->setText(asksForAssimp ? tr("Reopen with &Burnish") : tr("Reopen with Assi&mp"));
        reopen->setEnabled(asksForAssimp || (document.modelFormat().hasGeometry() && !document.isReadByAssimp()));
        const bool isWritable = canSaveToModel(document.file());
        write->setText(
            tr("&Write Materials to %1").arg(isWritable ? document.modelFormat().editor.materialFile : tr("Model")));
        write->setEnabled(isWritable);
        show->setEnabled(isWritable);
    };
    QObject::connect(&document, &Document::reportChanged, &menu, followModel);
    followModel();
    menu.addSeparator();
    menu.addAction(tr("&Load Preset…"), Qt::CTRL | Qt::Key_L, &files, &FileCommands::libraryWanted);
    menu.addAction(tr("Load Preset from a &File…"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, &files,
                   &FileCommands::askAndLoadPreset);
    menu.addAction(tr("Save &Preset…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, saver, &Saver::savePreset);
    menu.addSeparator();
    addExportMenu(menu, files.exporter());
    addCodeMenu(menu, files.exporter());
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);
}

} // namespace burnish
