#include "ui/panels/checks/checker.h"

#include "core/checks/checks.h"
#include "core/document/document.h"
#include "core/edit/color_rules.h"

namespace burnish {

Checker::Checker(const Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, this, &Checker::check);
    connect(&m_work, &LongWork::failed, this, [this](const QString& message) { take({}, message); });
    connect(&document, &Document::materialsChanged, this, &Checker::checkSoon);
    connect(&document, &Document::reportChanged, this, &Checker::checkSoon);
    connect(&document, &Document::saved, this, &Checker::checkSoon);
    connect(&document, &Document::replaced, this, [this] {
        m_renderers = renderersOnShow();
        take({}, {});
    });
    connect(&document, &Document::sceneChanged, this, [this] {
        if (renderersOnShow() != m_renderers) {
            checkSoon();
        }
    });
    checkSoon();
}

QStringList Checker::renderersOnShow() const
{
    const QStringList known = m_document.modelFormat().editor.loaderChecks.conventions;
    if (m_document.stage().model->followsColorRules()) {
        return {programOf(m_document.scene().colorRule).key};
    }
    QStringList renderers;
    for (const Pane& pane : m_document.scene().shownPanes()) {
        if (known.contains(pane.convention) && !pane.shader.isSet() && !renderers.contains(pane.convention)) {
            renderers << pane.convention;
        }
    }
    return renderers;
}

void Checker::checkSoon()
{
    m_work.cancel();
    m_pause.start();
}

void Checker::check()
{
    m_renderers = renderersOnShow();
    m_work.start(
        {},
        [file = m_document.file(), renderers = m_renderers](const Progress& /*progress*/) {
            return checkFile(file, renderers);
        },
        [this](std::vector<Finding> findings) { take(std::move(findings), {}); });
}

void Checker::take(std::vector<Finding> findings, const QString& failure)
{
    m_findings = std::move(findings);
    m_failure = failure;
    Q_EMIT checked();
}

} // namespace burnish
