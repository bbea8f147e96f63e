#pragma once

#include "core/document/document.h"

#include <QElapsedTimer>
#include <QPointF>
#include <QTimer>

namespace burnish {

class Viewport;

/// Moves the camera. It takes the viewport's wheel and keys itself.
class Navigator : public QObject {
public:
    Navigator(Document& document, Viewport& viewport);

    // The model follows a mouse that moves by `step`.
    void orbit(QPointF step);
    void pan(QPointF step);

    /// Fits the model into the panes, from the side that it is seen from now.
    void frameModel();

    /// Frames the model from the side that `bearing` points to.
    void lookFrom(const glm::dvec3& bearing);
    void centreOn(const glm::dvec3& point);

    bool isTurning() const { return m_turntable.isActive(); }
    void setTurning(bool turns);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    View view() const;
    void zoom(double notches, const glm::dvec2& offset);
    bool takeKey(int key, Qt::KeyboardModifiers modifiers);

    Document& m_document;
    Viewport& m_viewport;
    QTimer m_turntable;
    QElapsedTimer m_sinceTurn;
};

} // namespace burnish
