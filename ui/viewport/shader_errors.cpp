#include "ui/viewport/shader_errors.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/viewport/viewport.h"

#include <QLabel>

namespace burnish {

ShaderErrors::ShaderErrors(Viewport& viewport) : Layer(viewport)
{
    QPalette colors = palette();
    colors.setColor(QPalette::Window, QColor(112, 24, 24));
    colors.setColor(QPalette::WindowText, Qt::white);
    for (std::size_t pane = 0; pane < maxPanes; ++pane) {
        QLabel* label = m_labels.emplace_back(plainLabel());
        label->setParent(this);
        label->setObjectName("shaderError" + QString::number(pane + 1));
        label->setPalette(colors);
        label->setAutoFillBackground(true);
        label->setWordWrap(true);
        label->setMargin(8);
    }
    connect(&viewport.frames(), &FrameSource::frameChanged, this, &ShaderErrors::refresh);
    connect(&viewport, &Viewport::resized, this, &ShaderErrors::refresh);
    refresh();
}

void ShaderErrors::refresh()
{
    const std::span panes = viewport().stage().scene.shownPanes();
    QRect taken;
    for (std::size_t pane = 0; pane < m_labels.size(); ++pane) {
        QLabel& label = *m_labels[pane];
        QString error = viewport().frames().frame().shaderErrors.value(static_cast<qsizetype>(pane));
        label.setVisible(pane < panes.size() && panes[pane].shader.isSet() && !error.isEmpty());
        if (label.isHidden()) {
            continue;
        }
        QStringList lines = error.replace(panes[pane].shader.file, paneName(panes[pane])).split('\n');
        std::ranges::transform(lines, lines.begin(), printable);
        label.setText(lines.join('\n'));

        // The panes of a wipe and of a difference lie over each other.
        QRect area = viewport().paneRect(pane).toRect().adjusted(8, 8, -8, 0);
        area.setHeight(label.heightForWidth(area.width()));
        area.moveTop(area.intersects(taken) ? taken.bottom() + 8 : area.top());
        label.setGeometry(taken = area);
        raise(); // The lights' handles would cover the text.
    }
}

} // namespace burnish
