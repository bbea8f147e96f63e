#include "core/base/text.h"
#include "core/explain/highlight_match.h"
#include "ui/files/file_commands.h"
#include "ui/look.h"
#include "ui/menus/menus.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/stage_view.h"
#include "ui/window/docks.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace burnish {
namespace {

/// Makes an edit of `scene`, and shows it in its layout, or side by side if that would hide all but the first pane.
void compareAs(Document& document, const QString& title, Scene scene)
{
    scene = withPanes(scene, {}, scene.layout == Layout::Single ? Layout::SideBySide : scene.layout);
    document.editScene(title, scene);
    document.setView(scene);
}

void showLayout(Document& document, Layout layout)
{
    const Scene scene = withPanes(document.scene(), {}, layout);
    document.editScene(tr("Add Pane"), scene);
    document.setView(scene);
}

void appendPane(Document& document)
{
    Scene scene = document.scene();
    const auto unused = std::ranges::find_if(conventions(), [&](const Convention& each) {
        return std::ranges::count(scene.panes, each.key, &Pane::convention) == 0;
    });
    scene.panes.push_back(paneFor(unused->key));
    scene.layout = Layout::SideBySide;
    compareAs(document, tr("Add Pane"), scene);
}

/// The pane that is set against the first: the selected one, or else the second.
std::size_t otherPane(const Selection& selection)
{
    return std::max<std::size_t>(selection.pane(), 1);
}

void swapPanes(Document& document, const Selection& selection)
{
    Scene scene = document.scene();
    std::swap(scene.panes.front(), scene.panes.at(otherPane(selection)));
    document.editScene(tr("Swap Panes"), scene);
}

void compareBeforeAndAfter(Document& document, const Selection& selection)
{
    Scene scene = document.scene();
    scene.panes.assign(2, Pane(scene.panes.at(selection.pane())));
    scene.panes[0].pinned = pinnedCopies(document.stage(), selection.materials());
    scene.panes[1].pinned.clear();
    compareAs(document, tr("Before and After"), scene);
}

QString matchHighlights(Document& document, const Selection& selection, StageView& view)
{
    compareAs(document, tr("Add Pane"), document.scene());
    Viewport& viewport = view.viewport();
    const std::size_t other = otherPane(selection);
    std::optional<HighlightMatch> match;
    viewport.useRenderer([&, size = viewport.paneSize()](Renderer& renderer) {
        match = matchHighlight(renderer, viewport.stage(), other, size);
    });
    if (!match) {
        return tr("The first pane shows no highlight to match");
    }
    Scene scene = document.scene();
    scene.panes[other].shininessScale = match->scale;
    document.editScene(tr("Match Highlight"), scene);
    QString outcome = tr("Pane %1 now scales the shininess by %2. What differs, in levels of 255: %3 (it was %4).")
                          .arg(other + 1)
                          .arg(formatNumber(match->scale), match->after.toText(), match->before.toText());
    view.overlay().announce(outcome);
    return outcome;
}

void addTermMenu(QMenu& parent, Document& document, const Preview& preview)
{
    const Field<Scene>& field = *findField<Scene>("term");
    QMenu& menu = *parent.addMenu(tr("Show &Only"));
    for (const Choice& choice : field.choices) {
        const auto show = [&document, &field, &choice](bool /*on*/) {
            Scene view = document.scene();
            field.set(view, choice.key);
            document.setView(view);
        };
        const auto key = static_cast<Qt::Key>(Qt::Key_0 + field.choiceIndex(choice.key));
        addToggle(menu, preview,
                  {choice.label,
                   Qt::ALT | key,
                   {},
                   {},
                   [&document, &field, &choice] { return field.get(document.scene()) == Value(choice.key); },
                   show});
    }
}

} // namespace

void addCompareMenu(const Workbench& bench, QToolBar& bar)
{
    Document& document = bench.document;
    const Selection& selection = bench.selection;
    QMenu& menu = *bench.window.menuBar()->addMenu(tr("&Compare"));
    const auto addLayout = [&](Layout layout, Toggle toggle) {
        toggle.isOn = [&document, layout] { return document.scene().shownLayout() == layout; };
        toggle.set = [&document, layout](bool /*on*/) { showLayout(document, layout); };
        bar.addAction(addToggle(menu, bench.preview, toggle));
    };
    addLayout(Layout::Single, {tr("&Single"), Qt::CTRL | Qt::Key_1, tr("Show the first pane alone"), "single"});
    addLayout(Layout::SideBySide,
              {tr("Side &by Side"), Qt::CTRL | Qt::Key_2, tr("Show the panes in a row"), "side-by-side"});
    addLayout(Layout::Wipe,
              {tr("&Wipe"), Qt::CTRL | Qt::Key_3, tr("Drag a divider between the first two panes"), "wipe"});
    addLayout(Layout::Difference,
              {tr("&Difference"), Qt::CTRL | Qt::Key_4, tr("Show where the first two panes differ"), "difference"});
    addTermMenu(menu, document, bench.preview);
    menu.addSeparator();

    QAction* add = menu.addAction(namedIcon("add"), tr("&Add Pane"), &document, [&document] { appendPane(document); });
    QAction* swap = menu.addAction(tr("Swap &Panes"), Qt::Key_X, &document,
                                   [&document, &selection] { swapPanes(document, selection); });
    const auto enable = [add, swap, &document] {
        add->setEnabled(document.scene().panes.size() < maxPanes);
        swap->setEnabled(document.scene().panes.size() > 1);
    };
    QObject::connect(&document, &Document::changed, &menu, enable);
    enable();
    menu.addAction(namedIcon("pin"), tr("Be&fore and After"), &document,
                   [&document, &selection] { compareBeforeAndAfter(document, selection); });
    menu.addAction(namedIcon("match"), tr("&Match Highlight"), Qt::Key_M, &document,
                   [&document, &selection, &view = bench.stageView, &files = bench.files] {
                       files.feedback().attempt([&] { return matchHighlights(document, selection, view); });
                   });
    menu.addSeparator();

    bar.addSeparator();
    for (const auto& [name, key] : {std::pair("plots", Qt::Key_O), std::pair("probe", Qt::Key_P)}) {
        QDockWidget* dock = &bench.docks.named(name);
        // Unlike the dock's own action, this brings it forward where another tab covers it.
        bar.addAction(menu.addAction(namedIcon(name), dock->windowTitle(), key, dock,
                                     [dock] { dock->visibleRegion().isEmpty() ? bringForward(*dock) : dock->hide(); }));
    }
}

} // namespace burnish
