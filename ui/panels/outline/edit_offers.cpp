#include "ui/panels/outline/edit_offers.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/panels/properties/property_panel.h"

namespace burnish {

EditOffers::EditOffers(Document& document, Selection& selection, Feedback& feedback, PropertyPanel& panel)
    : QObject(&panel), m_document(document), m_selection(selection), m_feedback(feedback),
      m_current(document.stage().materials.front())
{
    connect(&document, &Document::materialsChanged, this, &EditOffers::noteChange);
    connect(&selection, &Selection::changed, this, [this] {
        noteChange();
        m_previous = m_current;
        m_beforeEdits.reset();
    });
    connect(&panel, &PropertyPanel::edited, this, [this, &panel](const QString& key) {
        if (panel.item().kind == SelectionItem::Kind::Material) {
            offerFor(key);
        }
    });
}

void EditOffers::noteChange()
{
    if (const MaterialList& materials = m_document.stage().materials; m_selection.material() < materials.size()) {
        m_previous = std::exchange(m_current, materials[m_selection.material()]);
    }
    if (std::exchange(m_isChangeUnclaimed, true)) {
        m_beforeEdits.reset();
    }
}

void EditOffers::offerFor(const QString& key)
{
    m_isChangeUnclaimed = false;
    m_beforeEdits = m_beforeEdits.value_or(m_previous);
    const EditableStage& stage = m_document.stage();
    const TriangleSet faces = m_selection.currentFaces();
    const auto attempting = [this](const std::function<QString()>& work) {
        return [this, work] { m_feedback.attempt(work); };
    };
    if (!faces.isEmpty() && m_selection.materials().size() == 1 && m_current != *m_beforeEdits &&
        trianglesWith(stage, m_selection.materials()) != faces) {
        Q_EMIT m_feedback.offered({burnish::tr("This changes all faces of \"%1\".").arg(m_current.name),
                                   burnish::tr("Change Only the Selected Faces"),
                                   attempting([this] { return changeFacesAlone(); })});
    } else if (key == "diffuse" && !stage.images.value(m_current.maps[MapSlot::Diffuse].file).isNull()) {
        const auto recolor = [this, materials = m_selection.materials(), color = m_current.diffuse] {
            return recolorMaterials(m_document, materials, color, qobject_cast<QWidget*>(parent()));
        };
        Q_EMIT m_feedback.offered({burnish::tr("This colour only tints the diffuse map."),
                                   burnish::tr("Recolour the Map"), attempting(recolor)});
    }
}

QString EditOffers::changeFacesAlone()
{
    const TriangleSet faces = m_selection.currentFaces();
    if (faces.isEmpty() || !m_beforeEdits) {
        return burnish::tr("Those faces are no longer selected");
    }
    EditableStage edited = m_document.stage();
    const std::size_t shared = m_selection.material();
    Material values = std::exchange(edited.materials.edit(shared), *m_beforeEdits);
    values.name = freeMaterialName(edited, values.name);
    assignMaterial(edited, faces, addMaterial(edited, values, shared));
    m_document.editStage(burnish::tr("Change Only the Selected Faces"), edited);
    return burnish::tr("The selected faces now have \"%1\". F2 renames it").arg(values.name);
}

} // namespace burnish
