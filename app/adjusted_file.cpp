#include "app/adjusted_file.h"

#include "app/structure_options.h"
#include "app/terminal.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/shader_files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/deferred_maps.h"
#include "core/library/presets.h"

namespace burnish {
namespace {

void setField(Material& material, const FieldSetting& setting)
{
    if (setting.slot) {
        findField<TextureMap>(setting.key)->set(material.maps[*setting.slot], setting.value);
    } else {
        findField<Material>(setting.key)->set(material, setting.value);
    }
}

void setAll(MaterialRecord& record, const std::vector<FieldSetting>& settings)
{
    const Material before = record.values;
    for (const FieldSetting& setting : settings) {
        setField(record.values, setting);
        if (!setting.slot && record.holdsGuess(setting.key)) {
            record.confirmedKeys << setting.key;
        }
    }
    if (std::ranges::count(settings, QString("specular_enabled"), &FieldSetting::key) == 0) {
        record.values = withHighlightIfRaised(before, record.values);
    }
}

} // namespace

OpenedFile openWithProgress(const QString& path, const Request& request)
{
    TerminalProgress meter(tr("Opening %1").arg(fileNameOf(path)));
    return openFile(path, meter.progress(), MissingModel::Refuse, request.importer);
}

void adjust(OpenedFile& opened, const Adjustments& adjustments)
{
    const std::optional preset =
        adjustments.preset ? std::optional(presetNamed(*adjustments.preset, opened.report)) : std::nullopt;
    applyStructureOptions(opened, adjustments);
    EditableStage& stage = opened.stage;
    if (adjustments.material) {
        stage.sampledMaterial = indexOfMaterial(opened, *adjustments.material);
    }
    const std::vector<std::size_t> chosen =
        adjustments.material ? std::vector{stage.sampledMaterial} : assignedMaterials(stage);
    loadDeferredMaps(opened, chosen, {});
    for (const std::size_t index : chosen) {
        stage.editRecord(index, [&](MaterialRecord& record) {
            record.values = preset ? withPreset(record.values, *preset) : record.values;
            setAll(record, adjustments.settings);
        });
    }
    numberNamesThatAreAlike(stage.materials);
    loadNeededMaps(opened, {});
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, {});
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials.values());
    stage.scene = withPanes(stage.scene, adjustments.panes, adjustments.layout);
    loadShaders(stage);
    for (const Pane& pane : adjustments.panes) {
        if (const auto shader = stage.shaders.value(pane.shader.file); shader && !shader->failure.isEmpty()) {
            throw Error(pane.shader.file, shader->failure);
        }
    }
    stage.scene.term = adjustments.term.value_or(stage.scene.term);
    stage.scene.gain = adjustments.gain.value_or(stage.scene.gain);
    stage.scene.autoGain = stage.scene.autoGain && !adjustments.gain;
}

OpenedFile openAdjusted(const Request& request)
{
    OpenedFile opened = openWithProgress(request.file, request);
    adjust(opened, request.adjustments);
    opened.stage.followAssignments();
    return opened;
}

} // namespace burnish
