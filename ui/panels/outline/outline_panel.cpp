#include "ui/panels/outline/outline_panel.h"

#include "ui/common/look.h"
#include "ui/panels/outline/outline_list.h"
#include "ui/panels/outline/part_list.h"
#include "ui/panels/outline/parts_section.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace burnish {

OutlinePanel::OutlinePanel(Document& document, Selection& selection, const LightActions& lightActions,
                           const MaterialActions& materialActions, const StructureActions& structureActions,
                           PartsSection* parts, QAction* rigs)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    const auto addSection = [&](const char* name, const QString& title, std::vector<SelectionItem::Kind> kinds,
                                std::initializer_list<QAction*> actions) {
        auto* heading = new QHBoxLayout;
        heading->setContentsMargins(8, 2, 2, 2);
        heading->setSpacing(2);
        heading->addWidget(headingLabel(title), 1);
        heading->addStrut(fontMetrics().height() + 10);
        for (QAction* action : actions) {
            QToolButton* button = flatButton(action);
            button->setPopupMode(QToolButton::InstantPopup);
            heading->addWidget(button);
        }
        auto* list = new OutlineList(document, selection, std::move(kinds));
        list->setObjectName(name);
        list->setAccessibleName(title);
        column->addLayout(heading);
        column->addWidget(list);
        return list;
    };

    using Kind = SelectionItem::Kind;
    OutlineList* materials =
        addSection("materials", tr("Materials"), {Kind::Material}, {materialActions.isolate(), structureActions.add()});
    materials->setSelectionMode(QAbstractItemView::ExtendedSelection);
    materials->setContextMenuPolicy(Qt::ActionsContextMenu);
    materials->setDragDropMode(QAbstractItemView::DragOnly);
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    materials->addActions(structureActions.forMaterialList() + QList{separator} + materialActions.all());
    connect(&materials->outlineModel(), &OutlineModel::refused, this, &OutlinePanel::refused);
    QLineEdit* filter = searchBox("filter", tr("Filter"), tr("Filter the materials and the parts"));
    auto* filterRow = new QHBoxLayout;
    filterRow->setContentsMargins(4, 0, 4, 4);
    filterRow->addWidget(filter);
    column->insertLayout(1, filterRow);
    connect(filter, &QLineEdit::textChanged, materials, &OutlineList::setFilter);
    connect(&document, &Document::replaced, filter, &QLineEdit::clear);

    column->addWidget(parts);
    parts->list().setContextMenuPolicy(Qt::ActionsContextMenu);
    parts->list().addActions(structureActions.all());
    connect(filter, &QLineEdit::textChanged, &parts->list(), &PartList::setFilter);
    connect(structureActions.rename(), &QAction::triggered, materials, [this, materials, filter] {
        if (!materials->currentIndex().isValid()) {
            filter->clear();
        }
        Q_EMIT wanted();
        materials->edit(materials->currentIndex());
    });

    OutlineList* lights = addSection("lights", tr("Lights"), {Kind::Light},
                                     {lightActions.solo(), rigs, lightActions.add(), lightActions.remove()});
    addSection("scene", tr("Scene"), {Kind::Environment, Kind::Camera, Kind::Pane}, {})
        ->fitHeightToRows(4, 2 + maxPanes);

    lights->fitHeightToRows(4, 7);
    lights->setContextMenuPolicy(Qt::ActionsContextMenu);
    lights->addActions({lightActions.add(), lightActions.duplicate(), lightActions.rename(), lightActions.remove(),
                        lightActions.solo()});
    connect(lightActions.rename(), &QAction::triggered, lights, [lights] { lights->edit(lights->currentIndex()); });
}

QSize OutlinePanel::sizeHint() const
{
    return {14 * fontMetrics().height(), 400};
}

} // namespace burnish
