#pragma once

#include "ui/viewport/viewport_mouse_handler.h"

#include <QFutureWatcher>
#include <QTimer>

class QComboBox;
class QLabel;
class QPushButton;

namespace burnish {

class ProbeDetails;
class ProbeDiagram;
class ProbeSummary;

/// Explains the pixel under the mouse, or at a point of the model that a click has pinned.
class ProbePanel : public QWidget {
    Q_OBJECT

public:
    ProbePanel(const Preview& preview, Viewport& viewport, const ViewportMouseHandler& mouseHandler);

    /// The panel probes only while it is on show.
    void setActive(bool isActive);

    const std::optional<Probe>& probe() const { return m_probe; }

    /// The light whose vectors are drawn: the one that was chosen, or else the strongest there.
    const LightProbe* explainedLight(const PaneProbe& pane) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void changed();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void refresh();
    void takeResult();
    void showProbe(std::optional<Probe> probe);
    void fillTable();

    Viewport& m_viewport;
    QLabel* m_summary;
    QPushButton* m_pin;
    QPushButton* m_copy;
    QPushButton* m_showsAll;
    QComboBox* m_lights;
    ProbeSummary* m_table;
    ProbeDetails* m_details;
    ProbeDiagram* m_diagram;
    QTimer m_delay;
    QFutureWatcher<Probe> m_watcher;
    bool m_isWaiting = false;   ///< For the render thread.
    bool m_isOutOfDate = false; ///< Something has changed since that was asked.
    bool m_isActive = false;
    std::optional<QPointF> m_hovered;
    std::optional<glm::dvec3> m_pinned;

    std::optional<Probe> m_probe;
    QString m_subject;
};

} // namespace burnish
