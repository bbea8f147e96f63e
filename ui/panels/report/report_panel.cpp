#include "ui/panels/report/report_panel.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "ui/common/look.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace burnish {
namespace {

enum ReportColumn { KindColumn, MaterialColumn, TextColumn, PlaceColumn };

QTreeWidgetItem* itemFor(const ReportLine& line)
{
    const QString place = Place{fileNameOf(line.place.file), line.place.line}.toText();
    auto* item =
        new QTreeWidgetItem({line.kindLabel(), printable(line.material), printable(line.text), printable(place)});
    item->setIcon(KindColumn, namedIcon(line.isWarning() ? "warning" : "note"));
    const QString tooltip = plainTooltip(line.toText());
    for (const ReportColumn column : {MaterialColumn, TextColumn, PlaceColumn}) {
        item->setToolTip(column, tooltip);
    }
    return item;
}

} // namespace

ReportPanel::ReportPanel(Document& document, Selection& selection)
    : m_document(document), m_selection(selection), m_table(new QTreeWidget), m_locate(new QPushButton(tr("Locate…")))
{
    m_table->setObjectName("report");
    m_table->setAccessibleName(tr("Report"));
    m_table->setHeaderLabels({tr("Kind"), tr("Material"), tr("What"), tr("Where")});
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setFrameShape(QFrame::NoFrame);
    QHeaderView& header = *m_table->header();
    header.setStretchLastSection(false);
    header.setSectionResizeMode(TextColumn, QHeaderView::Stretch);

    m_locate->setObjectName("locate");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_table);
    row->addWidget(m_locate, 0, Qt::AlignTop);

    connect(m_table, &QTreeWidget::currentItemChanged, this, &ReportPanel::selectMaterialOfCurrentLine);
    connect(m_table, &QTreeWidget::itemClicked, this, &ReportPanel::selectMaterialOfCurrentLine);
    connect(m_locate, &QPushButton::clicked, this, [this] {
        m_document.file().lacksModel() ? Q_EMIT locateModelWanted() : Q_EMIT locateWanted(imageToLocate());
    });
    connect(&document, &Document::reportChanged, this, &ReportPanel::refresh);
    refresh();
}

QSize ReportPanel::sizeHint() const
{
    return {400, 7 * fontMetrics().height()};
}

void ReportPanel::refresh()
{
    const QSignalBlocker quiet(m_table);
    m_lines = m_document.report();
    std::ranges::stable_partition(m_lines, &ReportLine::isWarning);
    QList<QTreeWidgetItem*> items;
    std::ranges::transform(m_lines, std::back_inserter(items), itemFor);
    m_table->clear();
    m_table->addTopLevelItems(items);
    for (const ReportColumn column : {KindColumn, MaterialColumn, PlaceColumn}) {
        m_table->resizeColumnToContents(column);
        m_table->setColumnWidth(column, std::min(m_table->columnWidth(column) + 8, 12 * fontMetrics().height()));
    }
    const bool lacksModel = m_document.file().lacksModel();
    m_locate->setVisible(lacksModel || !imageToLocate().isEmpty());
    m_locate->setToolTip(
        lacksModel ? tr("Say where the model is now.")
                   : tr("Say where a missing image is. Others that are missing are then looked for in that folder."));
}

void ReportPanel::selectMaterialOfCurrentLine()
{
    const int row = m_table->currentIndex().row();
    if (row < 0) {
        return;
    }
    const ReportLine& line = m_lines.at(row);
    const EditableStage& stage = m_document.stage();
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const bool showsImage = !line.image.isEmpty() && std::ranges::count(stage.materials[index].maps.items,
                                                                            line.image, &TextureMap::file) > 0;
        if (line.material.isEmpty() ? showsImage : stage.materials.originalNameOf(index) == line.material) {
            m_selection.select({SelectionItem::Kind::Material, index});
            return;
        }
    }
}

QString ReportPanel::imageToLocate() const
{
    if (const int row = m_table->currentIndex().row(); row >= 0 && !m_lines.at(row).image.isEmpty()) {
        return m_lines[row].image;
    }
    const auto first = std::ranges::find_if(m_lines, [](const ReportLine& line) { return !line.image.isEmpty(); });
    return first == m_lines.end() ? QString() : first->image;
}

} // namespace burnish
