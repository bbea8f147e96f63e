#include "app/adjusted_file.h"

#include "app/request.h"
#include "app/terminal.h"
#include "core/assets/environment_files.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/recolor.h"
#include "core/assets/shader_files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/edit/color_rules.h"
#include "core/edit/presets_on_stage.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/registry.h"
#include "core/library/light_rigs.h"
#include "core/library/presets.h"
#include "core/mesh/regions.h"

#include <QRegularExpression>

namespace burnish {
namespace {

constexpr qsizetype mostChoices = 20;

QString materialChoices(const EditableStage& stage)
{
    QStringList names;
    std::ranges::transform(stage.materials, std::back_inserter(names), &Material::name);
    return quotedList(names, mostChoices);
}

/// Finds parts and pieces by name. The pieces are worked out only if no part has a name.
class RegionsByName {
public:
    explicit RegionsByName(const OpenedFile& opened) : m_path(opened.path), m_model(opened.stage.model)
    {
        add(namedParts(m_model->mesh));
    }

    TriangleSet find(const QString& name)
    {
        const QString part = name.left(name.lastIndexOf('#'));
        if (m_regions.contains(name)) {
            return m_regions[name];
        }
        const QStringList parts = m_model->mesh.layout.partNames;
        if (!parts.contains(part)) {
            throw NoMatch(m_path, tr("There is no part \"%1\". It has %2.").arg(name, quotedList(parts, mostChoices)));
        }
        if (!std::exchange(m_hasPieces, true)) {
            add(namedPieces(m_model->mesh, findPieces(m_model->mesh, {})));
        }
        if (!m_regions.contains(name)) {
            QStringList pieces;
            while (m_regions.contains(part + '#' + QString::number(pieces.size() + 1))) {
                pieces << part + '#' + QString::number(pieces.size() + 1);
            }
            throw Error(m_path,
                        tr("There is no piece \"%1\". That part has %2.").arg(name, quotedList(pieces, mostChoices)));
        }
        return m_regions[name];
    }

private:
    void add(const std::vector<NamedRegion>& regions)
    {
        for (const NamedRegion& region : regions) {
            if (!m_regions.contains(region.name)) {
                m_regions[region.name] = region.triangles;
            }
        }
    }

    QString m_path;
    std::shared_ptr<const Model> m_model;
    QHash<QString, TriangleSet> m_regions;
    bool m_hasPieces = false;
};

void assignParts(OpenedFile& opened, std::span<const Adjustments::NamePair> assignments)
{
    EditableStage& stage = opened.stage;
    RegionsByName regions(opened);
    for (const auto& [part, name] : assignments) {
        const TriangleSet triangles = regions.find(part);
        std::optional<std::size_t> material = findMaterial(stage, name);
        if (!material) {
            const std::size_t assigned = materialsOn(stage, triangles).front();
            loadDeferredMaps(opened, std::array{assigned}, {});
            Material copy = stage.materials[assigned];
            copy.name = name;
            material = addMaterial(stage, copy, assigned);
        }
        assignMaterial(stage, triangles, *material);
    }
}

/// Throws an Error that lists the choices if there is none of that name.
std::size_t indexOfMaterial(const OpenedFile& opened, const QString& name)
{
    if (const std::optional<std::size_t> index = findMaterial(opened.stage, name)) {
        return *index;
    }
    throw NoMatch(opened.path, tr("There is no material \"%1\". It has %2.").arg(name, materialChoices(opened.stage)));
}

bool meets(const Material& material, const FieldSetting& condition)
{
    const Value own = condition.slot ? findField<TextureMap>(condition.key)->get(material.maps[*condition.slot])
                                     : findField<Material>(condition.key)->get(material);
    const bool isColor = !condition.slot && findField<Material>(condition.key)->kind == FieldKind::Rgb;
    return isColor ? isWithinOneLevel(std::get<Color>(own), std::get<Color>(condition.value)) : own == condition.value;
}

/// A material of exactly the name that is given is the only one. A pattern and the conditions choose among those that
/// are assigned, and those of a robot that another colour hides.
std::vector<std::size_t> chosenMaterials(const OpenedFile& opened, const Adjustments& adjustments)
{
    const EditableStage& stage = opened.stage;
    if (!adjustments.picksMaterials()) {
        return assignedMaterials(stage);
    }
    const QString name = adjustments.material.value_or("*");
    const bool isPattern =
        !adjustments.material || (!findMaterial(stage, name) && (name.contains('*') || name.contains('?')));
    const QRegularExpression pattern(
        QRegularExpression::anchoredPattern(QRegularExpression::escape(name).replace("\\*", ".*").replace("\\?", ".")),
        QRegularExpression::DotMatchesEverythingOption);
    const std::vector<bool> isAssigned = assignedFlags(stage);
    std::vector<std::size_t> chosen =
        isPattern ? std::vector<std::size_t>() : std::vector{indexOfMaterial(opened, name)};
    for (std::size_t index = 0; isPattern && index < stage.materials.size(); ++index) {
        const bool isWorn =
            isAssigned[index] || (!stage.stateOf(index).origin.isStandIn && isWornByVisual(stage, index));
        if (isWorn && stage.materials[index].name.contains(pattern)) {
            chosen.push_back(index);
        }
    }
    std::erase_if(chosen, [&](std::size_t index) {
        return !std::ranges::all_of(adjustments.conditions,
                                    [&](const FieldSetting& each) { return meets(stage.materials[index], each); });
    });
    if (chosen.empty()) {
        throw NoMatch(opened.path, tr("No material matches. It has %1.").arg(materialChoices(stage)));
    }
    return chosen;
}

/// Carries out --assign, --rename and --remove-unused, in that order.
void applyStructureOptions(OpenedFile& opened, const Adjustments& adjustments)
{
    EditableStage& stage = opened.stage;
    if (!stage.hasParts() && (!adjustments.assignments.empty() || adjustments.removesUnused)) {
        throw NoMatch(opened.path, tr("The file has no faces of its own, which --assign and --remove-unused need."));
    }
    if (!adjustments.assignments.empty()) {
        assignParts(opened, adjustments.assignments);
    }
    for (const auto& [old, name] : adjustments.renames) {
        const std::size_t index = indexOfMaterial(opened, old);
        if (findMaterial(stage, name).value_or(index) != index) {
            throw Error(opened.path, tr("The name \"%1\" is taken. It has %2.").arg(name, materialChoices(stage)));
        }
        stage.materials.edit(index).name = name;
    }
    if (adjustments.removesUnused) {
        stage.remove(unusedMaterials(stage));
    }
}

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
    const std::vector<std::size_t> chosen = chosenMaterials(opened, adjustments);
    stage.sampledMaterial = adjustments.picksMaterials() ? chosen.front() : stage.sampledMaterial;
    loadDeferredMaps(opened, chosen, {});
    if (preset) {
        loadMapImages({&*preset, 1}, *stage.model, stage.images, opened.report, {});
        std::ranges::move(reportMissingImages(stage, chosen, *preset), std::back_inserter(opened.report));
    }
    if (adjustments.newColor) {
        stage.followAssignments(); // The colour is the mean over the faces that have the material now.
    }
    for (const std::size_t index : chosen) {
        if (preset) {
            stage.materials.edit(index) = withPresetOn(stage, index, *preset);
        }
        if (adjustments.newColor) {
            stage.materials.edit(index) = recolored(stage, index, *adjustments.newColor);
        }
        stage.editRecord(index, [&](MaterialRecord& record) { setAll(record, adjustments.settings); });
    }
    numberNamesThatAreAlike(stage.materials);
    loadNeededMaps(opened, {});
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, {});
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials.values());
    if (adjustments.rig) {
        stage.scene = withRig(stage.scene, rigNamed(*adjustments.rig, opened.report), stage.worldBounds());
        loadEnvironment(stage, opened.report);
    }
    stage.scene = withPanes(stage.scene, adjustments.panes, adjustments.layout);
    loadShaders(stage);
    for (const Pane& pane : adjustments.panes) {
        if (const auto shader = stage.shaders.value(pane.shader.file); shader && !shader->failure.isEmpty()) {
            throw Error(pane.shader.file, shader->failure);
        }
    }
    stage.scene.colorRule = adjustments.colorRule.value_or(stage.scene.colorRule);
    stage.scene.term = adjustments.term.value_or(stage.scene.term);
    stage.scene.gain = adjustments.gain.value_or(stage.scene.gain);
    stage.scene.autoGain = stage.scene.autoGain && !adjustments.gain;
}

OpenedFile openAdjusted(const Request& request)
{
    OpenedFile opened = openWithProgress(request.file, request);
    adjust(opened, request.adjustments);
    if (const Format* output = exportFormatOf(request.output); output == nullptr || !output->hasScene()) {
        applyColorRule(opened.stage);
    }
    opened.stage.followAssignments();
    return opened;
}

} // namespace burnish
