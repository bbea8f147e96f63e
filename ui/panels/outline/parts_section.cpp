#include "ui/panels/outline/parts_section.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/outline/outline_model.h"
#include "ui/panels/outline/part_list.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>

namespace burnish {

PartsSection::PartsSection(const Document& document, Selection& selection, FacePicker& picker, const QMenu& modes)
    : m_list(new PartList(document, selection))
{
    m_list->setObjectName("parts");
    m_list->setMinimumHeight(2 * outlineRowHeight());
    m_list->setAccessibleName(tr("Parts"));

    auto* mode = new QComboBox;
    mode->setObjectName("mode");
    mode->setAccessibleName(tr("Pick by"));
    mode->setToolTip(tr("What a click or a drop on the model takes"));
    for (const QAction* action : modes.actions()) {
        mode->addItem(action->iconText());
        mode->setItemData(mode->count() - 1, action->toolTip(), Qt::ToolTipRole);
    }
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(8, 4, 4, 2);
    heading->setSpacing(6);
    heading->addWidget(headingLabel(tr("Parts")), 1);
    heading->addWidget(plainLabel(tr("Pick by")));
    heading->addWidget(mode);

    auto* crease = new QSpinBox;
    crease->setObjectName("creaseAngle");
    crease->setAccessibleName(tr("Crease angle"));
    crease->setToolTip(tr("A surface ends at an edge that bends by more than this"));
    crease->setRange(0, 180);
    crease->setSuffix("°");
    crease->setValue(picker.creaseDegrees());
    crease->setKeyboardTracking(false);
    auto* creaseRow = new QWidget;
    auto* row = new QHBoxLayout(creaseRow);
    row->setContentsMargins(8, 0, 4, 2);
    row->setSpacing(6);
    row->addStretch();
    row->addWidget(plainLabel(crease->accessibleName()));
    row->addWidget(crease);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(heading);
    column->addWidget(creaseRow);
    column->addWidget(m_list);

    const auto refresh = [this, &document, &picker, mode, creaseRow] {
        setHidden(!document.stage().hasParts());
        mode->setCurrentIndex(static_cast<int>(picker.selectionMode()));
        creaseRow->setVisible(picker.selectionMode() == SelectionMode::Surface);
    };
    connect(mode, &QComboBox::activated, &picker,
            [&picker](int index) { picker.setSelectionMode(static_cast<SelectionMode>(index)); });
    connect(crease, &QSpinBox::valueChanged, &picker, &FacePicker::setCreaseDegrees);
    connect(&picker, &FacePicker::changed, this, refresh);
    connect(&document, &Document::reportChanged, this, refresh);
    creaseRow->hide();
    if (!document.stage().hasParts()) {
        hide();
    }
}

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
