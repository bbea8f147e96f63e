#pragma once

#include "ui/panels/outline/light_actions.h"
#include "ui/panels/outline/material_actions.h"

#include <QWidget>

namespace burnish {

/// The lists of materials, of lights, and of the scene's other parts.
class OutlinePanel : public QWidget {
    Q_OBJECT

public:
    OutlinePanel(Document& document, Selection& selection, const LightActions& lightActions,
                 const MaterialActions& materialActions, QAction* rigs);

    QSize sizeHint() const override;
};

} // namespace burnish
