#pragma once

#include "core/formats/native/scene_file.h"

// The files in which unsaved work waits out a crash. docs/files.md describes them.
namespace burnish {

struct UnsavedWork {
    QString path;                  ///< Of the file that was open, or "builtin:NAME".
    SceneFile edits;               ///< All that was on screen.
    bool sceneChanged = false;     ///< Whether more than the materials was unsaved.
    MaterialOverrides startedFrom; ///< What the edited fields were before, so that a change by others still shows.

    bool operator==(const UnsavedWork&) const = default;
};

UnsavedWork readRecoveryFile(const QString& path);
QByteArray formatRecoveryFile(const UnsavedWork& work, const QString& path);

} // namespace burnish
