#include "ui/panels/plots/plot_panel.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/plots/falloff_plot.h"
#include "ui/panels/plots/polar_plot.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace burnish {

PlotPanel::PlotPanel(const Preview& preview, const Selection& selection, Feedback& feedback)
    : m_preview(preview), m_selection(selection), m_feedback(feedback), m_title(plainLabel()),
      m_family(new QCheckBox(tr("Five shininess values"))), m_polar(new PolarPlot), m_falloff(new FalloffPlot)
{
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_family->setObjectName("family");
    auto* saving = new QPushButton(tr("Save"));
    saving->setMenu(new QMenu(saving));
    const auto addSaving = [&](const Plot& plot, const QString& text, const QString& name) {
        for (const QString extension : {"svg", "csv"}) {
            saving->menu()->addAction(text.arg(extension.toUpper()), this,
                                      [this, &plot, name, extension] { save(plot, name, extension); });
        }
    };
    addSaving(*m_polar, tr("Lobe as %1…"), "lobe");
    addSaving(*m_falloff, tr("Falloff as %1…"), "falloff");

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 4, 0);
    row->setSpacing(8);
    row->addWidget(m_title, 1);
    row->addWidget(m_family);
    row->addWidget(saving);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    grid->addLayout(row, 0, 0, 1, 2);
    grid->addWidget(m_polar, 1, 0);
    grid->addWidget(m_falloff, 1, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);

    connect(&preview, &Preview::changed, this, &PlotPanel::refresh);
    connect(&selection, &Selection::changed, this, &PlotPanel::refresh);
    connect(m_polar, &PolarPlot::lightMoved, this, &PlotPanel::refresh);
    connect(m_family, &QCheckBox::toggled, this, &PlotPanel::refresh);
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

void PlotPanel::refresh()
{
    const Stage& stage = m_preview.stage();
    const std::size_t index = m_selection.material();
    if (!m_isActive || index >= stage.materials.size()) {
        return;
    }
    const Material& material = stage.materials[index];
    const QString title = material.specularEnabled && !material.unlit
                              ? tr("\"%1\", with a shininess of %2")
                              : tr("\"%1\" has its highlight off; its shininess is %2");
    m_title->setText(title.arg(printable(material.name), formatNumber(material.shininess)));

    std::vector<Curve> curves;
    for (const Pane& pane : stage.scene.shownPanes()) {
        const double shininess =
            pane.pinned.empty() ? material.shininess : stage.seenIn(pane).materials[index].shininess;
        curves.push_back({{paneLabel(pane), {static_cast<const Shading&>(pane), shininess, m_polar->lightAngle()}},
                          paneColor(curves.size())});
    }
    m_polar->setCurves(curves);
    for (const double shininess :
         m_family->isChecked() ? std::vector{2.0, 8.0, 32.0, 128.0, 512.0} : std::vector<double>()) {
        Curve member = curves.at(m_selection.pane());
        member.name = tr("shininess %1").arg(shininess);
        member.lobe.shininess = shininess;
        member.isFamily = true;
        curves.push_back(member);
    }
    m_falloff->setCurves(std::move(curves));
}

void PlotPanel::save(const Plot& plot, const QString& name, const QString& extension)
{
    const QString path = m_dialogs.askToSave(tr("Save Plot"), tr("%1 files").arg(extension.toUpper()), extension, name);
    if (!path.isEmpty()) {
        m_feedback.attempt([&] {
            writeAtomically(path, extension == "svg" ? plot.svg() : plot.csv());
            return tr("Saved %1").arg(path);
        });
    }
}

} // namespace burnish
