#include "core/formats/robot_saving.h"

#include "core/assets/commit.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/registry.h"
#include "core/formats/remainder/remainder.h"
#include "core/formats/robot/description_editor.h"
#include "core/formats/robot_mesh_edits.h"
#include "core/formats/robot_scene.h"

namespace burnish {
namespace {

/// What the user has given `record` that the description will not. A value that was never edited follows the file.
MaterialOverride leftoverOf(const MaterialRecord& record, const Material& stated)
{
    MaterialOverride leftover = missingFrom(stated, record.values);
    const MaterialOverride edits = differenceOf(record.original, record.values);
    const bool hasOwnHighlight = std::ranges::any_of(edits.keys, isHighlightKey);
    leftover.keys.removeIf([&](const QString& key) {
        return record.isInModel && !edits.keys.contains(key) && !(hasOwnHighlight && isHighlightKey(key));
    });
    if (record.values.ambient == record.values.diffuse) {
        leftover.keys.removeOne("ambient");
    }
    leftover.target = overrideTargetOf(stated.name);
    return leftover;
}

class RobotSaver {
public:
    RobotSaver(const LoadedModel& robot, const SaveOptions& options)
        : m_robot(robot), m_stage(robot.stage), m_options(options), m_description(robot.path),
          m_editor(m_description, *m_stage.model, m_plan)
    {
        for (const DescriptionFile& file : m_description.files) {
            checkUnchanged(file.path,
                           file.path == robot.path ? robot.version : robot.dependencyVersions.value(file.path));
        }
        for (const DescribedMaterial& material : m_description.materials) {
            m_described[{material.file, material.key}] = &material;
        }
    }

    SavePlan plan()
    {
        sortAssignments();
        for (const MaterialRecord& record : m_stage.records()) {
            m_plan.origins.push_back(record.origin);
            writeMaterial(record);
        }
        for (const auto& [part, material] : m_reassigned) {
            m_editor.assign(describedVisual(part), namedFor(m_stage.record(material)));
        }
        for (const MaterialRecord& record : m_stage.removed) {
            removeMaterial(record);
        }
        m_editor.finish();
        warnOfXacro();
        planMeshEdits(m_robot, m_reassignedInMeshes, m_options, m_plan);
        if (!m_options.isSceneOpen) {
            const std::size_t before = m_plan.writes.files().size();
            planLeftovers(m_plan.writes, m_robot, m_leftovers);
            m_plan.sceneWritten = m_plan.writes.files().size() > before ? m_plan.writes.files().back().path : QString();
        }
        return std::move(m_plan);
    }

private:
    const DescribedVisual& describedVisual(std::size_t part) const
    {
        return m_description.visuals.at(m_stage.model->visuals[part].placeInDescription);
    }

    /// Null for a mesh's material, and for a new one.
    const DescribedMaterial* describedOf(const MaterialRecord& record) const
    {
        return record.isInModel ? m_described.value({record.origin.fileInRobot, record.origin.name}) : nullptr;
    }

    /// RViz shows a mesh's own materials whatever the description says, so those are changed in the mesh where that
    /// concerns no other visual.
    bool goesIntoMesh(const Visual& visual, std::span<const std::size_t> materials) const
    {
        return visual.showsMeshColors && formatOf(visual.mesh).savesInPlace() &&
               std::ranges::count(m_stage.model->visuals, visual.mesh, &Visual::mesh) == 1 &&
               std::ranges::none_of(materials,
                                    [&](std::size_t index) { return describedOf(m_stage.record(index)) != nullptr; });
    }

    /// In RViz a visual that names no material takes the one before it in its link. If that has got another, this one
    /// must name the colour that it is to keep.
    bool wouldFollowReassigned(std::size_t part) const
    {
        const DescribedVisual& visual = describedVisual(part);
        return !m_description.isMjcf && !m_reassigned.empty() && !visual.element["material"] &&
               describedVisual(m_reassigned.back().first).element.parent() == visual.element.parent() &&
               !m_stage.model->visuals[part].showsMeshColors &&
               !m_description.materials[visual.materials.front()].isStandIn();
    }

    void sortAssignments()
    {
        if (m_stage.assignments == m_stage.originalAssignments) {
            return;
        }
        const FileLayout& layout = m_stage.model->mesh.layout;
        const std::vector<TriangleSet> faces = layout.parts.sets();
        const std::vector<Assignment> changes = changedAssignments(m_stage.originalAssignments, m_stage.assignments);
        for (std::size_t part = 0; part < faces.size(); ++part) {
            if (std::ranges::all_of(changes,
                                    [&](const Assignment& change) {
                                        return faces[part].subtracted(change.triangles) == faces[part];
                                    }) &&
                !wouldFollowReassigned(part)) {
                continue;
            }
            const Visual& visual = m_stage.model->visuals[part];
            const std::vector<std::size_t> materials = materialsOn(m_stage, faces[part]);
            const QString& name = m_stage.materials[materials.back()].name;
            if (goesIntoMesh(visual, materials)) {
                m_reassignedInMeshes.push_back(part);
                std::ranges::for_each(materials,
                                      [&](std::size_t index) { m_inMeshes.insert(m_stage.materials.idOf(index)); });
            } else if (materials.size() > 1) {
                m_plan.isBlocked = true;
                m_plan.unwritable.push_back(
                    {ReportLine::LeftOut,
                     {m_robot.path},
                     name,
                     tr("A description gives a visual one material, and \"%1\" would have several.")
                         .arg(layout.partNames[static_cast<qsizetype>(part)])});
            } else {
                m_reassigned.emplace_back(part, materials.front());
                if (visual.showsMeshColors) {
                    noteLoss(name, tr("The description now gives it to \"%1\". Gazebo and PyBullet will show that, but "
                                      "RViz keeps the mesh's own materials.")
                                       .arg(layout.partNames[static_cast<qsizetype>(part)]));
                }
            }
        }
    }

    void writeMaterial(const MaterialRecord& record)
    {
        const DescribedMaterial* described = describedOf(record);
        if (described == nullptr) {
            if (!record.isInModel && !m_inMeshes.contains(record.id)) {
                namedFor(record);
            }
        } else if (described->isStandIn()) {
            defineStandIn(record, *described);
        } else {
            // Without an open scene, what came from the one beside the description is no edit of the description.
            Material stated =
                m_editor.write(*described, m_options.isSceneOpen ? record.original : record.saved, record.values);
            if (record.isRenamed() && !m_editor.rename(*described, record.values.name)) {
                noteLoss(record.values.name,
                         tr("It is the colour of a geom or of a class, and so keeps the name of that."));
                stated.name = record.original.name;
            } else if (record.isRenamed()) {
                m_leftovers.push_back({overrideTargetOf(record.original.name)});
                warnIfIncluded(*described);
            }
            keepLeftover(record, stated);
        }
    }

    /// An edit of a missing colour defines it, for the visuals that show it or else for all that lack it.
    void defineStandIn(const MaterialRecord& record, const DescribedMaterial& standIn)
    {
        if (record.values == (m_options.isSceneOpen ? record.original : record.saved)) {
            return;
        }
        const DescribedMaterial& defined = namedFor(record);
        const auto index = static_cast<std::size_t>(&standIn - m_description.materials.data());
        for (std::size_t part = 0; part < m_stage.model->visuals.size(); ++part) {
            const DescribedVisual& visual = describedVisual(part);
            const bool showsIt = m_stage.model->visuals[part].materials.front().contains(record.original.name);
            if (visual.materials.back() == index && (showsIt || !record.origin.isUsed || standIn.key != colorlessKey)) {
                m_editor.assign(visual, defined);
            }
        }
    }

    /// The material as one that visuals can refer to. Where the description has none such, it gets one.
    const DescribedMaterial& namedFor(const MaterialRecord& record)
    {
        if (const DescribedMaterial* own = describedOf(record);
            own != nullptr && own->named && own->holders.front() == own->named) {
            return *own;
        }
        if (!m_defined.contains(record.id)) {
            Material values = record.values;
            values.name = freeMaterialName(values.name, [&](const QString& name) {
                return std::ranges::any_of(m_description.materials, [&](const DescribedMaterial& other) {
                    return std::ranges::any_of(other.holders, [&](const XmlElement& holder) {
                        return holder.name() == "material" && m_description.textOf(holder, "name") == name;
                    });
                });
            });
            keepLeftover(record, m_defined.emplace(record.id, m_editor.define(values)).first->second.values);
        }
        return m_defined.at(record.id);
    }

    void keepLeftover(const MaterialRecord& record, const Material& stated)
    {
        const MaterialOverride& leftover = m_leftovers.emplace_back(leftoverOf(record, stated));
        if (const QStringList keys = keysOf(leftover); !keys.isEmpty() && record.values != record.saved) {
            noteLoss(stated.name,
                     tr("The description cannot hold this as it is: %1. Only Burnish will see it, through the scene.")
                         .arg(keys.join(", ")));
        }
    }

    void removeMaterial(const MaterialRecord& record)
    {
        const DescribedMaterial* described = describedOf(record);
        if (described == nullptr || described->isStandIn() || m_robot.keptMaterials.contains(record.id)) {
            return;
        }
        if (m_editor.remove(*described)) {
            warnIfIncluded(*described);
        } else if (described->named) {
            noteLoss(record.original.name, tr("It stays for as long as something in the description refers to it."));
        }
    }

    void warnIfIncluded(const DescribedMaterial& material)
    {
        if (material.file != m_robot.path) {
            m_plan.sharing.push_back(
                {ReportLine::Guessed,
                 {material.file},
                 {},
                 tr("Other models that include this file may use \"%1\".").arg(material.values.name)});
        }
    }

    void warnOfXacro()
    {
        constexpr qsizetype banner = 2000;
        const QByteArray start = textOfFile(m_description.files.front().content).left(banner);
        if (start.contains("autogenerated by xacro") && m_plan.writes.paths().contains(m_robot.path)) {
            m_plan.cautions.push_back({.kind = ReportLine::Guessed,
                                       .place = {m_robot.path},
                                       .text = tr("The file says that xacro generated it, so the next build will undo "
                                                  "this. Make the same change in its .xacro file too.")});
        }
    }

    void noteLoss(const QString& material, const QString& text)
    {
        m_plan.lossy.push_back({ReportLine::LeftOut, {m_robot.path}, material, text});
    }

    const LoadedModel& m_robot;
    const EditableStage& m_stage;
    const SaveOptions& m_options;
    Description m_description;
    SavePlan m_plan;
    DescriptionEditor m_editor;
    QHash<std::pair<QString, QByteArray>, const DescribedMaterial*> m_described;
    std::map<MaterialId, DescribedMaterial> m_defined;
    std::vector<std::pair<std::size_t, std::size_t>> m_reassigned; ///< A part, and the material that it is to name.
    std::vector<std::size_t> m_reassignedInMeshes;
    std::set<MaterialId> m_inMeshes;
    MaterialOverrides m_leftovers;
};

} // namespace

SavePlan planRobotSave(const LoadedModel& robot, const SaveOptions& options)
{
    return RobotSaver(robot, options).plan();
}

} // namespace burnish
