#pragma once

#include "core/document/document.h"

#include <QWidget>

class QLabel;

namespace burnish {

class PaneHeader;
class Viewport;

/// The middle of the window: the viewport, with a header above each pane and a line between them.
class StageView : public QWidget {
    Q_OBJECT

public:
    explicit StageView(Document& document);

    Viewport& viewport() const { return *m_viewport; }

Q_SIGNALS:
    void switchesWanted(std::size_t pane);
    void removalWanted(std::size_t pane);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    Document& m_document;
    Viewport* m_viewport;
    QLabel* m_failure;
    std::vector<PaneHeader*> m_headers;
    std::vector<QWidget*> m_dividers; ///< At the left of each pane.
};

} // namespace burnish
