#include "core/document/edits.h"

#include "core/base/text.h"

namespace burnish {

Edit::Edit(const QString& title, Document::Gesture gesture) : m_gesture(gesture)
{
    setText(printable(title)); // Qt would split a title at a line feed.
}

Document::MaterialEdit::MaterialEdit(Document& document, const QString& title, const MaterialChanges& changes,
                                     Gesture gesture)
    : Edit(title, gesture), m_document(document)
{
    const EditableStage& stage = document.stage();
    for (const auto& [index, material] : changes) {
        m_changes[stage.materials.idOf(index)] = {stage.materials[index], material};
    }
}

bool Document::MaterialEdit::mergeWith(const QUndoCommand* later)
{
    const auto* edit = dynamic_cast<const MaterialEdit*>(later);
    if (edit == nullptr) {
        return false;
    }
    for (const auto& [material, change] : edit->m_changes) {
        Material& after = m_changes.try_emplace(material, change).first->second.after;
        after = change.appliedTo(after, true);
    }
    setObsolete(
        std::ranges::all_of(m_changes, [](const auto& entry) { return entry.second.before == entry.second.after; }));
    return true;
}

void Document::MaterialEdit::apply(bool forward)
{
    const EditableStage& stage = m_document.stage();
    MaterialChanges changes;
    for (const auto& [material, change] : m_changes) {
        if (const std::optional<std::size_t> index = stage.materials.indexOf(material)) {
            changes[*index] = change.appliedTo(stage.materials[*index], forward);
        }
    }
    m_document.setMaterials(changes);
}

Document::GuessConfirmation::GuessConfirmation(Document& document, const QString& title,
                                               std::vector<MaterialId> materials, QString key)
    : Edit(title, noGesture), m_document(document), m_materials(std::move(materials)), m_key(std::move(key))
{
}

void Document::GuessConfirmation::apply(bool forward)
{
    EditableStage& stage = m_document.m_file.stage;
    MaterialChanges touched;
    for (const std::size_t index : stage.materials.indicesOf(m_materials)) {
        stage.editRecord(index, [&](MaterialRecord& record) {
            record.confirmedKeys.removeOne(m_key);
            if (forward && record.holdsGuess(m_key)) {
                record.confirmedKeys << m_key;
            }
        });
        touched[index] = stage.materials[index];
    }
    m_document.setMaterials(touched);
}

Document::RewriteRequest::RewriteRequest(Document& document, const QString& title, MaterialId material, QString key)
    : Edit(title, noGesture), m_document(document), m_material(material), m_key(std::move(key))
{
}

void Document::RewriteRequest::apply(bool forward)
{
    EditableStage& stage = m_document.m_file.stage;
    if (const std::optional<std::size_t> index = stage.materials.indexOf(m_material)) {
        stage.editRecord(*index, [&](MaterialRecord& record) {
            record.keysToRewrite.removeOne(m_key);
            if (forward) {
                record.keysToRewrite << m_key;
            }
        });
        m_document.setMaterials({{*index, stage.materials[*index]}});
    }
}

Document::StructureEdit::StructureEdit(Document& document, const QString& title, StructureChange forward,
                                       StructureChange backward)
    : Edit(title, noGesture), m_document(document), m_forward(std::move(forward)), m_backward(std::move(backward))
{
}

void Document::StructureEdit::follow(const ModelChange& change)
{
    for (StructureChange* direction : {&m_forward, &m_backward}) {
        for (StructureChange::Reassignment& assignment : direction->assigned) {
            change.followFaces(assignment.faces);
        }
    }
}

void Document::StructureEdit::apply(bool forward)
{
    m_document.changeStructure(forward ? m_forward : m_backward);
}

Document::SceneEdit::SceneEdit(Document& document, const QString& title, Scene scene, Gesture gesture)
    : Edit(title, gesture), m_document(document), m_change{document.scene(), std::move(scene)}
{
}

bool Document::SceneEdit::mergeWith(const QUndoCommand* later)
{
    const auto* edit = dynamic_cast<const SceneEdit*>(later);
    if (edit != nullptr) {
        m_change.after = edit->m_change.appliedTo(m_change.after, true);
        setObsolete(m_change.before == m_change.after);
    }
    return edit != nullptr;
}

void Document::SceneEdit::follow(const ModelChange& change)
{
    if (change.isTurned) {
        m_change.before.up = m_change.after.up;
    }
}

void Document::SceneEdit::apply(bool forward)
{
    m_document.setScene(m_change.appliedTo(m_document.scene(), forward), m_document.stage().model);
}

Document::ShapeEdit::ShapeEdit(Document& document, const QString& title, const QString& builtinName)
    : Edit(title, noGesture), m_document(document), m_otherModel(std::make_shared<const Model>(shapeModel(builtinName)))
{
}

void Document::ShapeEdit::apply(bool /*forward*/)
{
    if (!m_document.isOnShape() || m_otherModel->mesh.materialRanges.size() > m_document.stage().materials.size()) {
        return; // The scene's file has been given another model since.
    }
    Scene scene = m_document.scene();
    if (isBuiltIn(scene.model)) {
        scene.model = m_otherModel->shape;
    }
    m_document.setScene(scene, std::exchange(m_otherModel, m_document.stage().model));
}

} // namespace burnish
