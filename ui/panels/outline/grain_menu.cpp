#include "ui/panels/outline/grain_menu.h"

#include "core/base/text.h"

#include <QActionGroup>
#include <QMenu>

namespace burnish {

QMenu* makeSelectionModeMenu(FacePicker& picker, const Document& document, QWidget& window)
{
    auto* menu = new QMenu(tr("Pic&k By"), &window);
    menu->setToolTipsVisible(true);
    auto* group = new QActionGroup(menu);
    const auto add = [&](SelectionMode mode, Qt::Key key, const QString& text, const QString& help) {
        QAction* action = menu->addAction(text, key, &picker, [&picker, mode] { picker.setSelectionMode(mode); });
        action->setCheckable(true);
        action->setToolTip(help);
        action->setActionGroup(group);
    };
    add(SelectionMode::Material, Qt::Key_Q, tr("&Material"), tr("A click takes all faces of one material"));
    add(SelectionMode::Part, Qt::Key_W, tr("&Part"), tr("A click takes a group or a node of the file"));
    add(SelectionMode::Piece, Qt::Key_E, tr("P&iece"), tr("A click takes all that is connected within a part"));
    add(SelectionMode::Surface, Qt::Key_R, tr("&Surface"), tr("A click takes a piece up to its creases"));

    const auto refresh = [menu, group, &picker, &document] {
        group->actions().at(static_cast<int>(picker.selectionMode()))->setChecked(true);
        menu->menuAction()->setEnabled(document.stage().hasParts());
    };
    QObject::connect(&picker, &FacePicker::changed, menu, refresh);
    QObject::connect(&document, &Document::reportChanged, menu, refresh);
    refresh();
    return menu;
}

} // namespace burnish
