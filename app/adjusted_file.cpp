#include "app/adjusted_file.h"

#include "app/terminal.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/library/presets.h"

namespace burnish {
namespace {

std::size_t indexOfMaterial(const OpenedFile& opened, const QString& name)
{
    constexpr std::size_t mostListed = 20;
    const MaterialTable& materials = opened.stage.materials;
    QStringList names;
    for (std::size_t index = 0; index < materials.size(); ++index) {
        if (materials[index].name == name) {
            return index;
        }
        if (index < mostListed) {
            names << '"' + materials[index].name + '"';
        }
    }
    throw Error(opened.path, tr("There is no material \"%1\". It has %2%3")
                                 .arg(name, names.join(", "), materials.size() > mostListed ? "…" : "."));
}

void set(Material& material, const FieldSetting& setting)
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
        set(record.values, setting);
        if (!setting.slot && record.holdsGuess(setting.key)) {
            record.confirmedKeys << setting.key;
        }
    }
    if (std::ranges::count(settings, QString("specular_enabled"), &FieldSetting::key) == 0) {
        record.values = withHighlightIfRaised(before, record.values);
    }
}

} // namespace

OpenedFile openWithProgress(const QString& path)
{
    TerminalProgress meter(tr("Opening %1").arg(fileNameOf(path)));
    return openFile(path, meter.progress());
}

void adjust(OpenedFile& opened, const Adjustments& adjustments)
{
    const std::optional preset =
        adjustments.preset ? std::optional(presetNamed(*adjustments.preset, opened.report)) : std::nullopt;
    Stage& stage = opened.stage;
    if (adjustments.material) {
        stage.sampledMaterial = indexOfMaterial(opened, *adjustments.material);
    }
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (!adjustments.material || index == stage.sampledMaterial) {
            MaterialRecord& record = stage.materials.editRecord(index);
            record.values = preset ? withPreset(record.values, *preset) : record.values;
            setAll(record, adjustments.settings);
        }
    }
    const std::vector<Material> materials =
        applyOverrides(stage.materials.values(), {}); // Numbers names that are alike.
    stage.materials.setValues(materials);
    Progress unwatched;
    loadMapImages(materials, *stage.model, stage.images, opened.report, unwatched);
    opened.report = withoutStaleImageLines(std::move(opened.report), materials);
    stage.scene = withPanes(stage.scene, adjustments.panes, adjustments.layout);
    stage.scene.term = adjustments.term.value_or(stage.scene.term);
    stage.scene.gain = adjustments.gain.value_or(stage.scene.gain);
}

OpenedFile openAdjusted(const Request& request)
{
    OpenedFile opened = openWithProgress(request.file);
    adjust(opened, request.adjustments);
    return opened;
}

} // namespace burnish
