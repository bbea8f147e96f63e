#pragma once

#include "core/document/selection.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace burnish {

/// Lists what was guessed, repaired and not found, and in a folded group what was loaded. It is as high as its rows. A
/// click selects the material that a line concerns.
class ReportTable : public QWidget {
    Q_OBJECT

public:
    ReportTable(Document& document, Selection& selection);

Q_SIGNALS:
    /// The user wants to say where the image of a `TextureMap::file` is.
    void locateWanted(const QString& image);
    void locateModelWanted();

private:
    void refresh();
    void fitHeight();
    /// Null unless a line has the keyboard.
    const ReportLine* currentLine() const;
    void selectMaterialOfCurrentLine();

    /// The image of the current line, or else the first in the report.
    QString imageToLocate() const;

    Document& m_document;
    Selection& m_selection;
    Report m_lines; ///< The warnings, and then the others.
    bool m_showsLoaded = false;
    QTreeWidget* m_table;
    QPushButton* m_locate;
};

} // namespace burnish
