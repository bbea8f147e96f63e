#include "ui/viewport/pane_header.h"

#include "ui/common/look.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace burnish {

PaneHeader::PaneHeader(Document& document, const Selection& selection, std::size_t pane)
    : m_document(document), m_pane(pane), m_conventions(new QComboBox), m_modified(plainLabel()),
      m_pin(new QAction(namedIcon("pin"), tr("Pin the selected materials in this pane"), this))
{
    setObjectName("pane" + QString::number(pane + 1));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_conventions->setAccessibleName(tr("Convention of pane %1").arg(pane + 1));
    m_conventions->setMinimumWidth(60);
    for (const Convention& convention : conventions()) {
        m_conventions->addItem(convention.label, convention.key);
        m_conventions->setItemData(m_conventions->count() - 1, convention.help, Qt::ToolTipRole);
    }
    connect(m_conventions, &QComboBox::activated, this, [this] {
        Scene scene = m_document.scene();
        findField<Pane>("convention")->set(scene.panes.at(m_pane), m_conventions->currentData().toString());
        m_document.editScene(tr("Change Convention"), scene);
    });
    m_modified->setForegroundRole(QPalette::Link);
    m_modified->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pin->setCheckable(true);
    connect(m_pin, &QAction::triggered, this, [this, &selection](bool pins) {
        Scene scene = m_document.scene();
        scene.panes.at(m_pane).pinned =
            pins ? pinnedCopies(m_document.stage(), selection.materials()) : MaterialOverrides();
        m_document.editScene(pins ? tr("Pin Materials") : tr("Unpin Materials"), scene);
    });

    auto* switches = new QAction(namedIcon("switches"), tr("Edit this pane's switches"), this);
    connect(switches, &QAction::triggered, this, &PaneHeader::switchesWanted);
    auto* remove = new QAction(namedIcon("clear"), tr("Remove this pane"), this);
    connect(remove, &QAction::triggered, this, [this] {
        Scene scene = m_document.scene();
        scene.panes.erase(scene.panes.begin() + static_cast<std::ptrdiff_t>(m_pane));
        m_document.editScene(tr("Remove Pane"), scene);
    });
    m_remove = flatButton(remove);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 3, 4, 5);
    row->setSpacing(4);
    row->addWidget(m_conventions);
    row->addWidget(flatButton(switches));
    row->addWidget(flatButton(m_pin));
    row->addWidget(m_modified, 1);
    row->addStretch();
    row->addWidget(m_remove);
}

void PaneHeader::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(0, height() - 2, width(), 2, paneColor(m_pane));
}

void PaneHeader::refresh()
{
    const Pane& pane = m_document.scene().panes.at(m_pane);
    m_conventions->setCurrentIndex(m_conventions->findData(pane.convention));
    m_conventions->setToolTip(conventionOf(pane).help);
    m_pin->setChecked(!pane.pinned.empty());
    m_modified->setText(describeChanges(pane));
    m_modified->setVisible(!changedSwitches(pane).empty());
    m_modified->setToolTip(findField<Pane>("convention")->rule(pane, {}).reason);
    m_remove->setVisible(m_document.scene().shownPanes().size() > 2);
}

} // namespace burnish
