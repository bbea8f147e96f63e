#include "ui/shell/main_window.h"

#include "core/base/text.h"
#include "ui/common/editors/image_editor.h"
#include "ui/common/messages.h"
#include "ui/panels/library/library_panel.h"
#include "ui/panels/library/preset_drop.h"
#include "ui/panels/library/rig_menu.h"
#include "ui/panels/outline/grain_menu.h"
#include "ui/panels/outline/outline_panel.h"
#include "ui/panels/outline/parts_section.h"
#include "ui/panels/plots/plot_panel.h"
#include "ui/panels/probe/compare_layer.h"
#include "ui/panels/properties/property_panel.h"
#include "ui/panels/report/report_panel.h"
#include "ui/shell/docks.h"
#include "ui/shell/driver_hints.h"
#include "ui/shell/menus.h"
#include "ui/shell/status_area.h"
#include "ui/viewport/stage_view.h"
#include "ui/viewport/viewport.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QUndoView>

namespace burnish {
namespace {

/// The material ball in a glaze whose highlight tells Phong from Blinn-Phong at a glance.
OpenedFile firstDocument(const EditorStart& start)
{
    Progress unwatched;
    OpenedFile opened = openFile(Scene().model, unwatched);
    Material& material = opened.stage.materials.edit(0);
    material.ambient = material.diffuse = {0.72, 0.25, 0.12};
    material.specular = Color(0.6);
    const std::vector<Pane> usual{paneFor("phong"), paneFor("blinn-phong")};
    opened.stage.scene = withPanes(opened.stage.scene, start.panes.empty() ? usual : start.panes, start.layout);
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
        m_files.open(start.file, [start](Scene& scene) { scene = withPanes(scene, start.panes, start.layout); });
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
    QMenu* grains = makeGrainMenu(picker, m_document, *this);
    QAction* rigs = (new RigMenu(m_document, feedback, *this))->menuAction();
    auto* properties = new PropertyPanel(m_document, [&viewport] { return viewport.paneAspect(); });
    auto* report = new ReportPanel(m_document, m_selection);
    auto* status = new StatusArea(m_document);
    status->watch(m_files.loader());
    status->watch(picker.search());
    auto* history = new QUndoView(&m_document.undoStack());
    history->setEmptyLabel(tr("As opened"));
    history->setAccessibleName(tr("History"));
    history->setFrameShape(QFrame::NoFrame);
    new PresetDrop(m_document, m_selection, *m_stageView, feedback);

    auto* outline = new OutlinePanel(m_document, m_selection, *lights, *materials, *structure,
                                     new PartsSection(m_document, m_selection, picker, *grains), rigs);
    QDockWidget* outlineDock = m_docks->add("outline", tr("Outline"), Qt::LeftDockWidgetArea, outline);
    QDockWidget* propertyDock = m_docks->add("properties", tr("Properties"), Qt::RightDockWidgetArea, properties);
    m_docks->addBehind(propertyDock, "history", tr("History"), history);
    QDockWidget* libraryDock = m_docks->add("library", tr("Library"), Qt::BottomDockWidgetArea,
                                            new LibraryPanel(m_document, m_preview, m_selection, feedback));
    QDockWidget* reportDock = m_docks->addBehind(libraryDock, "report", tr("Report"), report);
    auto* probe = new ProbePanel(m_preview, viewport, m_stageView->mouseHandler());
    new CompareLayer(viewport, m_stageView->mouseHandler(), *probe);
    auto* plots = new PlotPanel(m_preview, m_selection, feedback);
    connect(m_docks->addBehind(libraryDock, "plots", tr("Plots"), plots), &QDockWidget::visibilityChanged, plots,
            &PlotPanel::setActive);
    connect(m_docks->addBehind(libraryDock, "probe", tr("Probe"), probe), &QDockWidget::visibilityChanged, probe,
            &ProbePanel::setActive);
    setStatusBar(status);
    new DriverHints(viewport, *status);
    addMenus({*this, m_document, m_preview, m_selection, m_files, *m_stageView, *properties, *m_docks, *lights,
              *materials, *structure, *grains, *rigs});

    const auto followSelection = [this, properties] {
        properties->setItem(m_selection.item(), m_selection.materials());
        m_preview.setFocus(m_selection.materials(), m_selection.currentFaces());
    };
    followSelection();
    connect(&m_selection, &Selection::changed, properties, followSelection);
    connect(properties, &PropertyPanel::failed, this, &MainWindow::reportFailure);
    connect(properties, &PropertyPanel::refused, status, &StatusArea::say);
    connect(outline, &OutlinePanel::refused, status, &StatusArea::say);
    connect(outline, &OutlinePanel::wanted, outlineDock, [outlineDock] { bringForward(*outlineDock); });
    connect(&picker, &FacePicker::failed, this, &MainWindow::reportFailure);
    connect(status, &StatusArea::saveToModelWanted, &m_files.saver(), &Saver::saveToModel);
    connect(&feedback, &Feedback::statusMessage, status, &StatusArea::say);
    connect(status, &StatusArea::reportWanted, reportDock, [reportDock] { bringForward(*reportDock); });
    connect(report, &ReportPanel::locateWanted, &m_files, &FileCommands::locateImage);
    connect(report, &ReportPanel::locateModelWanted, &m_files, &FileCommands::locateModel);
    connect(&m_document, &Document::replaced, reportDock, [this, reportDock] {
        if (!warningsOf(m_document.report()).isEmpty()) {
            bringForward(*reportDock);
        }
    });
    connect(m_stageView, &StageView::switchesWanted, propertyDock, [this, propertyDock](std::size_t pane) {
        m_selection.select({SelectionItem::Kind::Pane, pane});
        bringForward(*propertyDock);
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

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!draggedFile(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a message does not keep the program that the file came from waiting.
    const auto take = [this, path = draggedFile(*event->mimeData())] {
        if (formatOf(path).info().hasOneMaterial) {
            m_files.loadPreset(path);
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
