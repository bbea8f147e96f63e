#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"
#include "ui/common/feedback.h"
#include "ui/common/file_dialogs.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace burnish {

class FalloffPlot;
class Plot;
class PolarPlot;

/// The selected material's highlight in each pane, as two plots.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    PlotPanel(const Preview& preview, const Selection& selection, Feedback& feedback);

    /// It follows the document only while it is on show.
    void setActive(bool isActive);

    QSize sizeHint() const override;

private:
    void refresh();
    void save(const Plot& plot, const QString& name, const QString& extension);

    const Preview& m_preview;
    const Selection& m_selection;
    Feedback& m_feedback;
    FileDialogs m_dialogs{*this};
    QLabel* m_title;
    QCheckBox* m_family;
    PolarPlot* m_polar;
    FalloffPlot* m_falloff;
    bool m_isActive = false;
};

} // namespace burnish
