#include "ui/panels/checks/finding_row.h"

#include "core/base/text.h"
#include "ui/common/look.h"

#include <QBoxLayout>
#include <QFocusEvent>
#include <QLabel>
#include <QPushButton>

namespace burnish {

FindingRow::FindingRow(const Finding& finding, const QString& material)
{
    setObjectName(finding.id);
    setBackgroundRole(QPalette::AlternateBase);
    setToolTip(tr("The manual lists this check as %1.").arg(finding.id));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 8, 3);

    QLabel* name = headingLabel();
    name->setFixedWidth(7 * fontMetrics().height());
    name->setText(name->fontMetrics().elidedText(material.isEmpty() ? tr("The model") : printable(material),
                                                 Qt::ElideMiddle, name->width() - 4));
    name->setToolTip(plainTooltip(material));
    QLabel* text = plainLabel(printable(finding.text));
    text->setWordWrap(true);
    text->setMinimumWidth(1);
    QLabel* severity = plainLabel(finding.severity == Severity::Error ? tr("Error") : tr("Warning"));
    severity->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(tr("Error")), fontMetrics().horizontalAdvance(tr("Warning"))) + 8);
    severity->setForegroundRole(finding.severity == Severity::Error ? QPalette::WindowText : QPalette::PlaceholderText);
    row->addWidget(severity);
    row->addWidget(name);
    row->addWidget(text, 1);

    if (finding.remedy) {
        auto* button = new QPushButton(finding.remedy->label);
        button->installEventFilter(this);
        connect(button, &QPushButton::clicked, this, &FindingRow::remedyWanted);
        row->addWidget(button);
    }
}

bool FindingRow::event(QEvent* event)
{
    if (event->type() == QEvent::Enter || event->type() == QEvent::Leave || event->type() == QEvent::Hide) {
        setAutoFillBackground(event->type() == QEvent::Enter);
        update();
        Q_EMIT pointedAt(event->type() == QEvent::Enter);
    } else if (event->type() == QEvent::MouseButtonRelease) {
        Q_EMIT clicked();
    }
    return QWidget::event(event);
}

bool FindingRow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (const auto* focus = dynamic_cast<QFocusEvent*>(event);
        focus != nullptr && focus->type() != QEvent::FocusAboutToChange) {
        Q_EMIT pointedAt(focus->gotFocus() && focus->reason() != Qt::ActiveWindowFocusReason &&
                         focus->reason() != Qt::OtherFocusReason);
    }
    return false;
}

} // namespace burnish
