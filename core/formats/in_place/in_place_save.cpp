#include "core/formats/in_place/in_place_save.h"

#include "core/assets/commit.h"
#include "core/edit/assigning.h"
#include "core/formats/in_place/material_sync.h"
#include "core/formats/in_place/primitive_pieces.h"

#include <QFile>

#include <set>

namespace burnish {
namespace {

/// The key of each of the stage's materials, which is added to the file if it needs to be. The material of bare faces
/// has none until then.
std::vector<QByteArray> defineMaterials(ModelEditor& editor, const EditableStage& stage)
{
    const MaterialList& table = stage.materials;
    const bool hasNew = std::ranges::count(stage.column(&MaterialState::isInModel), false) > 0;
    const bool namesAll = stage.hasNewStructure(); // The reader numbers namesakes by their order, which may change.
    const std::vector<bool> assigned = assignedFlags(stage);
    std::vector<QByteArray> keys;
    for (std::size_t index = 0; index < table.size(); ++index) {
        const MaterialRecord record = stage.record(index);
        QByteArray& key = keys.emplace_back(record.origin.name);
        // The reader has bare faces show their vertex colours if any of them has one.
        const bool mayChangeLook =
            key.isEmpty() && assigned[index] && !stage.model->mesh.colors[0].empty() &&
            stage.assignments.labelled(record.id) != stage.originalAssignments.labelled(record.id);
        const bool needsDefinition = mayChangeLook || withoutUnknownKeys(record.values) != record.original ||
                                     (hasNew && assigned[index] && !editor.allowsBareFaces());
        if (!record.isInModel || (key.isEmpty() && needsDefinition)) {
            key = editor.add(record.values.name, record.textToCopy());
            continue;
        }
        if (const QByteArray text = record.textToRestore(); !key.isEmpty() && !text.isEmpty()) {
            editor.restore(key, text);
        }
        if (!key.isEmpty() && namesAll) {
            editor.setName(key, record.values.name);
        }
    }
    return keys;
}

void removeMaterials(ModelEditor& editor, const LoadedModel& file)
{
    const EditableStage& stage = file.stage;
    QMap<QByteArray, QString> names;
    for (const MaterialRecord& record : stage.removed) {
        if (record.isInModel && !record.origin.name.isEmpty() && !file.keptMaterials.contains(record.id)) {
            names[record.origin.name] = record.original.name;
        }
    }
    for (const QByteArray& key : names.isEmpty() ? QByteArrayList() : editor.remove(names.keys())) {
        if (findMaterial(stage, names[key])) {
            editor.setName(key, freeMaterialName(stage, names[key]));
        }
        editor.noteLoss(names[key], tr("The material stays in the file, since something that is not shown needs it."));
    }
}

} // namespace

QByteArray unchangedContentOf(const ModelFile& file)
{
    QByteArray content = openForReading(file.path)->readAll();
    checkUnchanged(file.path, file.version);
    return content;
}

void writeEdits(const LoadedModel& file, ModelEditor& editor, VisibilityRule visibilityOf, const Progress& progress)
{
    const EditableStage& stage = file.stage;
    const MaterialList& table = stage.materials;
    SavePlan& plan = editor.plan();
    const MaterialsByPrimitive assigned = splitByMaterial(file, editor);
    if (plan.isBlocked) {
        return;
    }

    const std::vector<QByteArray> keys = defineMaterials(editor, stage);
    PrimitiveMaterials keysOfPrimitives;
    for (const auto& [place, id] : assigned) {
        keysOfPrimitives[place.first] << keys[table.indexOf(id).value()];
    }
    editor.assign(keysOfPrimitives);
    removeMaterials(editor, file);

    std::vector<MaterialSync> syncs;
    bool mayAffectOthers = stage.hasNewStructure();
    for (std::size_t index = 0; index < table.size(); ++index) {
        if (const MaterialRecord record = stage.record(index); !keys[index].isEmpty() && !record.deferredMaps) {
            const bool isNew = !record.isInModel || record.origin.name.isEmpty() || !record.textToRestore().isEmpty();
            syncs.emplace_back(editor, keys[index], record, isNew);
            mayAffectOthers = mayAffectOthers || !record.confirmedKeys.isEmpty() ||
                              record.values.opacity != record.original.opacity ||
                              record.values.maps != record.original.maps;
        }
    }
    syncMaterials(editor, syncs, visibilityOf, mayAffectOthers, progress);
    for (const QString& image : file.imagesOfScenes) {
        editor.keepImage(image);
    }
    editor.finish(file.version);
    plan.origins = stage.column(&MaterialState::origin);
}

} // namespace burnish
