#include "ui/window/view_actions.h"

#include "core/mesh/shapes.h"
#include "ui/look.h"
#include "ui/viewport/navigator.h"

#include <QMenu>

namespace burnish {

ViewActions::ViewActions(Document& document, Navigator& navigator, QWidget& window)
    : QObject(&window), m_document(document), m_frame(new QAction(namedIcon("frame"), tr("&Frame"), this)),
      m_addPane(new QAction(namedIcon("add"), tr("&Add Pane"), this))
{
    auto* shapeMenu = new QMenu(tr("&Shape"), &window);
    shapeMenu->setIcon(namedIcon("shape"));
    m_shape = shapeMenu->menuAction();
    for (const Shape& shape : shapes()) {
        shapeMenu->addAction(shape.label, this, [this, &shape] { pickShape(builtinPrefix + shape.name); });
    }
    m_frame->setShortcut(Qt::Key_F);
    m_frame->setToolTip(tr("Fit the model into the view (F)"));
    connect(m_frame, &QAction::triggered, this, [&navigator] { navigator.frameModel(); });
    connect(m_addPane, &QAction::triggered, this, &ViewActions::appendPane);

    m_zUp = addToggle("upright", tr("&Z Up"), {}, tr("Stand a model upright whose up axis is Z"), [this](bool on) {
        Scene scene = m_document.scene();
        scene.up = on ? Axis::PlusZ : Axis::PlusY;
        m_document.editScene(tr("Change Up Axis"), scene);
    });
    m_orthographic =
        addToggle("camera", tr("&Orthographic"), {}, tr("Draw near and far things at one size"), [this](bool on) {
            Scene scene = m_document.scene();
            scene.camera.projection = on ? Projection::Orthographic : Projection::Perspective;
            m_document.editScene(tr("Change Projection"), scene);
        });
    m_single = addToggle("single", tr("&Single"), Qt::CTRL | Qt::Key_1, tr("Show the first pane alone (Ctrl+1)"),
                         [this](bool /*on*/) { m_document.setLayout(Layout::Single); });
    m_sideBySide = addToggle("side-by-side", tr("Side &by Side"), Qt::CTRL | Qt::Key_2,
                             tr("Compare the panes (Ctrl+2)"), [this](bool /*on*/) { compare(); });
    connect(&document, &Document::changed, this, &ViewActions::refresh);
    refresh();
}

QAction* ViewActions::addToggle(const QString& icon, const QString& text, const QKeySequence& keys, const QString& help,
                                const std::function<void(bool)>& apply)
{
    auto* action = new QAction(namedIcon(icon), text, this);
    action->setCheckable(true);
    action->setIconVisibleInMenu(false); // It would stand in the place of the check mark.
    action->setShortcut(keys);
    action->setToolTip(help);
    connect(action, &QAction::triggered, this, [this, apply](bool on) {
        apply(on);
        refresh();
    });
    return action;
}

void ViewActions::removePane(std::size_t pane)
{
    Scene scene = m_document.scene();
    scene.panes.erase(scene.panes.begin() + static_cast<std::ptrdiff_t>(pane));
    m_document.editScene(tr("Remove Pane"), scene);
}

void ViewActions::pickShape(const QString& path)
{
    if (m_document.isOnShape()) {
        m_document.changeShape(tr("Change Shape"), path);
    } else {
        Q_EMIT openWanted(path);
    }
}

void ViewActions::compare()
{
    m_document.editScene(tr("Add Pane"), withPanes(m_document.scene(), {}, Layout::SideBySide));
    m_document.setLayout(Layout::SideBySide);
}

void ViewActions::appendPane()
{
    Scene scene = m_document.scene();
    const auto unused = std::ranges::find_if(conventions(), [&](const Convention& each) {
        return std::ranges::count(scene.panes, each.key, &Pane::convention) == 0;
    });
    scene.panes.push_back(paneFor(unused->key));
    m_document.editScene(tr("Add Pane"), scene);
    m_document.setLayout(Layout::SideBySide);
}

void ViewActions::refresh()
{
    const Scene& scene = m_document.scene();
    m_zUp->setChecked(scene.up == Axis::PlusZ);
    m_orthographic->setChecked(scene.camera.projection == Projection::Orthographic);
    m_single->setChecked(scene.shownPanes().size() == 1);
    m_sideBySide->setChecked(scene.shownPanes().size() > 1);
    m_addPane->setEnabled(scene.panes.size() < maxPanes);
}

} // namespace burnish
