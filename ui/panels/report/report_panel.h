#pragma once

#include "core/document/selection.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace burnish {

/// Lists what was loaded, guessed, repaired and not found. A click selects the material that a line concerns.
class ReportPanel : public QWidget {
    Q_OBJECT

public:
    ReportPanel(Document& document, Selection& selection);

    QSize sizeHint() const override;

Q_SIGNALS:
    /// The user wants to say where the image of a `TextureMap::file` is.
    void locateWanted(const QString& image);
    void locateModelWanted();

private:
    void refresh();
    void selectMaterialOfCurrentLine();

    /// The image of the current line, or else the first in the report.
    QString imageToLocate() const;

    Document& m_document;
    Selection& m_selection;
    Report m_lines;
    QTreeWidget* m_table;
    QPushButton* m_locate;
};

} // namespace burnish
