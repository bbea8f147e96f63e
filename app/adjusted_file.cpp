#include "app/adjusted_file.h"

#include "app/terminal.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/library/presets.h"

namespace burnish {
namespace {

std::span<Material> chosenMaterials(OpenedFile& opened, const std::optional<QString>& name)
{
    std::vector<Material>& materials = opened.stage.materials;
    if (!name) {
        return materials;
    }
    const auto found = std::ranges::find(materials, *name, &Material::name);
    if (found == materials.end()) {
        constexpr std::size_t mostListed = 20;
        QStringList names;
        for (const Material& material : std::span(materials).first(std::min(materials.size(), mostListed))) {
            names << '"' + material.name + '"';
        }
        throw Error(opened.path, tr("There is no material \"%1\". It has %2%3")
                                     .arg(*name, names.join(", "), materials.size() > mostListed ? "…" : "."));
    }
    opened.stage.sampledMaterial = found - materials.begin();
    return {found, 1};
}

void assign(Material& material, const Assignment& assignment)
{
    if (assignment.slot) {
        findField<TextureMap>(assignment.key)->set(material.maps[*assignment.slot], assignment.value);
    } else {
        findField<Material>(assignment.key)->set(material, assignment.value);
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
    for (Material& material : chosenMaterials(opened, adjustments.material)) {
        material = preset ? withPreset(material, *preset) : material;
        const Material before = material;
        for (const Assignment& assignment : adjustments.assignments) {
            assign(material, assignment);
        }
        if (std::ranges::count(adjustments.assignments, QString("specular_enabled"), &Assignment::key) == 0) {
            material = withHighlightIfRaised(before, material);
        }
    }
    stage.materials = applyOverrides(stage.materials, {}); // Numbers any names that are now alike.
    Progress unwatched;
    loadMapImages(stage.materials, *stage.model, stage.images, opened.report, unwatched);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials);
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
