// The members by which a Document follows what a save has done to its files.

#include "core/document/document.h"
#include "core/document/edits.h"
#include "core/document/exported_model.h"
#include "core/edit/scene_edits.h"

namespace burnish {
namespace {

/// Notes that a save has put the record's values into its file. Whatever text is read back is then Burnish's own doing.
void noteWritten(MaterialRecord& record, bool isRemoved)
{
    const auto isLost = [&](MapSlot slot) {
        return record.original.maps[slot].isSet() && record.original.maps[slot].file != record.values.maps[slot].file;
    };
    if (record.isInModel && !record.earlierVersion &&
        (isRemoved || record.values.unlit != record.original.unlit ||
         record.values.metalness != record.original.metalness || std::ranges::any_of(mapSlots, isLost))) {
        record.earlierVersion = {record.original, record.origin.text};
    }
    record.origin.text.clear();
    record.keysToRewrite.clear();
}

/// A save has given the model copies of the presets' images, under other names.
void noteCopiesOfPresetImages(EditableStage& stage, const EditableStage& saved)
{
    for (std::size_t index = 0; index < stage.materials.size() && !stage.presetImages.isEmpty(); ++index) {
        const std::optional<std::size_t> same = saved.materials.indexOf(stage.materials.idOf(index));
        for (const MapSlot slot : mapSlots) {
            const TextureMap copy = same ? saved.stateOf(*same).original.maps[slot] : TextureMap();
            if (copy.isSet() && stage.presetImages.contains(stage.materials[index].maps[slot].file)) {
                stage.presetImages << copy.file;
            }
        }
    }
}

void tellOfChange(const QUndoCommand& step, const ModelChange& change)
{
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): QUndoStack hands out its commands only as constants.
    if (auto* edit = dynamic_cast<Edit*>(const_cast<QUndoCommand*>(&step))) {
        edit->follow(change);
    }
    for (int index = 0; index < step.childCount(); ++index) {
        tellOfChange(*step.child(index), change);
    }
}

} // namespace

void Document::carryHistoryTo(const EditableStage& next, const Renumbering& renumbering)
{
    const PartIndex before(stage().baseModel->mesh);
    const PartIndex after(next.baseModel->mesh);
    const auto followFaces = [&](std::vector<PartTriangles>& all) {
        for (PartTriangles& faces : all) {
            const std::vector<PartTriangles> moved =
                after.describe(renumbering.of(before.locate(faces).value_or(TriangleSet())));
            faces = moved.size() == 1 ? moved.front() : faces;
        }
    };
    for (int index = 0; index < m_undoStack.count(); ++index) {
        tellOfChange(*m_undoStack.command(index),
                     {followFaces, next.scene.model != scene().model && next.scene.up != scene().up});
    }
}

void Document::takeInSave(OpenedFile fresh, const Renumbering& renumbering)
{
    if (!renumbering.changesNothing() && fresh.stage.hasParts() &&
        fresh.stage.assignments.size() == stage().assignments.size()) {
        carryHistoryTo(fresh.stage, renumbering);
        m_file.stage.savedAssignments = stage().assignments; // The model has them now, whatever an open scene says.
        Q_EMIT trianglesRenumbered(renumbering);
    }
    if (format().isModel() && modelFormat().holdsMaterials()) {
        m_file.stage.markMaterialsSaved(); // All was written, so the files' names for the images win.
    }
    for (std::size_t index = 0; index < stage().materials.size(); ++index) {
        m_file.stage.editRecord(index, [](MaterialRecord& record) { noteWritten(record, false); });
    }
    // A removed material stays in the file if something else needs it. It is then the same material, and no longer
    // removed.
    for (MaterialRecord& record : m_file.stage.removed) {
        if (record.isInModel) {
            const MaterialOrigin origin = record.origin;
            noteWritten(record, true);
            (m_departed[record.id] = static_cast<const MaterialState&>(record)).origin = origin;
            record.values = record.mergeBase;
            record.isSaved = false;
        }
    }
    noteCopiesOfPresetImages(m_file.stage, fresh.stage);
    reload(std::move(fresh));
}

void Document::markMaterialsSaved()
{
    m_file.stage.markMaterialsSaved();
    m_saved.dropUnappliedAssignments();
    Q_EMIT saved();
}

void Document::markSavedAsScene(const QString& path)
{
    m_file.path = path;
    m_file.isRelocated = false;
    m_file.stage.overrides = storedEditsOf(stage()).overrides;
    m_saved.markSceneSaved(stage());
    markMaterialsSaved();
}

void Document::markSavedBeside(const QString& path)
{
    m_file.sceneBeside = path;
    m_saved.markSceneSaved(stage());
    Q_EMIT saved();
}

void Document::moveTo(OpenedFile exported)
{
    if (const std::optional<Renumbering> renumbering = adoptIdentities(exported.stage, stage())) {
        carryHistoryTo(exported.stage, *renumbering);
    } else {
        m_undoStack.clear();
    }
    Scene kept = scene();
    kept.takeModelOf(exported.stage.scene);
    kept.up = exported.stage.scene.up;

    Q_EMIT aboutToBeReplaced(exported.stage);
    m_file = std::move(exported);
    m_saved = {};
    m_departed.clear();
    m_saved.markSceneSaved(stage());
    m_file.stage.markMaterialsSaved();
    m_file.stage.scene = kept;
    loadNamedImages();
    Q_EMIT replaced();
}

} // namespace burnish
