#include "core/formats/native/recovery_file.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"

#include <QDir>

namespace burnish {
namespace {

const FileFormat recoveryFormat{"burnish-recovery", 1};

} // namespace

UnsavedWork readRecoveryFile(const QString& path)
{
    Report unwanted;
    const Json json = parseJson(readFile(path, limits::textBytes), path);
    const JsonCursor root(json, path, unwanted);
    checkHeader(root, recoveryFormat);
    const Json* file = json.find("file");
    const Json* scene = json.find("scene");
    const Json* sceneChanged = json.find("scene_changed");
    if (file == nullptr || scene == nullptr || sceneChanged == nullptr) {
        throw Error(path, tr("A recovery file needs file, scene_changed and scene."));
    }
    const bool isShape = isBuiltIn(file->text);
    return {isShape ? file->text : QDir::cleanPath(QDir(folderOf(path)).filePath(file->text)),
            parseScene(formatJson(*scene), path, unwanted), sceneChanged->text == "true",
            readOverrides(root, "started_from")};
}

QByteArray formatRecoveryFile(const UnsavedWork& work, const QString& path)
{
    Json body = Json::object();
    body.add("file", Json::string(relativeTo(path)(work.path))).add("scene_changed", Json::boolean(work.sceneChanged));
    body.add("scene", parseJson(formatScene(work.edits, path), path));
    body.add("started_from", overridesToJson(work.startedFrom, spellingInOwnFile(path)));
    return withHeader(recoveryFormat, std::move(body));
}

} // namespace burnish
