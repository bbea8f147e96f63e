#include "ui/panels/probe/probe_panel.h"

#include "core/analysis/probe_report.h"
#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/probe/probe_diagram.h"
#include "ui/panels/probe/probe_tables.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace burnish {

ProbePanel::ProbePanel(const Preview& preview, Viewport& viewport, const ViewportMouseHandler& mouseHandler)
    : m_viewport(viewport), m_summary(plainLabel()), m_pin(new QPushButton(tr("Pinned"))),
      m_copy(new QPushButton(tr("Copy"))), m_showsAll(new QPushButton(tr("All Numbers"))), m_lights(new QComboBox),
      m_table(new ProbeSummary), m_details(new ProbeDetails), m_diagram(new ProbeDiagram)
{
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pin->setObjectName("pinProbe");
    m_pin->setCheckable(true);
    m_pin->setToolTip(tr("A click on the model pins the probe there, and one beside it frees it."));
    m_copy->setObjectName("copyProbe");
    m_showsAll->setObjectName("allNumbers");
    m_showsAll->setCheckable(true);
    m_lights->setObjectName("probedLight");
    m_lights->setAccessibleName(tr("Light"));
    m_lights->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_lights->addItem(tr("Strongest light"));
    m_lights->setMinimumContentsLength(static_cast<int>(m_lights->itemText(0).size()) * 3 / 5);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 4, 2);
    row->setSpacing(4);
    row->addWidget(m_lights);
    row->addWidget(m_summary, 1);
    row->addWidget(m_showsAll);
    row->addWidget(m_pin);
    row->addWidget(m_copy);
    auto* views = new QHBoxLayout;
    views->addWidget(m_table, 1);
    views->addWidget(m_details, 1);
    views->addWidget(m_diagram);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->setSpacing(0);
    column->addLayout(row);
    column->addLayout(views);
    connect(m_showsAll, &QPushButton::toggled, this, &ProbePanel::fillTable);

    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &ProbePanel::refresh);
    const auto refreshSoon = [this] {
        if (m_isActive) {
            m_delay.start();
        }
    };
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &ProbePanel::takeResult);
    connect(&preview, &Preview::changed, this, refreshSoon);
    connect(&viewport, &Viewport::resized, this, refreshSoon);
    connect(&mouseHandler, &ViewportMouseHandler::hovered, this,
            [this, refreshSoon](const std::optional<PanePoint>& where) {
                if (where && !m_pinned) {
                    m_hovered = where->point;
                    refreshSoon();
                }
            });
    connect(&mouseHandler, &ViewportMouseHandler::clicked, this, [this, refreshSoon](const std::optional<Pick>& pick) {
        m_pinned = pick && m_isActive ? std::optional(pick->position) : std::nullopt;
        refreshSoon();
    });
    connect(m_pin, &QPushButton::clicked, this, [this](bool pins) {
        const PaneProbe* hit = pins && m_probe ? m_probe->firstHit() : nullptr;
        m_pinned = hit != nullptr ? std::optional(hit->position) : std::nullopt;
        refresh();
    });
    connect(m_copy, &QPushButton::clicked, this, [this] { QApplication::clipboard()->setText(probeAsText(*m_probe)); });
    connect(m_lights, &QComboBox::activated, this, [this] { showProbe(m_probe); });
}

void ProbePanel::setActive(bool isActive)
{
    m_isActive = isActive;
    m_delay.start();
}

const LightProbe* ProbePanel::explainedLight(const PaneProbe& pane) const
{
    const auto rank = [&](const LightProbe& light) {
        return std::pair(&light - pane.lights.data() == m_lights->currentIndex() - 1,
                         glm::length(light.terms.diffuse + light.terms.specular) + 1e-6 * light.nDotL);
    };
    return pane.lights.empty() ? nullptr : &*std::ranges::max_element(pane.lights, {}, rank);
}

QSize ProbePanel::sizeHint() const
{
    return {400, 11 * fontMetrics().height() + 58};
}

/// Before the mouse has been there, it is the middle of the pane, which the keys can move the model under.
void ProbePanel::refresh()
{
    m_pin->setChecked(m_pinned.has_value());
    m_isOutOfDate = m_isWaiting;
    if (m_isWaiting) {
        return;
    }
    const QRectF pane = m_viewport.paneRect(0);
    const QPointF point = m_pinned ? m_viewport.projector().project(*m_pinned) : m_hovered.value_or(pane.center());
    m_isWaiting = m_isActive && pane.contains(point);
    if (m_isWaiting) {
        m_watcher.setFuture(m_viewport.probe(point));
    } else {
        showProbe(std::nullopt);
    }
}

void ProbePanel::takeResult()
{
    m_isWaiting = false;
    showProbe(m_watcher.isCanceled() ? std::nullopt : std::optional(m_watcher.result()));
    if (m_isOutOfDate) {
        refresh();
    }
}

void ProbePanel::showProbe(std::optional<Probe> probe)
{
    m_probe = std::move(probe);
    m_copy->setEnabled(m_probe.has_value());
    fillTable();
    Q_EMIT changed();
}

void ProbePanel::fillTable()
{
    const Probe probe = m_probe.value_or(Probe());
    const PaneProbe* hit = probe.firstHit();
    std::vector<const LightProbe*> explained;
    std::ranges::transform(probe.panes, std::back_inserter(explained),
                           [this](const PaneProbe& pane) { return explainedLight(pane); });
    m_table->fill(probe.panes, explained);
    if (m_showsAll->isChecked()) {
        m_details->fill(probe);
    }
    const LightProbe* light = hit != nullptr ? explainedLight(*hit) : nullptr;
    m_diagram->setVectors(hit != nullptr ? vectorsAt(*hit, light) : std::vector<NamedVector>());

    m_subject = m_probe ? tr("The background") : tr("The point is out of view.");
    if (hit != nullptr) {
        m_subject = printable(light != nullptr ? tr("%1 on \"%2\"").arg(light->name, hit->material) : hit->material);
        while (m_lights->count() > 1 + std::ssize(hit->lights)) {
            m_lights->removeItem(m_lights->count() - 1);
        }
        for (int index = 1; index <= std::ssize(hit->lights); ++index) {
            if (index == m_lights->count()) {
                m_lights->addItem({});
            }
            m_lights->setItemText(index, printable(hit->lights[index - 1].name));
        }
    }
    m_summary->setToolTip(m_probe ? plainTooltip(tableOf(probe).summary) : QString());
    arrange();
}

void ProbePanel::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

/// The numbers come first, and the diagram has the room that they leave.
void ProbePanel::arrange()
{
    const int line = fontMetrics().height();
    const int room =
        width() - 5 * line - static_cast<int>(m_viewport.stage().scene.shownPanes().size()) * 15 * line / 2;
    m_table->setHidden(m_showsAll->isChecked());
    m_details->setVisible(m_showsAll->isChecked());
    m_diagram->setVisible(!m_showsAll->isChecked() && room >= 7 * line);
    m_diagram->setFixedWidth(std::clamp(room, 0, 18 * line));
    m_summary->setText(fontMetrics().horizontalAdvance(m_subject) <= m_summary->width() ? m_subject : QString());
}

QSize ProbePanel::minimumSizeHint() const
{
    return {26 * fontMetrics().height(), sizeHint().height()};
}

} // namespace burnish
