#include "core/formats/robot_checks.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/edit/color_rules.h"
#include "core/formats/interface/model_file.h"
#include "core/formats/interface/rviz_checks.h"
#include "core/formats/registry.h"
#include "core/formats/robot/description.h"

namespace burnish {
namespace {

class UrdfChecker {
public:
    UrdfChecker(const EditableStage& stage, ColorRule rule)
        : m_stage(stage), m_visuals(stage.model->visuals), m_rule(rule)
    {
        for (const MaterialRecord& record : stage.records()) {
            m_records[record.original.name] = record;
        }
    }

    void check(std::vector<Finding>& findings) const
    {
        for (const MaterialRecord& record : m_stage.records()) {
            if (!record.isInModel) {
                continue;
            }
            if (!record.origin.isStandIn) {
                checkHidden(record, findings);
            } else if (record.values == record.original) {
                checkMissing(record, findings);
            }
        }
    }

private:
    /// The names of the parts for which `holds` is true of the visual.
    template <class Holds>
    QStringList partsWhere(Holds holds) const
    {
        QStringList names;
        for (qsizetype part = 0; part < std::ssize(m_visuals); ++part) {
            if (holds(m_visuals[part])) {
                names << m_stage.model->mesh.layout.partNames[part];
            }
        }
        return names;
    }

    void checkMissing(const MaterialRecord& record, std::vector<Finding>& findings) const
    {
        const bool isOfMesh = record.origin.heldKeys.isEmpty();
        const bool isUndefined = !isOfMesh && record.origin.name != colorlessKey;
        const QStringList showing = partsWhere([&](const Visual& visual) {
            // A mesh without materials that hides the description's colour has a finding of that kind.
            return visual.materialsUnder(m_rule).contains(record.original.name) &&
                   (!isOfMesh || isStandIn(visual.materialsUnder(ColorRule::PyBullet)));
        });
        const QString seen = m_rule == ColorRule::Rviz ? (isOfMesh ? tr("grey") : tr("red")) : tr("white");
        const Remedy remedy{tr("Define It as Grey"),
                            [](Material& material) { material.ambient = material.diffuse = Color(0.8); }};
        if (isUndefined) {
            const QString effect =
                showing.isEmpty() ? tr("%1 shows the mesh's own colours instead.").arg(programOf(m_rule).label)
                                  : tr("%1 shows %2 in %3.").arg(programOf(m_rule).label, quotedList(showing), seen);
            findings.push_back({"undefined-material", record.id, tr("Nothing defines this material.") + ' ' + effect,
                                showing.isEmpty() ? std::nullopt : std::optional(remedy), Severity::Error});
        } else if (!showing.isEmpty()) {
            const bool hasMeshColors =
                !partsWhere([&](const Visual& visual) {
                     return visual.showsMeshColors && visual.materialsUnder(m_rule).contains(record.original.name);
                 }).isEmpty();
            findings.push_back(
                {"no-color", record.id,
                 tr("The description gives no colour to %2, which %1 shows in %3.")
                     .arg(programOf(m_rule).label, quotedList(showing), seen),
                 hasMeshColors && (!record.origin.isUsed || isOfMesh) ? std::nullopt : std::optional(remedy)});
        }
    }

    bool isStandIn(const QStringList& materials) const { return m_records.value(materials.front()).origin.isStandIn; }

    void checkHidden(const MaterialRecord& record, std::vector<Finding>& findings) const
    {
        const Visual* first = nullptr;
        const QStringList parts = partsWhere([&](const Visual& visual) {
            const auto looksTheSame = [&](const QString& name) {
                return hasSameColor(m_records.value(name).values, record.values);
            };
            const bool isHidden = isHiddenOn(visual, record.original.name, m_rule) &&
                                  !std::ranges::all_of(visual.materialsUnder(m_rule), looksTheSame);
            first = first == nullptr && isHidden ? &visual : first;
            return isHidden;
        });
        if (first == nullptr) {
            return;
        }
        const QStringList& shown = first->materialsUnder(m_rule);
        QString instead = tr("the material \"%1\"").arg(m_records.value(shown.front()).values.name);
        if (isStandIn(shown)) {
            instead = m_rule == ColorRule::Rviz ? tr("grey, since the mesh has no materials") : tr("white");
        } else if (first->showsMeshColors && shown == first->materialsUnder(ColorRule::Rviz)) {
            instead = tr("the mesh's own materials");
        }
        findings.push_back({"color-hidden", record.id,
                            tr("%1 does not show this colour on %2. There you will see %3.")
                                .arg(programOf(m_rule).label, quotedList(parts), instead),
                            remedyFor(*first)});
    }

    /// A second colour under one name gets a name of its own. A mesh's only colour becomes the description's, unless it
    /// has a texture or other visuals want another.
    std::optional<Remedy> remedyFor(const Visual& visual) const
    {
        const MaterialRecord wanted = m_records.value(visual.materialsUnder(ColorRule::PyBullet).front());
        if (wanted.origin.isStandIn) {
            return std::nullopt;
        }
        if (visual.materialsUnder(ColorRule::Gazebo) != visual.materialsUnder(ColorRule::PyBullet)) {
            const QString name = freeMaterialName(m_stage, wanted.values.name + '_');
            return Remedy{.label = tr("Give It Its Own Name"),
                          .change = [name](Material& material) { material.name = name; },
                          .materials = {wanted.id}};
        }
        const QStringList& own = visual.materialsUnder(ColorRule::Rviz);
        const MaterialRecord ofMesh = m_records.value(own.front());
        const bool isContested = std::ranges::any_of(m_visuals, [&](const Visual& other) {
            return other.materialsUnder(ColorRule::Rviz).contains(own.front()) && other.materials != visual.materials;
        });
        if (!visual.showsMeshColors || own.size() > 1 || isContested || !formatOf(visual.mesh).savesInPlace() ||
            ofMesh.values.maps[MapSlot::Diffuse].isSet() || wanted.values.maps[MapSlot::Diffuse].isSet()) {
            return std::nullopt;
        }
        const auto recolor = [color = wanted.values.diffuse](Material& material) { material.diffuse = color; };
        return Remedy{
            .label = tr("Give the Mesh the Description's Colour"), .change = recolor, .materials = {ofMesh.id}};
    }

    const EditableStage& m_stage;
    const std::vector<Visual>& m_visuals;
    ColorRule m_rule;
    QHash<QString, MaterialRecord> m_records; ///< By original name.
};

std::vector<Finding> checkUrdf(const LoadedModel& robot, const QStringList& programs)
{
    const EditableStage& stage = robot.stage;
    std::vector<Finding> findings;
    if (programs.contains(rvizConvention)) {
        findings = checkMaterialsForRviz(stage);
        std::erase_if(findings, [&](const Finding& finding) { // Those rules are for what a mesh says.
            return !stage.stateOf(stage.materials.indexOf(finding.material.value()).value()).origin.heldKeys.isEmpty();
        });
    }
    for (const ColorRule rule : colorRules) {
        if (programs.contains(programOf(rule).key) && stage.model->followsColorRules()) {
            UrdfChecker(stage, rule).check(findings);
        }
    }
    return findings;
}

} // namespace

LoaderChecks urdfLoaderChecks()
{
    LoaderChecks checks{.ids = rvizCheckIds() << "undefined-material"
                                              << "no-color"
                                              << "color-hidden",
                        .run = checkUrdf};
    for (const ColorRule rule : colorRules) {
        checks.conventions << programOf(rule).key;
    }
    return checks;
}

} // namespace burnish
