#pragma once

#include "core/document/document.h"

#include <QPointF>

class QMouseEvent;

namespace burnish {

class Viewport;

/// Turns the mouse over a viewport into camera moves.
class Navigator : public QObject {
public:
    Navigator(Document& document, Viewport& viewport);

    /// Fits the model into the panes, from the side that it is seen from now.
    void frameModel();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    View view() const;
    void drag(const QMouseEvent& event);

    Document& m_document;
    Viewport& m_viewport;
    QPointF m_lastPosition;
};

} // namespace burnish
