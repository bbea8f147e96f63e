#pragma once

#include "core/stage/picker.h"
#include "ui/panels/outline/material_actions.h"

class QDropEvent;

namespace burnish {

class StageView;

/// Gives what is dropped on the viewport to the faces that it lands on, at the current mode: a preset from the library
/// or a file, or a material from the outline. Beside the model, a preset goes to the selection.
class PresetDrop : public QObject {
public:
    PresetDrop(Document& document, Selection& selection, StageView& view, Feedback& feedback);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void take(const QDropEvent& drop);

    /// Returns what to tell the user.
    QString assign(MaterialId material, const std::optional<Pick>& pick);

    Document& m_document;
    Selection& m_selection;
    StageView& m_view;
    Feedback& m_feedback;
};

} // namespace burnish
