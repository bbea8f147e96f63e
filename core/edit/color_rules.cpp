#include "core/edit/color_rules.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"

namespace burnish {

const Choice& programOf(ColorRule rule)
{
    return findField<Scene>("color_rule")->choices.at(static_cast<std::size_t>(rule));
}

void applyColorRule(EditableStage& stage)
{
    if (stage.scene.colorRule == ColorRule::Rviz || !stage.hasParts() || !stage.model->followsColorRules()) {
        return;
    }
    QHash<QString, MaterialId> ids;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const MaterialState& state = stage.stateOf(index);
        ids[state.original.name] = stage.materials.idOf(index);
        if (state.origin.isStandIn && stage.materials[index] == state.original) {
            stage.materials.edit(index).ambient = stage.materials.edit(index).diffuse = Color(1); // Only RViz's is red.
        }
    }
    const std::vector<Assignment> edits = changedAssignments(stage.originalAssignments, stage.assignments);
    const std::vector<TriangleSet> faces = stage.model->mesh.layout.parts.sets();
    std::vector<Assignment> assignments;
    for (std::size_t part = 0; part < faces.size(); ++part) {
        const Visual& visual = stage.model->visuals[part];
        const QStringList& shown = visual.materialsUnder(stage.scene.colorRule);
        if (shown != visual.materialsUnder(ColorRule::Rviz) && ids.contains(shown.front())) {
            assignments.push_back({faces[part], ids[shown.front()]});
        }
    }
    assignments.insert(assignments.end(), edits.begin(), edits.end());
    assignMaterials(stage, assignments);
}

std::vector<bool> shownFlags(const EditableStage& stage)
{
    if (stage.scene.colorRule == ColorRule::Rviz) {
        return assignedFlags(stage);
    }
    EditableStage shown = stage;
    applyColorRule(shown);
    return assignedFlags(shown);
}

bool isHiddenOn(const Visual& visual, const QString& material, ColorRule rule)
{
    const auto showsIt = [&](ColorRule each) { return visual.materialsUnder(each).contains(material); };
    return !showsIt(rule) && std::ranges::any_of(colorRules, showsIt);
}

bool isWornByVisual(const EditableStage& stage, std::size_t material)
{
    const QString& name = stage.materials.originalNameOf(material);
    return std::ranges::any_of(stage.model->visuals, [&](const Visual& visual) {
        return std::ranges::any_of(visual.materials, [&](const QStringList& shown) { return shown.contains(name); });
    });
}

QString describeOriginInRobot(const EditableStage& stage, std::size_t material)
{
    const MaterialState& state = stage.stateOf(material);
    const MaterialOrigin& origin = state.origin;
    if (origin.fileInRobot.isEmpty()) {
        return {};
    }
    const QString file = printable(origin.fileInRobot.section('/', -1));
    QStringList sentences{
        !state.isInModel
            ? tr("It is new.")
            : (origin.isStandIn ? tr("%1 defines no colour here, until you edit this one.") : tr("It comes from %1."))
                  .arg(file)};
    QStringList held;
    for (const QString& key : origin.heldKeys) {
        held << (findField<Material>(key) != nullptr ? findField<Material>(key)->label.toLower() : tr("diffuse map"));
    }
    if (!held.isEmpty()) {
        sentences
            << tr("The description holds only these fields: %1. The rest go into the scene.").arg(held.join(", "));
    }
    QStringList hiding;
    for (const ColorRule rule : colorRules) {
        const auto hidesIt = [&](const Visual& visual) { return isHiddenOn(visual, state.original.name, rule); };
        if (stage.model->followsColorRules() && !origin.isStandIn &&
            std::ranges::any_of(stage.model->visuals, hidesIt)) {
            hiding << programOf(rule).label;
        }
    }
    if (!hiding.isEmpty()) {
        sentences << tr("Another colour hides it in %1.").arg(hiding.join(", "));
    }
    return sentences.join(' ');
}

} // namespace burnish
