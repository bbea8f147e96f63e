#pragma once

#include "ui/panels/outline/material_actions.h"
#include "ui/panels/outline/structure_actions.h"

#include <QWidget>

namespace burnish {

class PartsSection;

/// The lists of materials, of parts, and of all else in the scene but the lights.
class OutlinePanel : public QWidget {
    Q_OBJECT

public:
    /// The panel takes ownership of `parts`.
    OutlinePanel(Document& document, Selection& selection, const MaterialActions& materialActions,
                 const StructureActions& structureActions, PartsSection* parts);

    QSize sizeHint() const override;

Q_SIGNALS:
    void refused(const QString& message);

    /// The panel must be on show, since a name is about to be typed in it.
    void wanted();
};

} // namespace burnish
