#pragma once

#include "core/assets/write_plan.h"
#include "core/base/report.h"
#include "core/edit/editable_stage.h"
#include "core/formats/json/json_material.h"

// Scenes (.bscene). docs/files.md describes them.
namespace burnish {

/// A scene's file, before its model is loaded.
struct SceneFile {
    Scene scene;
    StoredEdits materials;

    bool operator==(const SceneFile&) const = default;
};

SceneFile readScene(const QString& path, Report& report);
SceneFile parseScene(const QByteArray& content, const QString& path, Report& report);

/// The stage's scene, and how its materials differ from the model's own.
SceneFile sceneFileOf(const EditableStage& stage);

/// The text of a scene that is to be stored at `path`.
QByteArray formatScene(const SceneFile& file, const QString& path);
QByteArray formatScene(const SceneFile& file, const PathSpelling& spell);

/// The images that are in the data folder and not built in go beside the scene. With `stored`, which is what the file
/// holds now, only the values that have changed are rewritten.
WritePlan planScene(const QString& path, const SceneFile& file, const std::optional<QByteArray>& stored = {});

} // namespace burnish
