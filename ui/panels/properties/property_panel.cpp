#include "ui/panels/properties/property_panel.h"

#include "core/base/text.h"
#include "core/edit/color_rules.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/fold_heading.h"
#include "ui/common/look.h"
#include "ui/panels/properties/add_map_button.h"
#include "ui/panels/properties/property_delegate.h"
#include "ui/panels/properties/property_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMouseEvent>
#include <QScrollBar>
#include <QTreeView>

namespace burnish {

PropertyPanel::PropertyPanel(Document& document, std::function<double()> paneAspect)
    : m_model(new PropertyModel(document, std::move(paneAspect), this)), m_title(headingLabel()),
      m_origin(plainLabel({})), m_view(new QTreeView), m_delegate(new PropertyDelegate(*m_model, *m_view))
{
    m_view->setObjectName("properties");
    m_view->setAccessibleName(tr("Properties"));
    m_view->setModel(m_model);
    m_view->setItemDelegate(m_delegate);
    m_view->setHeaderHidden(true);
    m_view->setRootIsDecorated(false);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setSelectionMode(QAbstractItemView::NoSelection);
    m_view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalScrollBar()->setSingleStep(fontMetrics().height());
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // A bar that came and went would move the controls.
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->viewport()->setBackgroundRole(QPalette::Window);
    m_view->viewport()->installEventFilter(this);

    m_view->header()->resizeSection(PropertyModel::LabelColumn,
                                    fontMetrics().horizontalAdvance(tr("Shininess scale")) + 26);

    m_title->setObjectName("subject");
    m_title->setContentsMargins(8, 2, 8, 2);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_title);
    m_origin->setObjectName("origin");
    m_origin->setWordWrap(true);
    m_origin->setForegroundRole(QPalette::PlaceholderText);
    m_origin->setContentsMargins(8, 0, 8, 4);
    m_origin->hide();
    column->addWidget(m_origin);
    column->addWidget(m_view);

    connect(m_model, &PropertyModel::modelReset, this, &PropertyPanel::openEditors);
    connect(m_model, &PropertyModel::refreshed, this, &PropertyPanel::refresh);
    connect(m_model, &PropertyModel::imageRefused, this, &PropertyPanel::failed, Qt::QueuedConnection);
    connect(&document, &Document::aboutToBeReplaced, this, [this] { m_isOfOldDocument = true; });
    connect(m_model, &PropertyModel::edited, this, &PropertyPanel::edited);
    connect(m_delegate, &PropertyDelegate::remarked, this, &PropertyPanel::remarked);
}

void PropertyPanel::setItem(const SelectionItem& item, const std::vector<std::size_t>& materials)
{
    const std::vector<MaterialId> ids = item.kind == SelectionItem::Kind::Material
                                            ? m_model->document().stage().materials.idsOf(materials)
                                            : std::vector<MaterialId>();
    if (!std::exchange(m_isOfOldDocument, false) && item == m_model->item() && ids == m_materials) {
        return;
    }
    finishTyping();
    m_materials = ids;
    const int scrolled = item.kind == m_model->item().kind ? m_view->verticalScrollBar()->value() : 0;
    m_model->setItem(item, materials);
    m_view->doItemsLayout();
    m_view->verticalScrollBar()->setValue(scrolled);
}

const SelectionItem& PropertyPanel::item() const
{
    return m_model->item();
}

void PropertyPanel::hideTitle()
{
    m_title->hide();
}

void PropertyPanel::resetFocusedField()
{
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex value = m_model->index(row, PropertyModel::ValueColumn);
        if (const QWidget* editor = m_view->indexWidget(value);
            editor != nullptr && editor->isAncestorOf(QApplication::focusWidget())) {
            finishTyping();
            m_model->rowAt(value).property.reset();
        }
    }
}

QSize PropertyPanel::sizeHint() const
{
    return {22 * fontMetrics().height(), 400};
}

QSize PropertyPanel::minimumSizeHint() const
{
    return {19 * fontMetrics().height(), 100};
}

bool PropertyPanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Leave && m_heldRows > 0) {
        QMetaObject::invokeMethod(this, &PropertyPanel::refresh, Qt::QueuedConnection);
    }
    if (const auto* resize = dynamic_cast<QResizeEvent*>(event);
        resize != nullptr && resize->size().width() != resize->oldSize().width()) {
        QMetaObject::invokeMethod(m_view, &QTreeView::doItemsLayout, Qt::QueuedConnection); // Notes wrap anew.
    }

    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event);
        mouse != nullptr && mouse->type() == QEvent::MouseButtonRelease) {
        const QModelIndex label = m_view->indexAt(mouse->pos()).siblingAtColumn(PropertyModel::LabelColumn);
        if (label.isValid() && m_model->rowAt(label).changed &&
            PropertyDelegate::resetArea(m_view->visualRect(label)).contains(mouse->pos())) {
            finishTyping();
            m_model->rowAt(label).property.reset();
        }
    }
    return false;
}

void PropertyPanel::openEditors()
{
    m_delegate->holdHeights({});
    m_isBeingFilled = true;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex label = m_model->index(row, PropertyModel::LabelColumn);
        const PropertyRow& shown = m_model->rowAt(label);
        if (shown.hasEditor()) {
            m_view->openPersistentEditor(label.siblingAtColumn(PropertyModel::ValueColumn));
            continue;
        }
        m_view->setFirstColumnSpanned(row, {}, true);
        if (shown.kind == PropertyRow::Kind::Heading) {
            addHeading(label);
        } else if (shown.kind == PropertyRow::Kind::EmptyMaps) {
            m_view->setIndexWidget(label, new AddMapButton(*m_model));
        }
    }
    m_model->refresh();
    refresh();
    m_isBeingFilled = false;
}

void PropertyPanel::addHeading(const QModelIndex& index)
{
    const PropertyRow& row = m_model->rowAt(index);
    auto* heading = new FoldHeading(row.section, row.label, opensAtFirst(row));
    m_view->setIndexWidget(index, heading);
    m_model->setFolded(row.section, !heading->isChecked());
    connect(heading, &FoldHeading::toggled, this, [this, section = row.section](bool isOpen) {
        m_model->setFolded(section, !isOpen);
        m_model->refresh();
    });
}

int PropertyPanel::rowUnderPointer() const
{
    const QWidget& rows = *m_view->viewport();
    const bool isOver = rows.underMouse() && !m_isBeingFilled;
    return isOver ? std::max(m_view->indexAt({1, rows.mapFromGlobal(QCursor::pos()).y()}).row(), 0) : 0;
}

void PropertyPanel::refresh()
{
    const QString name = printable(m_model->item().nameIn(m_model->document().stage()));
    const QString title = m_materials.size() > 1 ? tr("%1 and %2 more").arg(name).arg(m_materials.size() - 1) : name;
    const bool isOneMaterial = m_model->item().kind == SelectionItem::Kind::Material && m_materials.size() <= 1;
    m_origin->setText(isOneMaterial ? describeOriginInRobot(m_model->document().stage(), m_model->item().index)
                                    : QString());
    m_origin->setVisible(!m_origin->text().isEmpty());
    if (title != m_title->text()) {
        m_title->setText(title);
        m_title->update(); // QLabel repaints only inside its margins, and an underscore reaches below them.
    }

    const int heldRows = rowUnderPointer();
    const int scrolled = m_view->verticalScrollBar()->value();
    QList<int> heldHeights;
    for (int row = 0; row < heldRows; ++row) {
        heldHeights << m_view->visualRect(m_model->index(row, 0)).height();
    }
    m_delegate->holdHeights(heldHeights);
    QStringList texts;
    for (int row = heldRows; row < m_model->rowCount(); ++row) {
        const QModelIndex label = m_model->index(row, PropertyModel::LabelColumn);
        const bool isHidden = m_model->rowAt(label).hidden;
        if (m_view->isRowHidden(row, {}) != isHidden) {
            m_view->setRowHidden(row, {}, isHidden);
        }
        texts << (isHidden ? QString("\n") : label.data().toString());
    }
    m_heldRows = heldRows;
    if (std::exchange(m_shownTexts, texts) != texts) {
        m_view->doItemsLayout();
    }
    if (QScrollBar& bar = *m_view->verticalScrollBar(); heldRows > 0 && bar.value() != scrolled) {
        bar.setMaximum(std::max(bar.maximum(), scrolled)); // Rows that go from below must not pull the others down.
        bar.setValue(scrolled);
    }
}

} // namespace burnish
