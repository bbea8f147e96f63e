#include "core/base/text.h"
#include "core/edit/color_rules.h"
#include "core/mesh/shapes.h"
#include "ui/common/look.h"
#include "ui/common/theme.h"
#include "ui/shell/docks.h"
#include "ui/shell/menus.h"
#include "ui/viewport/navigator.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/stage_view.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QObject>
#include <QToolBar>

#include <functional>

namespace burnish {
namespace {

/// Tells when a key goes down and up anywhere in a window, but for where text is typed.
class HeldKey : public QObject {
public:
    HeldKey(Qt::Key key, QWidget& window, std::function<void(bool isDown)> tell);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Qt::Key m_key;
    QWidget& m_window;
    std::function<void(bool)> m_tell;
    bool m_isDown = false;
};

HeldKey::HeldKey(Qt::Key key, QWidget& window, std::function<void(bool)> tell)
    : QObject(&window), m_key(key), m_window(window), m_tell(std::move(tell))
{
    qApp->installEventFilter(this);
}

bool HeldKey::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    const auto* key =
        type == QEvent::KeyPress || type == QEvent::KeyRelease ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    const bool isOurs = key != nullptr && key->key() == m_key;
    if (m_isDown &&
        (type == QEvent::WindowDeactivate || (isOurs && type == QEvent::KeyRelease && !key->isAutoRepeat()))) {
        m_tell(m_isDown = false);
    }
    const bool presses = isOurs && type == QEvent::KeyPress && key->modifiers() == Qt::NoModifier &&
                         m_window.isActiveWindow() && QApplication::activePopupWidget() == nullptr &&
                         qobject_cast<QLineEdit*>(QApplication::focusWidget()) == nullptr;
    if (presses) {
        m_tell(m_isDown = true);
    }
    return presses;
}

/// For a field of the scene that is on while it has the value `on`.
template <class Type>
Toggle sceneToggle(Toggle toggle, Document& document, const std::function<Type&(Scene&)>& field, Type on, Type off)
{
    toggle.isOn = [&document, field, on] {
        Scene scene = document.scene();
        return field(scene) == on;
    };
    toggle.set = [&document, field, on, off, title = QString(toggle.text).remove('&')](bool isOn) {
        Scene scene = document.scene();
        field(scene) = isOn ? on : off;
        document.editScene(title, scene);
    };
    return toggle;
}

QMenu& addShapeMenu(QMenu& parent, Document& document, Preview& preview)
{
    QMenu& menu = *parent.addMenu(namedIcon("shape"), tr("&Shape"));
    menu.menuAction()->setToolTip(tr("Show the selected material on a built-in shape"));
    QAction* model = addChoice(menu, preview,
                               {.text = tr("The &Model"),
                                .isOn = [&preview] { return preview.shape().isEmpty(); },
                                .set = [&preview](bool /*on*/) { preview.setShape({}); }});
    QObject::connect(&menu, &QMenu::aboutToShow, model,
                     [model, &document] { model->setVisible(!document.isOnShape()); });
    for (const Shape& shape : shapes()) {
        if (shape.label.isEmpty()) {
            continue;
        }
        const QString name = builtinPrefix + shape.name;
        addChoice(menu, preview,
                  {.text = shape.label,
                   .isOn = [&preview, name] { return preview.stage().model->shape == name; },
                   .set =
                       [&document, &preview, name](bool /*on*/) {
                           if (document.isOnShape()) {
                               document.changeShape(tr("Change Shape"), name);
                           } else {
                               preview.setShape(name);
                           }
                       }});
    }
    menu.addSeparator();
    for (const auto& [text, coarseness] :
         {std::pair(tr("&Fine"), 1.0), std::pair(tr("&Coarse"), 4.0), std::pair(tr("&Very Coarse"), 8.0)}) {
        addChoice(menu, preview, sceneToggle<double>({text}, document, &Scene::coarseness, coarseness, coarseness));
    }
    return menu;
}

void addColorRuleMenu(QMenu& parent, Document& document, Preview& preview)
{
    QMenu& menu = *parent.addMenu(tr("Robot &Colours As In"));
    for (const ColorRule rule : colorRules) {
        addChoice(menu, preview,
                  {.text = programOf(rule).label,
                   .isOn = [&document, rule] { return document.scene().colorRule == rule; },
                   .set =
                       [&document, rule](bool /*on*/) {
                           Scene view = document.scene();
                           view.colorRule = rule;
                           document.setView(view);
                       }});
    }
    const auto offer = [&menu, &document] {
        menu.menuAction()->setVisible(document.stage().model->followsColorRules());
    };
    QObject::connect(&document, &Document::changed, &menu, offer);
    offer();
}

void addCameraEntries(QMenu& menu, QToolBar& bar, const Workbench& bench)
{
    Navigator* navigator = &bench.stageView.navigator();
    QAction* frame = menu.addAction(namedIcon("frame"), tr("&Frame"), Qt::Key_F, navigator, &Navigator::frameModel);
    frame->setToolTip(tr("Fit the model into the view (F)"));
    bar.addAction(frame);
    menu.addAction(tr("F&ront"), Qt::Key_1, navigator, [navigator] { navigator->lookFrom({0, 0, 1}); });
    menu.addAction(tr("Si&de"), Qt::Key_2, navigator, [navigator] { navigator->lookFrom({1, 0, 0}); });
    menu.addAction(tr("To&p"), Qt::Key_3, navigator, [navigator] { navigator->lookFrom({0, 1, 0}); });
    addToggle(menu, bench.preview,
              {.text = tr("&Turntable"),
               .keys = Qt::Key_T,
               .isOn = [navigator] { return navigator->isTurning(); },
               .set = [navigator](bool on) { navigator->setTurning(on); }});
    addToggle(menu, bench.preview,
              sceneToggle<Projection>(
                  {tr("&Orthographic")}, bench.document,
                  [](Scene& scene) -> Projection& { return scene.camera.projection; }, Projection::Orthographic,
                  Projection::Perspective));
    bar.addAction(
        addToggle(menu, bench.preview,
                  sceneToggle<Axis>({tr("&Z Up"), {}, tr("Stand a model upright whose up axis is Z"), "upright"},
                                    bench.document, &Scene::up, Axis::PlusZ, Axis::PlusY)));
}

void addAidEntries(QMenu& menu, QToolBar& bar, const Workbench& bench)
{
    Preview& preview = bench.preview;
    Overlay& overlay = bench.stageView.overlay();
    Viewport& viewport = bench.stageView.viewport();
    QAction* markers = addToggle(menu, preview,
                                 remembered({tr("&Light Markers"), Qt::Key_L, tr("Show where the lights are"), "point",
                                             [&overlay] { return overlay.showsMarkers(); },
                                             [&overlay](bool on) { overlay.setMarkersShown(on); }},
                                            "view/markers", true));
    QAction* grid = addToggle(
        menu, preview,
        remembered({tr("&Grid"), Qt::Key_G, tr("Show the ground"), "grid", [&viewport] { return viewport.showsGrid(); },
                    [&viewport](bool on) { viewport.setGridShown(on); }},
                   "view/grid", true));
    for (QAction* action : {markers, grid}) {
        action->setPriority(QAction::LowPriority);
        bar.addAction(action);
    }
    Document& document = bench.document;
    addToggle(menu, preview,
              {.text = tr("&Wireframe"),
               .keys = Qt::SHIFT | Qt::Key_W,
               .isOn = [&document] { return document.scene().wireframe; },
               .set =
                   [&document](bool on) {
                       Scene view = document.scene();
                       view.wireframe = on;
                       document.setView(view);
                   }});
    const auto showAsOpened = [&preview](bool on) { preview.setAsOpened(on); };
    addToggle(
        menu, preview,
        {.text = tr("&As Opened\thold B"), .isOn = [&preview] { return preview.isAsOpened(); }, .set = showAsOpened});
    new HeldKey(Qt::Key_B, bench.window, showAsOpened);
}

void addPresenterMenu(QMenu& parent, const Workbench& bench)
{
    QMenu& menu = *parent.addMenu(tr("&Viewport"));
    menu.setToolTipsVisible(true);
    const auto add = [&](PresenterKind kind, const QString& text, const QString& help) {
        PresenterHost& host = bench.stageView.viewport().presenterHost();
        addChoice(menu, bench.preview,
                  {.text = text,
                   .help = help,
                   .isOn = [&host, kind] { return host.kind() == kind; },
                   .set = [&host, kind](bool /*on*/) { host.choose(kind); }});
    };
    add(PresenterKind::OpenGl, tr("&OpenGL Widget"), tr("Frames stay on the GPU"));
    add(PresenterKind::Copy, tr("&Copy Frames"), tr("Frames are read back, which is quicker without a GPU"));
}

void addWindowEntries(QMenu& menu, const Workbench& bench)
{
    for (const QDockWidget* dock : bench.docks.all()) {
        menu.addAction(dock->toggleViewAction());
    }
    Docks* docks = &bench.docks;
    Viewport* viewport = &bench.stageView.viewport();
    for (const auto& [text, keys, step] :
         {std::tuple(tr("&Next Panel"), QKeySequence(Qt::Key_F6), 1),
          std::tuple(tr("Pr&evious Panel"), QKeySequence(Qt::SHIFT | Qt::Key_F6), -1)}) {
        menu.addAction(text, keys, docks, [docks, viewport, by = step] { docks->focusPanel(by, *viewport); })
            ->setShortcutContext(Qt::ApplicationShortcut);
    }
    menu.addAction(tr("Reset La&yout"), &bench.docks, &Docks::resetLayout);
    addPresenterMenu(menu, bench);
    auto* look = qApp->findChild<Theme*>();
    QMenu& themes = *menu.addMenu(tr("The&me"));
    for (const auto& theme :
         {std::pair(tr("&System"), "system"), std::pair(tr("&Light"), "light"), std::pair(tr("&Dark"), "dark")}) {
        const QString name = theme.second;
        addChoice(themes, bench.preview,
                  {.text = theme.first,
                   .isOn = [look, name] { return look->choice() == name; },
                   .set = [look, name](bool /*on*/) { look->choose(name); }});
    }
}

} // namespace

void addViewMenu(const Workbench& bench, QToolBar& bar)
{
    QMenu& menu = *bench.window.menuBar()->addMenu(tr("&View"));
    addMenuButton(bar, addShapeMenu(menu, bench.document, bench.preview));
    menu.addAction(&bench.rigs);
    bench.rigs.setPriority(QAction::LowPriority);
    addMenuButton(bar, *QMenu::menuInAction(&bench.rigs));
    addColorRuleMenu(menu, bench.document, bench.preview);
    menu.addSeparator();
    addCameraEntries(menu, bar, bench);
    menu.addSeparator();
    addAidEntries(menu, bar, bench);
    menu.addSeparator();
    addWindowEntries(menu, bench);
}

} // namespace burnish
