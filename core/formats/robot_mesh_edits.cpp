#include "core/formats/robot_mesh_edits.h"

#include "core/assets/commit.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/registry.h"
#include "core/formats/robot_reader.h"
#include "core/scene/merge.h"

namespace burnish {
namespace {

/// One mesh as a model of its own, into which the robot's edits are copied.
class MeshEditor {
public:
    MeshEditor(const LoadedModel& robot, const QString& path, const Progress& progress)
        : m_robot(robot), m_mesh(loadMeshOfRobot(path, {progress.checkpoint})), m_prefix(embeddedPrefixOfMesh(path))
    {
        for (const QString& file : QStringList{path} + m_mesh.libraries.paths) {
            checkUnchanged(file, robot.dependencyVersions.value(file));
        }
        for (std::size_t index = 0; index < m_mesh.stage.materials.size(); ++index) {
            m_own[definitionOf(m_mesh.stage.stateOf(index).origin, path)] = index;
        }
        m_mesh.stage.images.insert(robot.stage.images);
        m_mesh.stage.assignments = m_mesh.stage.originalAssignments;
    }

    /// Returns whether the mesh or one of its MTLs defines the material.
    bool takeValues(const MaterialRecord& record)
    {
        const auto own = m_own.constFind(definitionOf(record.origin, {}));
        if (own == m_own.constEnd()) {
            return false;
        }
        m_mesh.stage.editRecord(*own, [&](MaterialRecord& inMesh) {
            inMesh.values = Merge(Merge::Outcome::OursWins)(withOwnImages(record.original),
                                                            withOwnImages(record.values), inMesh.values);
            inMesh.keysToRewrite = record.keysToRewrite;
        });
        return true;
    }

    /// `first` is the robot's number of the mesh's first triangle.
    void takeAssignments(const TriangleSet& faces, std::uint32_t first)
    {
        const EditableStage& whole = m_robot.stage;
        for (const std::size_t index : materialsOn(whole, faces)) {
            const MaterialRecord record = whole.record(index);
            const auto source = m_own.constFind(definitionOf(record.origin, {}));
            const std::optional known = source != m_own.constEnd() ? std::optional(*source) : std::nullopt;
            Material values = withOwnImages(record.values);
            values.name = freeMaterialName(m_mesh.stage, values.name);
            const std::size_t own = known && record.isInModel ? *known : addMaterial(m_mesh.stage, values, known);
            TriangleSet inMesh;
            const TriangleSet labelled = faces.subtracted(faces.subtracted(whole.assignments.labelled(record.id)));
            for (const TriangleRun& run : labelled.runs()) {
                inMesh.append({run.first - first, run.end - first});
            }
            assignMaterial(m_mesh.stage, inMesh, own);
        }
    }

    void addTo(SavePlan& whole, const SaveOptions& options)
    {
        const auto planModelSave = formatOf(m_mesh).editor.planModelSave;
        if (planModelSave == nullptr) {
            whole.isBlocked = true;
            whole.unwritable.push_back({ReportLine::LeftOut,
                                        {m_mesh.path},
                                        fileNameOf(m_mesh.path),
                                        tr("This mesh cannot be edited in place.")});
            return;
        }
        SaveOptions ofMesh = options;
        ofMesh.mayAddDefinitions = true;
        SavePlan own = planModelSave(m_mesh, ofMesh);
        whole.writes.append(std::move(own.writes));
        whole.copiedImages << own.copiedImages;
        std::ranges::move(own.files, std::back_inserter(whole.files));
        for (const auto report : {&SavePlan::unwritable, &SavePlan::lossy, &SavePlan::sharing}) {
            std::ranges::move(own.*report, std::back_inserter(whole.*report));
        }
        whole.isBlocked = whole.isBlocked || !whole.unwritable.empty();
        whole.concernsSharedMaterials = whole.concernsSharedMaterials || own.concernsSharedMaterials;
    }

private:
    Material withOwnImages(Material material) const
    {
        for (TextureMap& map : material.maps.items) {
            map.file = map.file.startsWith(m_prefix) ? embeddedPrefix + map.file.sliced(m_prefix.size()) : map.file;
        }
        return material;
    }

    const LoadedModel& m_robot;
    LoadedModel m_mesh;
    QString m_prefix;
    QHash<std::pair<QString, QByteArray>, std::size_t> m_own; ///< The index of each of the mesh's materials.
};

} // namespace

void planMeshEdits(const LoadedModel& robot, std::span<const std::size_t> parts, const SaveOptions& options,
                   SavePlan& plan)
{
    const EditableStage& stage = robot.stage;
    const std::vector<Visual>& visuals = stage.model->visuals;
    std::map<QString, MeshEditor> editors;
    const auto editorOf = [&](const QString& mesh) -> MeshEditor& {
        return editors.try_emplace(mesh, robot, mesh, options.progress).first->second;
    };
    const std::vector<TriangleSet> faces = stage.model->mesh.layout.parts.sets();
    for (const std::size_t part : parts) {
        editorOf(visuals[part].mesh).takeAssignments(faces[part], faces[part].runs().front().first);
    }
    for (const MaterialRecord& record : stage.records()) {
        if (!record.isInModel || !record.origin.heldKeys.isEmpty() ||
            (record.values == record.original && record.keysToRewrite.isEmpty())) {
            continue;
        }
        // An MTL that several meshes share takes all its edits through one of them.
        const bool isTaken = std::ranges::any_of(editors, [&](auto& entry) { return entry.second.takeValues(record); });
        const auto wearer = std::ranges::find_if(
            visuals, [&](const Visual& visual) { return visual.materials.front().contains(record.original.name); });
        if (!isTaken && wearer != visuals.end()) {
            editorOf(wearer->mesh).takeValues(record);
        }
    }
    for (auto& [path, editor] : editors) {
        editor.addTo(plan, options);
    }
}

} // namespace burnish
