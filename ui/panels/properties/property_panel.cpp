#include "ui/panels/properties/property_panel.h"

#include "core/base/text.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/look.h"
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
    : m_model(new PropertyModel(document, std::move(paneAspect), this)), m_title(headingLabel()), m_view(new QTreeView)
{
    auto* delegate = new PropertyDelegate(*m_model, *m_view);
    m_view->setObjectName("properties");
    m_view->setAccessibleName(tr("Properties"));
    m_view->setModel(m_model);
    m_view->setItemDelegate(delegate);
    m_view->setHeaderHidden(true);
    m_view->setRootIsDecorated(false);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setSelectionMode(QAbstractItemView::NoSelection);
    m_view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalScrollBar()->setSingleStep(fontMetrics().height());
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->viewport()->setBackgroundRole(QPalette::Window);
    m_view->viewport()->installEventFilter(this);
    m_view->header()->resizeSection(PropertyModel::LabelColumn,
                                    fontMetrics().horizontalAdvance(tr("Shininess scale")) + 32);

    m_title->setObjectName("subject");
    m_title->setContentsMargins(8, 6, 8, 2);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_title);
    column->addWidget(m_view);

    connect(m_model, &PropertyModel::modelReset, this, &PropertyPanel::openEditors);
    connect(m_model, &PropertyModel::dataChanged, this, &PropertyPanel::refresh);
    connect(m_model, &PropertyModel::imageRefused, this, &PropertyPanel::failed, Qt::QueuedConnection);
    connect(delegate, &PropertyDelegate::refused, this, &PropertyPanel::refused);
}

void PropertyPanel::setItem(const SelectionItem& item, const std::vector<std::size_t>& materials)
{
    finishTyping();
    m_count = item.kind == SelectionItem::Kind::Material ? materials.size() : 1;
    const int scrolled = item.kind == m_model->item().kind ? m_view->verticalScrollBar()->value() : 0;
    m_model->setItem(item, materials);
    m_view->doItemsLayout();
    m_view->verticalScrollBar()->setValue(scrolled);
}

void PropertyPanel::resetFocusedField()
{
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex value = m_model->index(row, PropertyModel::ValueColumn);
        if (const QWidget* editor = m_view->indexWidget(value);
            editor != nullptr && editor->isAncestorOf(focusWidget())) {
            finishTyping();
            m_model->rowAt(value).property.reset();
        }
    }
}

QSize PropertyPanel::sizeHint() const
{
    return {23 * fontMetrics().height(), 400};
}

QSize PropertyPanel::minimumSizeHint() const
{
    return {19 * fontMetrics().height(), 100};
}

bool PropertyPanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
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
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex value = m_model->index(row, PropertyModel::ValueColumn);
        if (m_model->rowAt(value).kind == PropertyRow::Kind::Field) {
            m_view->openPersistentEditor(value);
        } else {
            m_view->setFirstColumnSpanned(row, {}, true);
        }
    }
    refresh();
}

void PropertyPanel::refresh()
{
    const QString name = printable(m_model->item().nameIn(m_model->document().stage()));
    m_title->setText(m_count > 1 ? tr("%1 and %2 more").arg(name).arg(m_count - 1) : name);
    m_title->update(); // QLabel repaints only inside its margins, and an underscore reaches below them.
    QStringList notes;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const PropertyRow& shown = m_model->rowAt(m_model->index(row, 0));
        if (m_view->isRowHidden(row, {}) != shown.hidden) {
            m_view->setRowHidden(row, {}, shown.hidden);
        }
        if (shown.kind == PropertyRow::Kind::Note) {
            notes << shown.reason;
        }
    }
    if (std::exchange(m_shownNotes, notes) != notes) {
        m_view->doItemsLayout();
    }
}

} // namespace burnish
