#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"

#include <QScrollArea>

namespace burnish {

class ChecksPanel;
class ReportTable;

/// All that there is to say about the open file: its report, and below that the findings of the checks.
class ReportPanel : public QScrollArea {
    Q_OBJECT

public:
    ReportPanel(Document& document, Preview& preview, Selection& selection);

    ReportTable& table() const { return *m_table; }

    /// For the status bar. It is visible while there are warnings or findings, and says how many.
    QAction& counter() const { return *m_counter; }

    QSize sizeHint() const override;

private:
    void count();

    const Document& m_document;
    ReportTable* m_table;
    ChecksPanel* m_checks;
    QAction* m_counter;
};

} // namespace burnish
