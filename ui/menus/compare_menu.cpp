#include "core/base/text.h"
#include "core/document/preview.h"
#include "ui/look.h"
#include "ui/menus/menus.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace burnish {
namespace {

void showLayout(Document& document, Layout layout)
{
    document.editScene(tr("Add Pane"), withPanes(document.scene(), {}, layout));
    document.setLayout(layout);
}

void appendPane(Document& document)
{
    Scene scene = document.scene();
    const auto unused = std::ranges::find_if(conventions(), [&](const Convention& each) {
        return std::ranges::count(scene.panes, each.key, &Pane::convention) == 0;
    });
    scene.panes.push_back(paneFor(unused->key));
    document.editScene(tr("Add Pane"), scene);
    document.setLayout(Layout::SideBySide);
}

} // namespace

void addCompareMenu(const Workbench& bench, QToolBar& bar)
{
    Document& document = bench.document;
    QMenu& menu = *bench.window.menuBar()->addMenu(tr("&Compare"));
    const auto addLayout = [&](Layout layout, Toggle toggle) {
        toggle.isOn = [&document, layout] {
            return (document.scene().panes.size() > 1 ? document.scene().layout : Layout::Single) == layout;
        };
        toggle.set = [&document, layout](bool /*on*/) { showLayout(document, layout); };
        bar.addAction(addToggle(menu, bench.preview, toggle));
    };
    addLayout(Layout::Single, {tr("&Single"), Qt::CTRL | Qt::Key_1, tr("Show the first pane alone"), "single"});
    addLayout(Layout::SideBySide, {tr("Side &by Side"), Qt::CTRL | Qt::Key_2, tr("Compare the panes"), "side-by-side"});
    menu.addSeparator();
    QAction* add = menu.addAction(namedIcon("add"), tr("&Add Pane"), &document, [&document] { appendPane(document); });
    QObject::connect(&document, &Document::changed, add,
                     [add, &document] { add->setEnabled(document.scene().panes.size() < maxPanes); });
}

} // namespace burnish
