#include "core/formats/deferred_maps.h"

#include "core/edit/assigning.h"
#include "core/formats/interface/imported.h"
#include "core/scene/merge.h"

namespace burnish {

bool loadDeferredMaps(OpenedFile& file, std::span<const std::size_t> materials, const Progress& progress)
{
    EditableStage& stage = file.stage;
    Imported imported(stage.scene.model);
    std::vector<std::size_t> deferred;
    for (const std::size_t index : materials) {
        if (const MaterialRecord record = stage.record(index); record.deferredMaps) {
            deferred.push_back(index);
            imported.add(record.original, *record.deferredMaps, {.isUsed = false});
        }
    }
    if (deferred.empty()) {
        return false;
    }
    imported.model.embeddedImages = stage.model->embeddedImages;
    imported.images = stage.images;
    imported.loadUnusedMaps(progress);
    stage.images = imported.images;
    std::ranges::move(imported.report, std::back_inserter(file.report));
    for (std::size_t at = 0; at < deferred.size(); ++at) {
        const Material& withRules = imported.materials[at].values;
        stage.editRecord(deferred[at], [&](MaterialRecord& record) {
            for (Material* version : {&record.values, &record.saved, &record.mergeBase}) {
                *version = Merge(Merge::Outcome::OursWins)(record.original, *version, withRules);
            }
            record.original = withRules;
            record.deferredMaps.reset();
        });
    }
    return true;
}

bool loadNeededMaps(OpenedFile& file, const Progress& progress)
{
    const std::vector<bool> assigned = assignedFlags(file.stage);
    std::vector<std::size_t> needed;
    for (std::size_t index = 0; index < assigned.size(); ++index) {
        const MaterialRecord record = file.stage.record(index);
        if (record.deferredMaps && (assigned[index] || record.values != record.original)) {
            needed.push_back(index);
        }
    }
    return loadDeferredMaps(file, needed, progress);
}

} // namespace burnish
