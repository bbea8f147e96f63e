#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"
#include "ui/common/feedback.h"
#include "ui/common/file_dialogs.h"
#include "ui/panels/plots/lobe_sampler.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace burnish {

class FalloffPlot;
class LobePlot;
class Plot;
class PolarPlot;
class ProbePanel;

/// The highlight of the selected material or of the probed point, in each pane, as three plots.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    PlotPanel(const Preview& preview, const Selection& selection, const ProbePanel& probe, Viewport& viewport,
              Feedback& feedback);

    /// The panel follows the document only while it is on show.
    void setActive(bool isActive);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The probe must be on show beside it.
    void probeWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    /// Puts the light and the eye where they are at the probed point, and returns the material there.
    std::optional<std::size_t> followProbe();

    void refresh();
    void save(const Plot& plot, const QString& name, const QString& extension);

    const Preview& m_preview;
    const Selection& m_selection;
    const ProbePanel& m_probe;
    Feedback& m_feedback;
    LobeSampler m_sampler;
    FileDialogs m_dialogs{*this};
    QLabel* m_title;
    QAction* m_family;
    QCheckBox* m_followsProbe;
    QComboBox* m_chooser;
    LobePlot* m_lobes;
    PolarPlot* m_polar;
    FalloffPlot* m_falloff;
    QString m_subject;
    bool m_hasOwnLightAngle = false; ///< The plot's light follows the selected one until it is dragged.
    bool m_isActive = false;
};

} // namespace burnish
