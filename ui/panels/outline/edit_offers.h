#pragma once

#include "core/document/selection.h"
#include "ui/common/feedback.h"

namespace burnish {

class PropertyPanel;

/// After an edit of a material that may not be what was meant, offers what probably was: to change the selected faces
/// alone, or to recolour a diffuse map instead of tinting it.
class EditOffers : public QObject {
public:
    EditOffers(Document& document, Selection& selection, Feedback& feedback, PropertyPanel& panel);

private:
    void noteChange();
    void offerFor(const QString& key);
    QString changeFacesAlone();

    Document& m_document;
    Selection& m_selection;
    Feedback& m_feedback;
    Material m_current;                    ///< The selected material's values.
    Material m_previous;                   ///< The same before the last change.
    std::optional<Material> m_beforeEdits; ///< The same before the panel's latest unbroken run of edits.
    bool m_isChangeUnclaimed = false;      ///< The last change has not turned out to be the panel's.
};

} // namespace burnish
