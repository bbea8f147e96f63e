#include "ui/panels/report/report_panel.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/checks/checks_panel.h"
#include "ui/panels/report/report_table.h"

#include <QAction>
#include <QVBoxLayout>

namespace burnish {

ReportPanel::ReportPanel(Document& document, Preview& preview, Selection& selection)
    : m_document(document), m_table(new ReportTable(document, selection)),
      m_checks(new ChecksPanel(document, preview, selection)), m_counter(new QAction(namedIcon("warning"), {}, this))
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_table);
    column->addWidget(m_checks);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&document, &Document::reportChanged, this, &ReportPanel::count);
    connect(m_checks, &ChecksPanel::refreshed, this, &ReportPanel::count);
    count();
}

QSize ReportPanel::sizeHint() const
{
    return {400, 8 * fontMetrics().height()};
}

void ReportPanel::count()
{
    const std::size_t count =
        std::ranges::count_if(m_document.report(), &ReportLine::isWarning) + m_checks->findingCount();
    m_counter->setText(count == 1 ? tr("1 warning") : tr("%1 warnings").arg(formatCount(count)));
    m_counter->setVisible(count > 0);
}

} // namespace burnish
