#include "ui/panels/checks/checks_panel.h"

#include "core/base/text.h"
#include "core/document/preview.h"
#include "core/document/selection.h"
#include "core/edit/color_rules.h"
#include "ui/common/look.h"
#include "ui/panels/checks/checker.h"
#include "ui/panels/checks/finding_row.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace burnish {
namespace {

constexpr std::size_t mostFindingRows = 50;

QString materialOf(const Finding& finding, const Stage& stage)
{
    const std::optional<std::size_t> index =
        finding.material ? stage.materials.indexOf(*finding.material) : std::nullopt;
    return index ? stage.materials[*index].name : QString();
}

} // namespace

ChecksPanel::ChecksPanel(Document& document, Preview& preview, Selection& selection)
    : m_document(document), m_preview(preview), m_selection(selection), m_checker(new Checker(document, this)),
      m_summary(plainLabel()), m_mendAll(new QPushButton(tr("Apply All Remedies")))
{
    setObjectName("checks");
    m_summary->setWordWrap(true);
    m_summary->setForegroundRole(QPalette::PlaceholderText);
    m_mendAll->setObjectName("mendAll");

    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 2, 8, 2);
    top->addWidget(m_summary, 1);
    top->addWidget(m_mendAll);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);

    connect(m_mendAll, &QPushButton::clicked, this, [this] { mend(m_mendAll->text(), std::vector(m_findings)); });
    connect(m_checker, &Checker::checked, this, &ChecksPanel::refresh);
    refresh();
}

void ChecksPanel::refresh()
{
    std::vector<Finding>& findings = m_findings = m_checker->findings();
    std::erase_if(findings, [](const Finding& finding) { return finding.id == "missing-image"; });
    Q_EMIT refreshed();
    m_summary->setText(summary());
    m_mendAll->setVisible(
        std::ranges::count_if(findings, [](const Finding& finding) { return finding.remedy.has_value(); }) > 1);
    setEnabled(true);

    const std::span listed = std::span(findings).first(std::min(findings.size(), mostFindingRows));
    QStringList texts;
    for (const Finding& finding : listed) {
        texts << QString::number(qToUnderlying(finding.material.value_or(MaterialId())))
              << materialOf(finding, m_document.stage()) << finding.text;
    }
    if (std::exchange(m_shown, texts) == texts) {
        return;
    }
    m_preview.tryRemedy({});
    auto* list = new QWidget;
    auto* column = new QVBoxLayout(list);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (const Finding& finding : listed) {
        column->addWidget(makeRow(finding));
    }
    delete std::exchange(m_rows, list);
    layout()->addWidget(list);
}

QString ChecksPanel::summary() const
{
    if (!m_checker->failure().isEmpty()) {
        return tr("The materials cannot be checked. %1").arg(printable(m_checker->failure()));
    }
    const bool isRobot = m_document.modelFormat().isRobot;
    QStringList names;
    for (const QString& program : m_checker->renderers()) {
        names << (isRobot ? programOf(m_document.scene().colorRule).label : paneName(paneFor(program)));
    }
    const std::size_t count = m_findings.size();
    QStringList sentences{count == 0 ? tr("The checks of the materials' values find nothing.")
                                     : tr("Point at a finding to preview its remedy.")};
    if (count > mostFindingRows) {
        sentences << tr("The first %1 are listed.").arg(mostFindingRows);
    }
    if (!names.isEmpty()) {
        sentences << tr("The file is also checked for: %1.").arg(names.join(", "));
    } else if (!isRobot && !m_document.modelFormat().editor.loaderChecks.conventions.isEmpty()) {
        sentences << tr("A three.js, Babylon.js or VTK pane adds the checks for its MTL loader.");
    }
    return sentences.join(' ');
}

QWidget* ChecksPanel::makeRow(const Finding& finding)
{
    auto* row = new FindingRow(finding, materialOf(finding, m_document.stage()));
    connect(row, &FindingRow::pointedAt, this, [this, finding](bool isPointedAt) {
        m_preview.tryRemedy(isPointedAt && finding.remedy && isEnabled() ? std::optional(finding) : std::nullopt);
    });
    connect(row, &FindingRow::clicked, this, [this, finding] {
        m_selection.selectMaterials(
            m_document.stage().materials.indicesOf(std::array{finding.material.value_or(MaterialId())}));
    });
    connect(row, &FindingRow::remedyWanted, this, [this, finding] { mend(finding.remedy->label, {finding}); });
    return row;
}

/// The rows wait for the next check, so that a double click cannot apply a remedy twice.
void ChecksPanel::mend(const QString& title, const std::vector<Finding>& findings)
{

    setEnabled(false);
    m_preview.tryRemedy({});
    m_document.mend(title, findings);
    setEnabled(m_checker->isCurrent());
}

} // namespace burnish
