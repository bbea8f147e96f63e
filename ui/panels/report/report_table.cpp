#include "ui/panels/report/report_table.h"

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

ReportTable::ReportTable(Document& document, Selection& selection)
    : m_document(document), m_selection(selection), m_table(new QTreeWidget), m_locate(new QPushButton(tr("Locate…")))
{
    m_table->setObjectName("report");
    m_table->setAccessibleName(tr("Report"));
    m_table->setColumnCount(PlaceColumn + 1);
    m_table->setHeaderHidden(true);
    m_table->setIndentation(fontMetrics().height());
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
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

    connect(m_table, &QTreeWidget::currentItemChanged, this, &ReportTable::selectMaterialOfCurrentLine);
    connect(m_table, &QTreeWidget::itemClicked, this, &ReportTable::selectMaterialOfCurrentLine);
    connect(m_locate, &QPushButton::clicked, this, [this] {
        m_document.file().lacksModel() ? Q_EMIT locateModelWanted() : Q_EMIT locateWanted(imageToLocate());
    });
    for (const auto signal : {&QTreeWidget::itemExpanded, &QTreeWidget::itemCollapsed}) {
        connect(m_table, signal, this, [this](const QTreeWidgetItem* group) {
            m_showsLoaded = group->isExpanded();
            fitHeight();
        });
    }
    connect(&document, &Document::reportChanged, this, &ReportTable::refresh);
    refresh();
}

void ReportTable::fitHeight()
{
    constexpr std::size_t mostRows = 20;
    const std::size_t rows = m_showsLoaded ? m_lines.size() + 1 : m_table->topLevelItemCount();
    m_table->setFixedHeight(static_cast<int>(std::min(rows, mostRows)) * std::max(m_table->sizeHintForRow(0), 0) + 2);
}

const ReportLine* ReportTable::currentLine() const
{
    const QTreeWidgetItem* item = m_table->currentItem();
    if (item == nullptr || item->childCount() > 0) {
        return nullptr;
    }
    return &m_lines.at(m_table->currentIndex().row() +
                       (item->parent() != nullptr ? m_table->topLevelItemCount() - 1 : 0));
}

void ReportTable::refresh()
{
    const QSignalBlocker quiet(m_table);
    m_lines = m_document.report();
    const qsizetype warnings = std::ranges::stable_partition(m_lines, &ReportLine::isWarning).begin() - m_lines.begin();
    QList<QTreeWidgetItem*> items;
    std::ranges::transform(m_lines, std::back_inserter(items), itemFor);
    m_table->clear();
    m_table->addTopLevelItems(items.first(warnings));
    if (items.size() > warnings) {
        auto* loaded = new QTreeWidgetItem(m_table, {tr("What was loaded")});
        loaded->addChildren(items.sliced(warnings));
        loaded->setFirstColumnSpanned(true);
        loaded->setExpanded(m_showsLoaded);
    }
    fitHeight();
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

void ReportTable::selectMaterialOfCurrentLine()
{
    if (currentLine() == nullptr) {
        return;
    }
    const ReportLine line = *currentLine();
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

QString ReportTable::imageToLocate() const
{
    if (const ReportLine* line = currentLine(); line != nullptr && !line->image.isEmpty()) {
        return line->image;
    }
    const auto first = std::ranges::find_if(m_lines, [](const ReportLine& line) { return !line.image.isEmpty(); });
    return first == m_lines.end() ? QString() : first->image;
}

} // namespace burnish
