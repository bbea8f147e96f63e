#include "core/base/text.h"
#include "core/formats/native/examples.h"
#include "ui/common/messages.h"
#include "ui/shell/files/file_commands.h"
#include "ui/shell/manual_window.h"
#include "ui/shell/menus.h"
#include "ui/viewport/stage_view.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMainWindow>
#include <QMenuBar>
#include <QTextBrowser>

namespace burnish {
namespace {

using Controls = std::vector<std::pair<QString, QString>>;

void collectShortcuts(const QMenu& menu, Controls& controls)
{
    for (const QAction* action : menu.actions()) {
        if (const QMenu* inner = QMenu::menuInAction(action)) {
            collectShortcuts(*inner, controls);
        } else if (!action->shortcut().isEmpty()) {
            const bool isStep = action->shortcut()[0].key() == Qt::Key_Z; // The action's text names the last edit.
            controls.emplace_back(action->shortcut().toString(QKeySequence::NativeText),
                                  isStep ? action->iconText() : action->text().remove('&').remove("…"));
        }
    }
}

QString sectionOf(const QString& title, const Controls& controls)
{
    QString rows = "<tr><td colspan=2><h3>" + title.toHtmlEscaped() + "</h3></td></tr>";
    for (const auto& [gesture, effect] : controls) {
        rows +=
            "<tr><td nowrap><b>" + gesture.toHtmlEscaped() + "</b></td><td>" + effect.toHtmlEscaped() + "</td></tr>";
    }
    return controls.empty() ? QString() : rows + "<tr></tr>";
}

void showControls(QMainWindow& window)
{
    QString rows = sectionOf(tr("Viewport"),
                             {{tr("Click"), tr("Select a light, or a material, part, piece or surface. Shift adds")},
                              {tr("Drag, or arrow keys"), tr("Orbit")},
                              {tr("Shift + either, or middle drag"), tr("Pan")},
                              {tr("Wheel, or + and −"), tr("Zoom")},
                              {tr("Double click"), tr("Orbit about that point")},
                              {tr("Ctrl + drag"), tr("Put the selected light's highlight there")},
                              {tr("Drag a marker"), tr("Move its light")},
                              {tr("Right drag"), tr("Turn the environment")},
                              {tr("Hold B"), tr("See the materials as they were opened")},
                              {tr("Drop a preset or a material"), tr("Give it to what a click would take")},
                              {tr("Right click"), tr("Make, assign, rename or delete a material")},
                              {tr("Drop a file"), tr("Open it, or make an image the environment")},
                              {"Esc", tr("Cancel a load, or a colour being picked")}});
    for (const QAction* heading : window.menuBar()->actions()) {
        Controls controls;
        collectShortcuts(*QMenu::menuInAction(heading), controls);
        rows += sectionOf(heading->iconText(), controls);
    }

    QDialog dialog(&window);
    dialog.setWindowTitle(tr("Mouse and Keys"));
    auto* page = new QTextBrowser;
    page->setAccessibleName(dialog.windowTitle());
    page->setHtml("<table cellpadding=3 style='margin: 6px'>" + rows + "</table>");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(page);
    column->addWidget(buttons);
    dialog.resize(QSize(42, 36) * dialog.fontMetrics().height());
    dialog.exec();
}

} // namespace

void addHelpMenu(const Workbench& bench)
{
    QMainWindow& window = bench.window;
    QMenu& menu = *window.menuBar()->addMenu(tr("&Help"));
    menu.addAction(tr("Ma&nual"), Qt::SHIFT | Qt::Key_F1, &window, [&window] {
        auto* manual = window.findChild<ManualWindow*>();
        manual = manual != nullptr ? manual : new ManualWindow(&window);
        manual->setAttribute(Qt::WA_DeleteOnClose);
        manual->show();
        manual->raise();
    });
    QMenu& scenes = *menu.addMenu(tr("&Examples"));
    for (const Example& example : examples()) {
        scenes.addAction(example.title, &bench.files,
                         [&files = bench.files, &example] { files.open(examplePrefix + example.name); });
    }
    menu.addAction(tr("&Mouse and Keys"), Qt::Key_F1, &window, [&window] { showControls(window); });
    menu.addAction(tr("&About Burnish"), &window, [&window, &viewport = bench.stageView.viewport()] {
        showNotes(&window, {{tr("Burnish %1").arg(QApplication::applicationVersion()),
                             tr("An editor for Phong and Blinn-Phong materials. Free software under the MIT licence."),
                             tr("Drawing with %1, and Qt %2.").arg(viewport.frames().driver(), qVersion()),
                             viewport.presenterHost().kind() == PresenterKind::OpenGl
                                 ? tr("The viewport is a QOpenGLWidget (--viewport opengl).")
                                 : tr("The viewport copies its frames (--viewport copy).")}});
    });
}

} // namespace burnish
