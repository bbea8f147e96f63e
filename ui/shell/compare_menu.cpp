#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/shell/comparisons.h"
#include "ui/shell/docks.h"
#include "ui/shell/files/file_commands.h"
#include "ui/shell/menus.h"
#include "ui/viewport/equation_bar.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/stage_view.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace burnish {
namespace {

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
        addChoice(menu, preview,
                  {choice.label,
                   Qt::ALT | key,
                   {},
                   {},
                   [&document, &field, &choice] { return field.get(document.scene()) == Value(choice.key); },
                   show});
    }
}

/// The menu's entries are for the selected pane, or else the last on show.
void addShaderMenu(QMenu& parent, const Workbench& bench)
{
    ShaderCommands* shaders = &bench.files.shaders();
    const auto pane = [&document = bench.document, &selection = bench.selection] {
        return selection.item().kind == SelectionItem::Kind::Pane ? selection.pane()
                                                                  : document.scene().shownPanes().size() - 1;
    };
    QMenu& menu = *parent.addMenu(tr("S&hader"));
    menu.addAction(tr("&New Shader…"), shaders, [shaders, pane] { shaders->askAndCreate(pane(), startingShader); });
    menu.addAction(tr("&Open Shader…"), shaders, [shaders, pane] { shaders->askAndOpen(pane()); });
    for (const ExampleShader& example : exampleShaders()) {
        menu.addAction(tr("New Shader from %1…").arg(example.label), shaders,
                       [shaders, pane, &example] { shaders->askAndCreate(pane(), example.file); });
    }
    menu.insertSeparator(menu.actions().at(2));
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
        QAction* action = addChoice(menu, bench.preview, toggle);
        if (layout != Layout::Grid) {
            bar.addAction(action);
        }
    };
    addLayout(Layout::Single, {tr("&Single"), Qt::CTRL | Qt::Key_1, tr("Show the first pane alone"), "single"});
    addLayout(Layout::SideBySide,
              {tr("Side &by Side"), Qt::CTRL | Qt::Key_2, tr("Show the panes in a row"), "side-by-side"});
    addLayout(Layout::Wipe,
              {tr("&Wipe"), Qt::CTRL | Qt::Key_3, tr("Drag a divider between the first two panes"), "wipe"});
    addLayout(Layout::Difference,
              {tr("&Difference"), Qt::CTRL | Qt::Key_4, tr("Show where the first two panes differ"), "difference"});
    addLayout(Layout::Grid, {tr("&Two by Two"), Qt::CTRL | Qt::Key_5, tr("Show the panes in two rows")});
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
    const auto announcing = [&](auto match) {
        return [&document, &selection, &view = bench.stageView, &files = bench.files, match] {
            files.feedback().attempt([&] {
                QString outcome = match(document, selection, view.viewport());
                view.overlay().announce(outcome);
                return outcome;
            });
        };
    };
    menu.addAction(namedIcon("match"), tr("&Match Highlight"), Qt::Key_M, &document, announcing(matchHighlights));
    menu.addAction(tr("Match Mate&rial"), Qt::SHIFT | Qt::Key_M, &document, announcing(matchSelectedMaterial));
    menu.addAction(tr("Match A&ll Materials"), &document, announcing(matchEveryMaterial));
    menu.addSeparator();
    addShaderMenu(menu, bench);
    menu.addSeparator();

    bar.addSeparator();
    EquationBar& equations = bench.stageView.equationBar();
    bar.addAction(addToggle(menu, bench.preview,
                            remembered({tr("&Equations"), Qt::SHIFT | Qt::Key_E, tr("Show each pane's equation"),
                                        "equation", [&equations] { return !equations.isHidden(); },
                                        [&equations](bool on) { equations.setVisible(on); }},
                                       "view/equations", false)));
    for (const auto& [name, key] : {std::pair("plots", Qt::Key_O), std::pair("probe", Qt::Key_P)}) {
        QDockWidget* dock = &bench.docks.named(name);
        // Unlike the dock's own action, this brings it forward where another tab covers it.
        bar.addAction(menu.addAction(namedIcon(name), dock->windowTitle(), key, dock, [dock] {
            if (dock->visibleRegion().isEmpty()) {
                bringForward(*dock);
            } else {
                dock->hide();
            }
        }));
    }
}

} // namespace burnish
