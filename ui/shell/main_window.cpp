#include "ui/shell/main_window.h"

#include "core/assets/image_file.h"
#include "core/base/text.h"
#include "core/document/starting_file.h"
#include "ui/common/editors/image_editor.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/messages.h"
#include "ui/panels/library/library_dialog.h"
#include "ui/panels/library/library_panel.h"
#include "ui/panels/library/preset_drop.h"
#include "ui/panels/library/rig_menu.h"
#include "ui/panels/outline/edit_offers.h"
#include "ui/panels/outline/light_panel.h"
#include "ui/panels/outline/outline_panel.h"
#include "ui/panels/outline/parts_section.h"
#include "ui/panels/plots/plot_panel.h"
#include "ui/panels/probe/compare_layer.h"
#include "ui/panels/properties/property_panel.h"
#include "ui/panels/report/report_panel.h"
#include "ui/panels/report/report_table.h"
#include "ui/shell/docks.h"
#include "ui/shell/driver_hints.h"
#include "ui/shell/menus.h"
#include "ui/shell/status_area.h"
#include "ui/viewport/notice_bar.h"
#include "ui/viewport/stage_view.h"
#include "ui/viewport/viewport.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QFileOpenEvent>
#include <QUndoView>

namespace burnish {
namespace {

void applyStart(Stage& stage, const EditorStart& start)
{
    stage.scene = withPanes(stage.scene, start.panes, start.layout);
    stage.scene.colorRule = start.colorRule.value_or(stage.scene.colorRule);
    stage.scene = start.rig ? withRig(stage.scene, *start.rig, stage.worldBounds()) : stage.scene;
}

OpenedFile firstDocument(const EditorStart& start)
{
    OpenedFile opened = startingFile();
    applyStart(opened.stage, start);
    return opened;
}

} // namespace

MainWindow::MainWindow(const EditorStart& start)
    : m_document(firstDocument(start)), m_selection(m_document),
      m_stageView(new StageView(m_document, m_preview, m_selection)),
      m_files(m_document, m_selection, m_stageView->viewport(), *this), m_docks(new Docks(*this))
{
    setCentralWidget(m_stageView);
    setAcceptDrops(true);
    QCoreApplication::instance()->installEventFilter(this);
    addPanels();
    m_docks->restoreLayout();
    followPresenter();
    m_stageView->viewport().setFocus();

    connect(&m_files.feedback(), &Feedback::failed, this, &MainWindow::reportFailure);
    connect(&m_document, &Document::changed, this, &MainWindow::refreshTitle);
    connect(&m_document, &Document::saved, this, &MainWindow::refreshTitle);
    refreshTitle();
    if (start.recovery == Recovery::Offered) {
        // Later, so that the question has the window behind it.
        QTimer::singleShot(0, this, [this, start] {
            if (!m_files.offerRecovery()) {
                openFirst(start);
            }
        });
    } else {
        openFirst(start);
    }
}

/// The panels refer to the members, so they must go first.
MainWindow::~MainWindow()
{
    hide();
    qDeleteAll(findChildren<QDockWidget*>());
    delete takeCentralWidget();
}

void MainWindow::openFirst(const EditorStart& start)
{
    if (!start.file.isEmpty()) {
        m_files.open(
            start.file, [start](Stage& stage) { applyStart(stage, start); }, start.importer);
    }
}

void MainWindow::addPanels()
{
    Viewport& viewport = m_stageView->viewport();
    Feedback& feedback = m_files.feedback();
    const auto* lights = new LightActions(m_document, m_selection, *this);
    const auto* materials = new MaterialActions(m_document, m_preview, m_selection, feedback, *this);
    const auto* structure = new StructureActions(m_document, m_selection, feedback, *this);
    FacePicker& picker = m_stageView->facePicker();
    QMenu* modes = makeSelectionModeMenu(picker, m_document, *this);
    QAction* rigs = (new RigMenu(m_document, m_selection, feedback, *this))->menuAction();
    auto* properties = new PropertyPanel(m_document, [&viewport] { return viewport.paneAspect(); });
    auto* lightFields = new PropertyPanel(m_document, [&viewport] { return viewport.paneAspect(); });

    auto* status = new StatusArea(m_document);
    status->watch(m_files.loader());
    status->watch(picker.search());
    auto* history = new QUndoView(&m_document.undoStack());
    history->setEmptyLabel(tr("As opened"));
    history->setAccessibleName(tr("History"));
    history->setFrameShape(QFrame::NoFrame);
    new PresetDrop(m_document, m_selection, *m_stageView, feedback);

    auto* outline = new OutlinePanel(m_document, m_selection, *materials, *structure,
                                     new PartsSection(m_document, m_selection, picker, *modes));
    auto* lightPanel = new LightPanel(m_document, m_selection, *lights, rigs, lightFields);

    QDockWidget* outlineDock = m_docks->add("outline", tr("Outline"), Qt::LeftDockWidgetArea, outline);
    QDockWidget* propertyDock = m_docks->add("properties", tr("Properties"), Qt::RightDockWidgetArea, properties);
    QDockWidget* lightDock = m_docks->add("lights", tr("Lights"), Qt::LeftDockWidgetArea, lightPanel);
    m_docks->addBelow(propertyDock, "history", tr("History"), history);
    QDockWidget* libraryDock = addLibrary();
    addExplainingPanels(*libraryDock);
    addReport(*libraryDock, *status);
    new EditOffers(m_document, m_selection, feedback, *properties);
    setStatusBar(status);
    new DriverHints(viewport, *status);
    addMenus({*this,
              m_document,
              m_preview,
              m_selection,
              m_files,
              *m_stageView,
              {properties, lightFields},
              *m_docks,
              *lights,
              *materials,
              *structure,
              *modes,
              *rigs});

    followSelectionIn(*properties);
    for (const PropertyPanel* panel : {properties, lightFields}) {
        connect(panel, &PropertyPanel::failed, this, &MainWindow::reportFailure);
        connect(panel, &PropertyPanel::remarked, status, &StatusArea::say);
    }
    connect(lightPanel, &LightPanel::wanted, lightDock, [lightDock] { bringForward(*lightDock); });

    connect(&feedback, &Feedback::offered, &m_stageView->noticeBar(), &NoticeBar::offer);
    connect(outline, &OutlinePanel::refused, status, &StatusArea::say);
    connect(outline, &OutlinePanel::wanted, outlineDock, [outlineDock] { bringForward(*outlineDock); });
    connect(&picker, &FacePicker::failed, this, &MainWindow::reportFailure);
    connect(status, &StatusArea::saveToModelWanted, &m_files.saver(), &Saver::saveToModel);
    connect(&feedback, &Feedback::statusMessage, status, &StatusArea::say);
    connectPaneHeaders(*propertyDock);
}

LibraryPanel* MainWindow::makeLibrary()
{
    auto* library = new LibraryPanel(m_document, m_preview, m_selection, m_files.feedback());
    connect(library, &LibraryPanel::savePresetWanted, &m_files.saver(), &Saver::savePreset);
    connect(&m_files.saver(), &Saver::addedPreset, library, &LibraryPanel::reloadAt);
    return library;
}

QDockWidget* MainWindow::addLibrary()
{
    LibraryPanel* library = makeLibrary();
    QDockWidget* dock = m_docks->add("library", tr("Library"), Qt::BottomDockWidgetArea, library);
    const auto browse = [this, library] {
        finishTyping();
        LibraryDialog dialog(makeLibrary(), *this);
        connect(&dialog, &LibraryDialog::fileWanted, &m_files, &FileCommands::askAndLoadPreset, Qt::QueuedConnection);
        dialog.exec();
        m_preview.tryPreset({});
        library->reload(); // Presets may have been imported, renamed or deleted there.
    };
    connect(library, &LibraryPanel::browsingWanted, this, browse);
    connect(&m_files, &FileCommands::libraryWanted, this, browse);
    connect(&m_files.saver(), &Saver::addedPreset, dock, [dock] { bringForward(*dock); });
    return dock;
}

void MainWindow::addReport(QDockWidget& above, StatusArea& status)
{
    auto* report = new ReportPanel(m_document, m_preview, m_selection);
    QDockWidget* dock = m_docks->addBelow(&above, "report", tr("Report"), report);
    status.addIndicator(report->counter(), "warnings");
    connect(&report->counter(), &QAction::triggered, dock, [dock] { bringForward(*dock); });
    connect(&report->table(), &ReportTable::locateWanted, &m_files, &FileCommands::locateImage);
    connect(&report->table(), &ReportTable::locateModelWanted, &m_files, &FileCommands::locateModel);
    connect(&m_document, &Document::replaced, dock, [this, dock] {
        if (std::ranges::count(m_document.report(), ReportLine::Missing, &ReportLine::kind) > 0) {
            bringForward(*dock);
        }
    });
}

void MainWindow::connectPaneHeaders(QDockWidget& propertyDock)
{
    const auto showPane = [this, &propertyDock](std::size_t pane) {
        m_selection.select({SelectionItem::Kind::Pane, pane});
        bringForward(propertyDock);
    };
    ShaderCommands* shaders = &m_files.shaders();
    connect(m_stageView, &StageView::switchesWanted, &propertyDock, showPane);
    connect(shaders, &ShaderCommands::slidersWanted, &propertyDock, showPane);
    connect(m_stageView, &StageView::newShaderWanted, shaders,
            [shaders](std::size_t pane) { shaders->askAndCreate(pane, startingShader); });
    connect(m_stageView, &StageView::shaderChosen, shaders, [shaders](std::size_t pane, const QString& file) {
        file.isEmpty() ? shaders->askAndOpen(pane) : shaders->use(pane, file);
    });
}

void MainWindow::addExplainingPanels(QDockWidget& front)
{
    Viewport& viewport = m_stageView->viewport();
    auto* probe = new ProbePanel(m_preview, viewport, m_stageView->mouseHandler());
    new CompareLayer(viewport, m_stageView->mouseHandler(), *probe);
    m_stageView->overlay().raise(); // The overlay's captions lie over the wipe's handle and the probe's vectors.
    auto* plots = new PlotPanel(m_preview, m_selection, *probe, viewport, m_files.feedback());
    QDockWidget* plotDock = m_docks->addBehind(&front, "plots", tr("Plots"), plots);
    QDockWidget* probeDock = m_docks->addBehind(&front, "probe", tr("Probe"), probe);
    connect(plotDock, &QDockWidget::visibilityChanged, plots, &PlotPanel::setActive);
    connect(probeDock, &QDockWidget::visibilityChanged, probe, &ProbePanel::setActive);
    connect(plots, &PlotPanel::probeWanted, this,
            [this, probeDock, plotDock] { m_docks->placeSideBySide(*probeDock, *plotDock); });
}

/// Lights have a panel of their own, so this one keeps its item while a light is selected.
void MainWindow::followSelectionIn(PropertyPanel& properties)
{
    const auto follow = [this, &properties] {
        SelectionItem item = m_selection.light() ? properties.item() : m_selection.item();
        if (item.kind == SelectionItem::Kind::Material || !item.existsIn(m_document.stage())) {
            item = {SelectionItem::Kind::Material, m_selection.material()};
        }
        properties.setItem(item, m_selection.materials());
        m_preview.setFocus(m_selection.materials(), m_selection.currentFaces());
    };
    follow();
    connect(&m_selection, &Selection::changed, &properties, follow);
    connect(&properties, &PropertyPanel::edited, this, [this, &properties] {
        if (m_selection.light() && properties.item().kind == SelectionItem::Kind::Material) {
            m_selection.selectMaterials(m_selection.materials());
        }
    });
}

void MainWindow::followPresenter()
{
    const PresenterHost* host = &m_stageView->viewport().presenterHost();
    connect(host, &PresenterHost::aboutToReplacePresenter, this, [this] {
        m_wasVisible = isVisible();
        if (windowState() == Qt::WindowNoState) {
            setGeometry(geometry()); // Otherwise the window manager would pick a new place.
        }
        hide();
        destroy();
    });
    connect(host, &PresenterHost::presenterReplaced, this, [this] { setVisible(m_wasVisible); });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files.close());
    if (event->isAccepted()) {
        m_docks->rememberLayout();
    }
}

/// On macOS, a file that is opened from the Finder comes to the application as an event.
bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::FileOpen) {
        return QMainWindow::eventFilter(watched, event);
    }
    const auto open = [this, path = dynamic_cast<QFileOpenEvent&>(*event).file()] { m_files.open(path); };
    QMetaObject::invokeMethod(this, open, Qt::QueuedConnection);
    return true;
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    acceptIfFile(*event);
}

void MainWindow::dropEvent(QDropEvent* event)
{
    acceptIfFile(*event);
    // Later, so that a message does not keep the program that the file came from waiting.
    const auto take = [this, path = draggedFile(*event->mimeData())] {
        if (formatOf(path).hasOneMaterial()) {
            m_files.loadPreset(path);
        } else if (imagePatterns().split(' ').contains("*." + extensionOf(path))) {
            m_files.feedback().attempt([&] {
                m_document.setEnvironmentFile(absolutePath(path));
                return tr("%1 is now the environment. Drag with the right button to turn it.").arg(fileNameOf(path));
            });
        } else {
            m_files.open(path);
        }
    };
    QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
}

void MainWindow::reportFailure(const QString& message)
{
    Q_EMIT failureShown(message);
    showFailure(this, message);
}

void MainWindow::refreshTitle()
{
    setWindowTitle(printable(displayName(m_document.path())).replace("[*]", "[*][*]") + "[*]");
    setWindowModified(m_document.isModified());
}

} // namespace burnish
