#include "ui/viewport/pane_header.h"

#include "core/stage/renderer_limits.h"
#include "ui/common/look.h"
#include "ui/common/messages.h"
#include "ui/viewport/shading_list.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace burnish {

PaneHeader::PaneHeader(Document& document, const Selection& selection, std::size_t pane)
    : m_document(document), m_pane(pane), m_conventions(new ShadingList), m_remark(plainLabel()),
      m_grid(new QGridLayout(this)), m_details(new QWidget),
      m_pin(new QAction(namedIcon("pin"), tr("Pin the selected materials in this pane"), this))
{
    setObjectName("pane" + QString::number(pane + 1));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_conventions->setAccessibleName(tr("Convention of pane %1").arg(pane + 1));
    connect(m_conventions, &ShadingList::conventionChosen, this, [this](const QString& key) {
        Scene scene = m_document.scene();
        findField<Pane>("convention")->set(scene.panes.at(m_pane), key);
        m_document.editScene(tr("Change Convention"), scene);
    });
    connect(m_conventions, &ShadingList::shaderChosen, this, &PaneHeader::shaderChosen);
    connect(m_conventions, &ShadingList::newShaderWanted, this, &PaneHeader::newShaderWanted);

    m_remark->setObjectName("remark");
    m_remark->setForegroundRole(QPalette::Link);
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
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
    auto* lacks = new QAction(namedIcon("warning"), tr("What this renderer lacks"), this);
    connect(lacks, &QAction::triggered, this, [this] { showNotes(window(), {{m_lacksText}}); });
    m_lacks = flatButton(lacks);
    m_lacks->setObjectName("lacks");

    auto* details = new QHBoxLayout(m_details);
    details->setContentsMargins({});
    details->setSpacing(2);
    details->addWidget(flatButton(switches));
    details->addWidget(flatButton(m_pin));
    details->addWidget(m_lacks);
    details->addWidget(m_remark, 1);
    m_grid->setContentsMargins(4, 3, 4, 3);
    m_grid->setHorizontalSpacing(2);
    m_grid->setVerticalSpacing(0);
    m_grid->addWidget(m_conventions, 0, 0);
    m_grid->addWidget(m_details, 0, 1);
    m_grid->addWidget(m_remove, 0, 2);
    m_grid->setColumnStretch(1, 1);
}

void PaneHeader::refresh(int width)
{
    const std::span panes = m_document.scene().shownPanes();
    const Pane& pane = panes[m_pane];
    m_conventions->display(pane);
    m_pin->setChecked(!pane.pinned.empty());
    m_remove->setVisible(panes.size() > 2);

    const QStringList lacked = lackedByRenderer(m_document.stage(), pane);
    m_lacksText = tr("%1 will not look like this pane, since it does not have %2.")
                      .arg(conventionOf(pane).label, lacked.join(tr(", nor ")));
    m_lacks->setVisible(!lacked.isEmpty());
    m_lacks->setToolTip(plainTooltip(m_lacksText));

    const int button = m_remove->sizeHint().width() + 2;
    const int roomBelow = width - (lacked.isEmpty() ? 2 : 3) * button - 12;
    const int roomBeside = roomBelow - m_conventions->sizeHint().width() - (panes.size() > 2 ? button : 0) - 2;
    const bool takesTwoRows = roomBeside < fontMetrics().horizontalAdvance(tr("modified"));
    if ((m_grid->itemAtPosition(1, 0) != nullptr) != takesTwoRows) {
        m_grid->removeWidget(m_details);
        m_grid->addWidget(m_details, takesTwoRows ? 1 : 0, takesTwoRows ? 0 : 1, 1, takesTwoRows ? 3 : 1);
    }

    // The fullest wording that fits.
    const QString role = paneRole(panes, m_pane);
    const QString changes = describeChanges(pane);
    const QString brief = changes.isEmpty() ? QString() : tr("modified");
    m_remark->clear();
    for (QStringList words :
         {QStringList{role, changes}, QStringList{role, brief}, QStringList{role.isEmpty() ? brief : role}}) {
        words.removeAll(QString());
        if (fontMetrics().horizontalAdvance(words.join(", ")) <= (takesTwoRows ? roomBelow : roomBeside)) {
            m_remark->setText(words.join(", "));
            break;
        }
    }
    m_remark->setToolTip(changes.isEmpty() ? QString() : findField<Pane>("convention")->rule(pane, {}).reason);
}

} // namespace burnish
