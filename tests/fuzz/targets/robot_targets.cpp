#include "tests/fuzz/targets/robot_targets.h"

#include "core/base/error.h"
#include "core/formats/open_file.h"
#include "core/formats/save.h"
#include "tests/fuzz/targets/targets.h"

#include <QFile>

namespace burnish::test {
namespace {

bool readsAndSavesSoundly(const QByteArray& content, const QString& path)
{
    const Color wanted(0.125, 0.25, 0.375);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        return false;
    }
    file.close();

    OpenedFile robot;
    SavePlan plan;
    try {
        robot = openFile(path, {});
        if (!planSave(robot).writes.files().empty()) {
            return false;
        }
        for (std::size_t index = 0; index < robot.stage.materials.size(); ++index) {
            robot.stage.materials.edit(index).diffuse = wanted;
        }
        plan = planSave(robot);
    } catch (const Error&) {
        return true;
    }
    const EditableStage& stage = robot.stage;
    if (!isWhole(stage.model->mesh) || !std::ranges::all_of(stage.column(&MaterialState::original), isLegalMaterial) ||
        !std::ranges::all_of(stage.scene.lights, isLegal<Light>)) {
        return false;
    }

    // Nothing but the description is ever written, whatever other files it names.
    if (stage.model->visuals.empty() || plan.writes.paths() != QStringList{path}) {
        return true;
    }
    if (!file.open(QIODevice::WriteOnly) || !plan.writes.files().front().write(file, {})) {
        return false;
    }
    file.close();
    const EditableStage reopened = openFile(path, {}).stage;
    const Mesh& mesh = reopened.model->mesh;
    return mesh.triangleCount() == stage.model->mesh.triangleCount() &&
           std::ranges::all_of(mesh.materials,
                               [&](std::uint32_t index) { return reopened.materials[index].diffuse == wanted; });
}

} // namespace

bool fuzzUrdf(const QByteArray& content)
{
    return readsAndSavesSoundly(content, pathInEmptyFolder("robot.urdf"));
}

bool fuzzMjcf(const QByteArray& content)
{
    return readsAndSavesSoundly(content, pathInEmptyFolder("robot.xml"));
}

} // namespace burnish::test
