#pragma once

#include "core/document/selection.h"

#include <QWidget>

namespace burnish {

class PaneHeader;

/// The headers of one row of panes, with a bar in each pane's colour along the part of the picture that it has.
/// Those of the second row stand below the viewport.
class PaneHeaders : public QWidget {
    Q_OBJECT

public:
    PaneHeaders(Document& document, const Selection& selection, int row);

    /// Where the bar of a shown pane starts and ends.
    std::pair<int, int> barOf(std::size_t pane) const;

Q_SIGNALS:
    void switchesWanted(std::size_t pane);
    // The two signals pass on those of ShadingList.
    void shaderChosen(std::size_t pane, const QString& file);
    void newShaderWanted(std::size_t pane);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    int columnCount() const;
    bool holds(std::size_t pane) const;
    void refresh();

    const Document& m_document;
    int m_row;
    std::map<std::size_t, PaneHeader*> m_headers;
    std::tuple<std::pair<int, int>, int, bool> m_paintedBars; ///< So that an edit of a value repaints nothing here.
};

} // namespace burnish
