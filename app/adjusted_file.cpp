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

void assign(Material& material, const Assignment& assignment)
{
    if (assignment.slot) {
        findField<TextureMap>(assignment.key)->set(material.maps[*assignment.slot], assignment.value);
    } else {
        findField<Material>(assignment.key)->set(material, assignment.value);
    }
}

void assignAll(MaterialRecord& record, const std::vector<Assignment>& assignments)
{
    const Material before = record.values;
    for (const Assignment& assignment : assignments) {
        assign(record.values, assignment);
        if (!assignment.slot && record.holdsGuess(assignment.key)) {
            record.confirmedKeys << assignment.key;
        }
    }
    if (std::ranges::count(assignments, QString("specular_enabled"), &Assignment::key) == 0) {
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
            assignAll(record, adjustments.assignments);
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
