#pragma once

#include "core/formats/interface/finding.h"
#include "ui/common/long_work.h"

#include <QTimer>

namespace burnish {

class Document;

/// Keeps the document's findings up to date, for the renderers of the panes on show. It checks off the interface
/// thread, once the edits pause.
class Checker : public QObject {
    Q_OBJECT

public:
    Checker(const Document& document, QObject* parent);

    const std::vector<Finding>& findings() const { return m_findings; }
    /// The conventions of the renderers whose loaders are checked for.
    const QStringList& renderers() const { return m_renderers; }
    /// Why the last check could not be made, if it could not.
    const QString& failure() const { return m_failure; }
    /// Whether the findings are those of the document as it stands.
    bool isCurrent() const { return !m_pause.isActive() && !m_work.isRunning(); }

Q_SIGNALS:
    void checked();

private:
    QStringList renderersOnShow() const;
    void checkSoon();
    void check();
    void take(std::vector<Finding> findings, const QString& failure);

    const Document& m_document;
    std::vector<Finding> m_findings;
    QStringList m_renderers;
    QString m_failure;
    QTimer m_pause;
    LongWork m_work;
};

} // namespace burnish
