#include "ui/panels/plots/plot_panel.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/stage/light_placement.h"
#include "ui/common/look.h"
#include "ui/panels/plots/falloff_plot.h"
#include "ui/panels/plots/lobe_plot.h"
#include "ui/panels/plots/polar_plot.h"
#include "ui/panels/probe/probe_diagram.h"
#include "ui/panels/probe/probe_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace burnish {

namespace {

/// At the peak of a highlight, the normal lies midway between the light and the eye.
double lightAngleAtHighlight(const Stage& stage, std::optional<std::size_t> light)
{
    if (!light || *light >= stage.scene.lights.size()) {
        return 40;
    }
    const View view = stage.view(1);
    const Light sun =
        inWorld(withType(stage.scene.lights[*light], LightType::Directional, view, stage.worldBounds()), view);
    return std::min(
        std::round(glm::degrees(std::acos(std::clamp(glm::dot(-sun.direction, view.axes()[2]), -1.0, 1.0))) / 2), 89.0);
}

} // namespace

PlotPanel::PlotPanel(const Preview& preview, const Selection& selection, const ProbePanel& probe, Viewport& viewport,
                     Feedback& feedback)
    : m_preview(preview), m_selection(selection), m_probe(probe), m_feedback(feedback), m_sampler(viewport),
      m_title(plainLabel()), m_family(new QAction(tr("Show Five Exponents"), this)),
      m_followsProbe(new QCheckBox(tr("At the probe"))), m_chooser(new QComboBox), m_lobes(new LobePlot),
      m_polar(new PolarPlot), m_falloff(new FalloffPlot)
{
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_family->setCheckable(true);
    m_followsProbe->setObjectName("followsProbe");
    m_followsProbe->setToolTip(tr("Takes the material, the light's angle and the eye's from the probed point."));
    m_chooser->setObjectName("plotChooser");
    m_chooser->setAccessibleName(tr("Plot"));
    m_chooser->addItems({tr("Cut"), tr("Falloff"), tr("3D")});
    auto* saving = new QToolButton;
    saving->setText(tr("More") + "  ");
    saving->setPopupMode(QToolButton::InstantPopup);
    saving->setMenu(new QMenu(saving));
    saving->menu()->addAction(m_family);
    saving->menu()->addSeparator();
    const auto addSaving = [&](const Plot& plot, const QString& text, const QString& name) {
        for (const QString& extension : QStringList{Plot::pictureExtension(), "csv"}) {
            saving->menu()->addAction(text.arg(extension.toUpper()), this,
                                      [this, &plot, name, extension] { save(plot, name, extension); });
        }
    };
    addSaving(*m_polar, tr("Save Cut as %1…"), "lobe");
    addSaving(*m_falloff, tr("Save Falloff as %1…"), "falloff");
    addSaving(*m_lobes, tr("Save 3D Lobe as %1…"), "lobe-3d");

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 4, 0);
    row->setSpacing(6);
    row->addWidget(m_chooser);
    row->addWidget(m_title, 1);
    row->addWidget(m_followsProbe);
    row->addWidget(saving);
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_polar, 3);
    plots->addWidget(m_falloff, 4);
    plots->addWidget(m_lobes, 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addLayout(row);
    column->addLayout(plots, 1);

    connect(&preview, &Preview::changed, this, &PlotPanel::refresh);
    connect(&selection, &Selection::changed, this, &PlotPanel::refresh);
    connect(m_polar, &PolarPlot::lightMoved, this, [this] {
        m_hasOwnLightAngle = true;
        m_followsProbe->setChecked(false);
        refresh();
    });
    connect(m_family, &QAction::toggled, this, &PlotPanel::refresh);
    connect(m_chooser, &QComboBox::currentIndexChanged, this, &PlotPanel::arrange);
    connect(&selection, &Selection::changed, this, [this] { m_hasOwnLightAngle = false; });
    connect(&probe, &ProbePanel::changed, this, &PlotPanel::refresh);
    connect(&m_sampler, &LobeSampler::sampled, this, &PlotPanel::refresh);
    connect(m_followsProbe, &QCheckBox::toggled, this, [this](bool follows) {
        if (follows) {
            Q_EMIT probeWanted();
        }
        refresh();
    });
}

void PlotPanel::setActive(bool isActive)
{
    m_isActive = isActive;
    refresh();
}

QSize PlotPanel::sizeHint() const
{
    return {400, 15 * fontMetrics().height()};
}

QSize PlotPanel::minimumSizeHint() const
{
    return {19 * fontMetrics().height(), 13 * fontMetrics().height()};
}

void PlotPanel::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

/// A narrow panel shows one plot at a time.
void PlotPanel::arrange()
{
    const bool showsAll = width() >= 44 * fontMetrics().height();
    m_chooser->setHidden(showsAll);
    int index = 0;
    for (Plot* plot : std::initializer_list<Plot*>{m_polar, m_falloff, m_lobes}) {
        plot->setVisible(index++ == m_chooser->currentIndex() || showsAll);
    }
    layout()->activate();
    m_title->setText(fontMetrics().horizontalAdvance(m_subject) <= m_title->width() ? m_subject : QString());
}

std::optional<std::size_t> PlotPanel::followProbe()
{
    const std::optional<Probe>& probe = m_probe.probe();
    const PaneProbe* hit = probe && m_followsProbe->isChecked() ? probe->firstHit() : nullptr;
    const LightProbe* light = hit != nullptr ? m_probe.explainedLight(*hit) : nullptr;
    m_polar->setEyeAngle({});
    m_falloff->setEyeAngle({});
    if (light == nullptr) {
        if (!m_hasOwnLightAngle) {
            m_polar->setLightAngle(lightAngleAtHighlight(m_preview.stage(), m_selection.currentLight()));
        }
        return std::nullopt;
    }
    const std::vector<NamedVector> vectors = vectorsAt(*hit, light);
    m_polar->setLightAngle(std::min(std::abs(sideOnAngle(vectors, "L")), 89.0));
    m_polar->setEyeAngle(std::clamp(sideOnAngle(vectors, "V"), -90.0, 90.0));
    m_falloff->setEyeAngle(glm::degrees(std::acos(std::clamp(light->rDotV, -1.0, 1.0))));
    return findMaterial(m_preview.stage(), hit->material);
}

void PlotPanel::refresh()
{
    const Stage& stage = m_preview.stage();
    const std::size_t index = m_isActive ? followProbe().value_or(m_selection.material()) : 0;
    if (!m_isActive || index >= stage.materials.size()) {
        return;
    }
    const Material& material = stage.materials[index];
    const QString title = material.specularEnabled && !material.unlit
                              ? tr("\"%1\", with a shininess of %2")
                              : tr("\"%1\" has its highlight off; its shininess is %2");
    m_subject = title.arg(printable(material.name), formatNumber(material.shininess));
    arrange();

    std::vector<Curve> curves;
    for (const Pane& pane : stage.scene.shownPanes()) {
        const Material seen = pane.pinned.empty() ? material : stage.seenIn(pane).materials[index];
        curves.push_back(
            {{paneLabel(stage.scene.shownPanes(), curves.size()),
              {static_cast<const Shading&>(pane), seen.shininess, m_polar->lightAngle(), seen.specularIntensity}},
             paneColor(curves.size())});
    }
    const auto paneCount = std::ssize(curves);
    for (const double shininess :
         m_family->isChecked() ? std::vector{2.0, 8.0, 32.0, 128.0, 512.0} : std::vector<double>()) {
        Curve member = curves.at(m_selection.pane());
        member.name = tr("shininess %1").arg(shininess);
        member.lobe.shininess = shininess;
        member.isFamily = true;
        curves.push_back(member);
    }
    std::vector<Lobe*> lobes;
    std::ranges::transform(curves, std::back_inserter(lobes), [](Curve& curve) { return &curve.lobe; });
    m_sampler.fill(lobes);
    m_polar->setCurves({curves.begin(), curves.begin() + paneCount});
    m_lobes->setCurves({curves.begin(), curves.begin() + paneCount});
    m_falloff->setCurves(std::move(curves));
}

void PlotPanel::save(const Plot& plot, const QString& name, const QString& extension)
{
    const QString path = m_dialogs.askToSave(tr("Save Plot"), tr("%1 files").arg(extension.toUpper()), extension, name);
    if (!path.isEmpty()) {
        m_feedback.attempt([&] {
            writeAtomically(path, extension == "csv" ? plot.csv() : plot.picture());
            return tr("Saved %1").arg(path);
        });
    }
}

} // namespace burnish
