#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"

#include <QWidget>

class QLabel;

namespace burnish {

class EquationBar;
class FacePicker;
class Navigator;
class NoticeBar;
class Overlay;

class SelectionOutlines;
class ViewportMouseHandler;
class Viewport;

/// The middle of the window: the viewport, with a header for each pane, and the bars that explain them.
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

    NoticeBar& noticeBar() const { return *m_noticeBar; }
    EquationBar& equationBar() const { return *m_equationBar; }

Q_SIGNALS:
    void switchesWanted(std::size_t pane);
    // The two signals pass on those of ShadingList.
    void shaderChosen(std::size_t pane, const QString& file);
    void newShaderWanted(std::size_t pane);

private:
    Viewport* m_viewport;
    Navigator* m_navigator;
    FacePicker* m_facePicker;
    SelectionOutlines* m_outlines;
    Overlay* m_overlay;
    ViewportMouseHandler* m_mouseHandler;
    QLabel* m_failure;
    NoticeBar* m_noticeBar;
    EquationBar* m_equationBar;
};

} // namespace burnish
