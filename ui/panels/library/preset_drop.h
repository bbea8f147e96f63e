#pragma once

#include "ui/panels/outline/material_actions.h"

class QDropEvent;

namespace burnish {

class Viewport;

/// Applies a preset that is dropped on the viewport, from the library or as a file, to the part that it lands on.
/// Beside the model, it goes to the selected materials.
class PresetDrop : public QObject {
public:
    PresetDrop(Document& document, Selection& selection, Viewport& viewport, Feedback& feedback);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void take(const QDropEvent& drop);

    Document& m_document;
    Selection& m_selection;
    Viewport& m_viewport;
    Feedback& m_feedback;
};

} // namespace burnish
