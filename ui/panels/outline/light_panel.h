#pragma once

#include "core/document/selection.h"
#include "ui/panels/outline/light_actions.h"

#include <QWidget>

namespace burnish {

class PropertyPanel;

/// The list of lights, above the fields of the one that was selected last.
class LightPanel : public QWidget {
    Q_OBJECT

public:
    /// The panel takes ownership of `fields`.
    LightPanel(Document& document, Selection& selection, const LightActions& actions, QAction* rigs,
               PropertyPanel* fields);

    // The attenuation's terms always show, and at first its formula does too.
    QSize minimumSizeHint() const override;
    QSize sizeHint() const override;

Q_SIGNALS:
    /// The panel must be on show, since a name is about to be typed in it.
    void wanted();
};

} // namespace burnish
