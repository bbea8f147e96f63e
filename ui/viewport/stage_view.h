#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"

#include <QWidget>

class QLabel;

namespace burnish {

class FacePicker;
class Navigator;
class Overlay;
class PaneHeader;
class SelectionOutlines;
class ViewportMouseHandler;
class Viewport;

/// The middle of the window: the viewport, with a header above each pane and a line between them.
class StageView : public QWidget {
    Q_OBJECT

public:
    StageView(Document& document, const Preview& preview, Selection& selection);

    Viewport& viewport() const { return *m_viewport; }
    Navigator& navigator() const { return *m_navigator; }
    Overlay& overlay() const { return *m_overlay; }
    FacePicker& facePicker() const { return *m_facePicker; }
    SelectionOutlines& outlines() const { return *m_outlines; }
    ViewportMouseHandler& mouseHandler() const { return *m_mouseHandler; }

Q_SIGNALS:
    void switchesWanted(std::size_t pane);

private:
    void refresh();

    Document& m_document;
    Viewport* m_viewport;
    Navigator* m_navigator;
    FacePicker* m_facePicker;
    SelectionOutlines* m_outlines;
    Overlay* m_overlay;
    ViewportMouseHandler* m_mouseHandler;
    QLabel* m_failure;
    std::vector<PaneHeader*> m_headers;
    std::vector<QWidget*> m_dividers; ///< At the left of each header. The overlay draws the rest.
};

} // namespace burnish
