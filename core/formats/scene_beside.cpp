#include "core/formats/scene_beside.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/native/packed_scene.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/registry.h"
#include "core/scene/merge.h"

#include <QDir>

namespace burnish {
namespace {

/// Throws an Error if the scene cannot be read, or is for another model.
SceneFile parseSceneFor(const QString& model, const QByteArray& content, const QString& path, Report& report)
{
    SceneFile file = parseScene(content, path, report);
    if (!isSameFile(file.scene.model, model)) {
        throw Error(path, tr("The scene is for another model, %1.").arg(fileNameOf(file.scene.model)));
    }
    return file;
}

} // namespace

bool takesSceneBeside(const OpenedFile& file)
{
    return formatOf(file.path).isModel() && !isBuiltIn(file.path) && !isFromPackedScene(file.path);
}

QString pathOfSceneBeside(const QString& model)
{
    QString plain = QFileInfo(model).dir().filePath(QFileInfo(model).completeBaseName() + ".bscene");
    QString longer = model + ".bscene";
    try {
        if (Report unwanted; QFileInfo::exists(plain)) {
            parseSceneFor(model, readFile(plain, limits::textBytes), plain, unwanted);
        }
    } catch (const Error&) {
        return longer;
    }
    return QFileInfo::exists(longer) ? longer : plain;
}

void takeSceneBeside(OpenedFile& file)
{
    const QString path = takesSceneBeside(file) ? pathOfSceneBeside(file.path) : QString();
    if (!QFileInfo::exists(path)) {
        return;
    }
    try {
        Report unwanted;
        SceneFile beside = parseSceneFor(file.path, readFile(path, limits::textBytes), path, unwanted);
        beside.scene.takeModelOf(file.stage.scene);
        file.stage.scene = beside.scene;
        file.stage.followCoarseness();
        file.sceneBeside = path;
        file.report.push_back(
            {.place = {path}, .text = tr("The lights, the surroundings and the view are this scene's.")});
        if (beside.materials != StoredEdits() && !formatOf(file.path).isRobot) {
            file.report.push_back(
                {.kind = ReportLine::LeftOut,
                 .place = {path},
                 .text = tr("This scene also has edits of the materials, which show once you open the scene itself.")});
        }
    } catch (const Error& error) {
        file.report.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = error.cause()});
    }
}

WritePlan planSceneBeside(const OpenedFile& file, const Scene& base)
{
    const QString path = pathOfSceneBeside(file.path);
    const Scene& ours = file.stage.scene;
    WritePlan plan;
    if (QFileInfo::exists(path)) {
        const QByteArray content = readFile(path, limits::textBytes);
        Report unwanted;
        SceneFile beside = parseSceneFor(file.path, content, path, unwanted);
        const Scene theirs = beside.scene;
        beside.scene = Merge(Merge::Outcome::OursWins)(withViewOf(base, ours), ours, withViewOf(theirs, ours));
        beside.scene.takeModelOf(theirs);
        plan = planScene(path, beside, content);
    } else {
        plan = planScene(path, {ours});
    }
    plan.protect(file.sourceFiles());
    return plan;
}

} // namespace burnish
