#pragma once

#include "core/formats/interface/finding.h"

#include <QWidget>

class QLabel;
class QPushButton;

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

    std::size_t findingCount() const { return m_findings.size(); }

Q_SIGNALS:
    void refreshed();

private:
    void refresh();
    QString summary() const;
    QWidget* makeRow(const Finding& finding);
    void mend(const QString& title, const std::vector<Finding>& findings);

    Document& m_document;
    Preview& m_preview;
    Selection& m_selection;
    Checker* m_checker;
    std::vector<Finding> m_findings; ///< Without the missing images, which the report lists.
    QLabel* m_summary;
    QPushButton* m_mendAll;
    QWidget* m_rows = nullptr;
    QStringList m_shown; ///< The texts of the rows, which stay while a check finds the same.
};

} // namespace burnish
