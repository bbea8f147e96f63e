#include "ui/panels/outline/light_panel.h"

#include "ui/common/look.h"
#include "ui/panels/outline/outline_list.h"
#include "ui/panels/properties/property_panel.h"

#include <QGridLayout>
#include <QToolButton>

namespace burnish {

LightPanel::LightPanel(Document& document, Selection& selection, const LightActions& actions, QAction* rigs,
                       PropertyPanel* fields)
{
    auto* list = new OutlineList(document, selection, {SelectionItem::Kind::Light});
    list->setObjectName("lights");
    list->setAccessibleName(tr("Lights"));
    list->fitHeightToRows(3, 3);
    list->setContextMenuPolicy(Qt::ActionsContextMenu);
    list->addActions({actions.add(), actions.duplicate(), actions.rename(), actions.remove(), actions.solo()});
    connect(actions.rename(), &QAction::triggered, list, [this, list] {
        Q_EMIT wanted();
        list->edit(list->currentIndex());
    });

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    grid->setSizeConstraint(QLayout::SetNoConstraint);
    grid->addWidget(list, 0, 0, 2, 1);
    int column = 0;
    for (QAction* action : {actions.add(), actions.remove(), rigs}) {
        QToolButton* button = flatButton(action);
        button->setPopupMode(QToolButton::InstantPopup);
        grid->addWidget(button, 0, ++column);
    }
    QToolButton* solo = wordButton(actions.solo());
    solo->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    grid->addWidget(solo, 1, 1, 1, column);
    grid->addWidget(fields, 2, 0, 1, column + 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(column + 1, 2);
    grid->setRowStretch(2, 1);

    fields->hideTitle();
    const auto follow = [&selection, fields] {
        const std::optional<std::size_t> light = selection.currentLight();
        fields->setItem(light ? SelectionItem{SelectionItem::Kind::Light, *light} : SelectionItem(), {});
    };
    follow();
    connect(&selection, &Selection::changed, this, follow);
    connect(&document, &Document::sceneChanged, this, follow);
    connect(fields, &PropertyPanel::edited, this, [&selection, fields] { selection.select(fields->item()); });
}

QSize LightPanel::minimumSizeHint() const
{
    constexpr int fieldRows = 9;
    return {19 * fontMetrics().height(), 3 * outlineRowHeight() + 2 + fieldRows * (fontMetrics().height() + 12)};
}

QSize LightPanel::sizeHint() const
{
    return minimumSizeHint() + QSize(2 * fontMetrics().height(), fontMetrics().height() + 8);
}

} // namespace burnish
