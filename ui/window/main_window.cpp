#include "ui/window/main_window.h"

#include "core/base/text.h"
#include "ui/editors/image_editor.h"
#include "ui/messages.h"
#include "ui/outline/outline_panel.h"
#include "ui/properties/property_panel.h"
#include "ui/report/report_panel.h"
#include "ui/viewport/navigator.h"
#include "ui/viewport/stage_view.h"
#include "ui/viewport/viewport.h"
#include "ui/window/menus.h"
#include "ui/window/status_area.h"
#include "ui/window/view_actions.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QScreen>

namespace burnish {
namespace {

/// The material ball in a glaze whose highlight tells Phong from Blinn-Phong at a glance.
OpenedFile firstDocument(const EditorStart& start)
{
    Progress unwatched;
    OpenedFile opened = openFile(Scene().model, unwatched);
    Material& material = opened.stage.materials.front();
    material.ambient = material.diffuse = {0.72, 0.25, 0.12};
    material.specular = Color(0.6);
    const std::vector<Pane> usual{paneFor("phong"), paneFor("blinn-phong")};
    opened.stage.scene = withPanes(opened.stage.scene, start.panes.empty() ? usual : start.panes, start.layout);
    return opened;
}

} // namespace

MainWindow::MainWindow(const EditorStart& start)
    : m_document(firstDocument(start)), m_selection(m_document), m_stageView(new StageView(m_document)),
      m_files(m_document, m_selection, m_stageView->viewport(), *this)
{
    setCentralWidget(m_stageView);
    setAcceptDrops(true);
    addPanels();
    resize(QSize(1440, 880).boundedTo(screen()->availableSize() * 0.95));
    m_stageView->viewport().setFocus();

    connect(&m_files.feedback(), &Feedback::failed, this, &MainWindow::reportFailure);
    connect(&m_document, &Document::changed, this, &MainWindow::refreshTitle);
    connect(&m_document, &Document::saved, this, &MainWindow::refreshTitle);
    refreshTitle();
    if (start.recovery == Recovery::Offered) {
        // Later, so that the question has the window behind it.
        QTimer::singleShot(0, this, [this, start] { m_files.offerRecovery() ? void() : openFirst(start); });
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

QDockWidget* MainWindow::addDock(Qt::DockWidgetArea area, const QString& title, QWidget* panel)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(QString(panel->metaObject()->className()).section(':', -1));
    dock->setWidget(panel);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::addPanels()
{
    Viewport& viewport = m_stageView->viewport();
    const auto* lights = new LightActions(m_document, m_selection, *this);
    auto* view = new ViewActions(m_document, *new Navigator(m_document, viewport), *this);
    auto* properties = new PropertyPanel(m_document, [&viewport] { return viewport.paneAspect(); });
    auto* report = new ReportPanel(m_document, m_selection);
    auto* status = new StatusArea(m_document, m_files.loader());

    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDock(Qt::LeftDockWidgetArea, tr("Outline"), new OutlinePanel(m_document, m_selection, *lights));
    QDockWidget* propertyDock = addDock(Qt::RightDockWidgetArea, tr("Properties"), properties);
    QDockWidget* reportDock = addDock(Qt::BottomDockWidgetArea, tr("Report"), report);
    reportDock->hide();
    setStatusBar(status);
    addMenus(*this, m_document, m_files, *view, *lights);

    properties->setSubject(m_selection.subject());
    connect(&m_selection, &Selection::changed, properties,
            [this, properties] { properties->setSubject(m_selection.subject()); });
    connect(properties, &PropertyPanel::failed, this, &MainWindow::reportFailure);
    connect(properties, &PropertyPanel::refused, status, &StatusArea::say);
    connect(&m_files.feedback(), &Feedback::said, status, &StatusArea::say);
    connect(status, &StatusArea::reportWanted, reportDock, &QWidget::show);
    connect(report, &ReportPanel::locateWanted, &m_files, &FileCommands::locateImage);
    connect(report, &ReportPanel::locateModelWanted, &m_files, &FileCommands::locateModel);
    connect(&m_document, &Document::replaced, reportDock, [this, reportDock] {
        reportDock->setVisible(reportDock->isVisible() || !warningsOf(m_document.report()).isEmpty());
    });
    connect(view, &ViewActions::openWanted, this, [this](const QString& path) { m_files.open(path); });
    connect(m_stageView, &StageView::removalWanted, view, &ViewActions::removePane);
    connect(m_stageView, &StageView::switchesWanted, propertyDock, [this, propertyDock](std::size_t pane) {
        m_selection.select({Subject::Kind::Pane, pane});
        propertyDock->show();
    });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files.close());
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
        kindOfFile(path) == FileKind::Preset ? m_files.loadPreset(path) : m_files.open(path);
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
