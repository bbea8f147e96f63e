#pragma once

#include "core/formats/interface/finding.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;

namespace burnish {

class Checker;
class Document;
class Preview;
class Selection;

/// Lists the findings. Pointing at one previews its remedy, and its button applies that.
class ChecksPanel : public QWidget {
    Q_OBJECT

public:
    ChecksPanel(Document& document, Preview& preview, Selection& selection);

    /// For the status bar. It is visible while there are findings, and says how many.
    QAction& indicator() const { return *m_indicator; }

    QSize sizeHint() const override;

private:
    void refresh();
    QString summary() const;
    QWidget* makeRow(const Finding& finding);
    void mend(const QString& title, const std::vector<Finding>& findings);

    Document& m_document;
    Preview& m_preview;
    Selection& m_selection;
    Checker* m_checker;
    QAction* m_indicator;
    QLabel* m_summary;
    QPushButton* m_mendAll;
    QScrollArea* m_rows;
    QStringList m_shown; ///< The texts of the rows, which stay while a check finds the same.
};

} // namespace burnish
