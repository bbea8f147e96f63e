#include "ui/viewport/equation_bar.h"

#include "core/analysis/equation_text.h"
#include "ui/common/look.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace burnish {

EquationBar::EquationBar(const Preview& preview, const Selection& selection)
    : m_preview(preview), m_selection(selection), m_grid(new QGridLayout(this))
{
    setObjectName("equations");
    m_grid->setContentsMargins({});
    m_grid->setSpacing(0);
    for (std::size_t pane = 0; pane < maxPanes; ++pane) {
        QLabel* label = m_labels.emplace_back(new QLabel(this));
        label->setObjectName("equation" + QString::number(pane + 1));
        label->setTextFormat(Qt::RichText);
        label->setWordWrap(true);
        label->setMargin(6);
        label->setMinimumWidth(1);
        label->setAlignment(Qt::AlignTop | Qt::AlignHCenter);
        label->setToolTip(
            tr("K is a colour of the material and I one of a light, s is the specular intensity, and f is what "
               "attenuation and a cone leave of the light. Σ sums over the lights. Maps multiply their terms."));
    }
    connect(&preview, &Preview::changed, this, &EquationBar::refresh);
    connect(&selection, &Selection::changed, this, &EquationBar::refresh);
}

bool EquationBar::event(QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::PaletteChange) {
        refresh();
    }
    return QWidget::event(event);
}

void EquationBar::refresh()
{
    const Stage& stage = m_preview.stage();
    const std::span panes = stage.scene.shownPanes();
    if (isHidden() || m_selection.material() >= stage.materials.size()) {
        return;
    }
    const auto materialIn = [&](const Pane& pane) {
        return pane.pinned.empty() ? stage.materials[m_selection.material()]
                                   : stage.seenIn(pane).materials[m_selection.material()];
    };
    const int columns = std::min(static_cast<int>(panes.size()), 2); // A narrower equation would not be legible.
    for (int index = 0; index < std::ssize(m_labels); ++index) {
        QLabel& label = *m_labels[index];
        label.setVisible(index < std::ssize(panes));
        m_grid->setColumnStretch(index, index < columns ? 1 : 0);
        if (index >= std::ssize(panes)) {
            continue;
        }
        if (m_grid->indexOf(&label) < 0) {
            m_grid->addWidget(&label, index / 2, index % 2);
        }
        QColor mark = paneColor(index);
        mark.setAlpha(90);
        const Pane& other = panes[index == 0 ? columns - 1 : 0];
        const EquationText text = equationOf(stage, panes[index], materialIn(panes[index]), other, materialIn(other),
                                             mark.name(QColor::HexArgb));
        const QString name = panes.size() > 2 ? "<b>" + paneName(panes[index]).toHtmlEscaped() + "</b>: " : QString();
        label.setText(
            QString("<div style='font-family:serif; font-size:%1pt'>%2</div><div style='color:%3'>%4%5; %6</div>")
                .arg(QString::number(1.15 * font().pointSizeF()), text.formula,
                     palette().color(QPalette::PlaceholderText).name(), name, text.numbers, text.remarks));
    }
}

} // namespace burnish
