#include "ui/panels/outline/outline_panel.h"

#include "ui/common/fold_heading.h"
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

OutlinePanel::OutlinePanel(Document& document, Selection& selection, const MaterialActions& materialActions,
                           const StructureActions& structureActions, PartsSection* parts)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    using Kind = SelectionItem::Kind;
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(8, 0, 2, 3);
    heading->setSpacing(2);
    heading->addWidget(headingLabel(tr("Materials")));
    heading->addSpacing(6);
    QLineEdit* filter = searchBox("filter", tr("Filter"), tr("Filter the materials and the parts"));
    heading->addWidget(filter, 1);
    heading->addWidget(wordButton(materialActions.isolate()));
    heading->addWidget(flatButton(structureActions.add()));
    column->addLayout(heading);

    auto* materials = new OutlineList(document, selection, {Kind::Material});
    materials->setObjectName("materials");
    materials->setAccessibleName(tr("Materials"));
    materials->setMinimumHeight(2 * outlineRowHeight());
    column->addWidget(materials, 1);
    materials->setSelectionMode(QAbstractItemView::ExtendedSelection);
    materials->setContextMenuPolicy(Qt::ActionsContextMenu);
    materials->setDragDropMode(QAbstractItemView::DragOnly);
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    materials->addActions(structureActions.forMaterialList() + QList{separator} + materialActions.all());
    connect(&materials->outlineModel(), &OutlineModel::refused, this, &OutlinePanel::refused);
    connect(filter, &QLineEdit::textChanged, materials, &OutlineList::setFilter);
    connect(&document, &Document::replaced, filter, &QLineEdit::clear);
    connect(materialActions.groupByColor(), &QAction::toggled, &materials->outlineModel(), &OutlineModel::setGrouping);

    column->addWidget(parts, 1);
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

    auto* sceneHeading = new FoldHeading("Scene", tr("Environment, camera and panes"), false);
    auto* scene = new OutlineList(document, selection, {Kind::Environment, Kind::Camera, Kind::Pane});
    scene->setObjectName("scene");
    scene->setAccessibleName(tr("Scene"));
    scene->fitHeightToRows(3, 4);
    column->addWidget(sceneHeading);
    column->addWidget(scene);
    scene->setVisible(sceneHeading->isChecked());
    connect(sceneHeading, &FoldHeading::toggled, scene, &QWidget::setVisible);
}

QSize OutlinePanel::sizeHint() const
{
    return {21 * fontMetrics().height(), 20 * fontMetrics().height()};
}

} // namespace burnish
