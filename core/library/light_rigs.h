#pragma once

#include "core/base/bounds.h"
#include "core/base/report.h"
#include "core/scene/scene.h"

// Rigs to reuse. Each is a scene's file, of which only the lights, the environment, the background and the ground
// count.

namespace burnish {

/// A setting that suits a model of radius 1 at the origin.
struct LightRig {
    QString key; ///< What --rig takes.
    QString name;
    Scene setting;

    /// A file without the key "environment", as version 0.2 wrote it, gives only its lights and its ambient.
    bool isOnlyLights = false;
    bool isOwn = false;
};

QString rigFolder();

QStringList builtInRigKeys();

/// The built-in ones, and then the user's. A file that cannot be read is reported.
std::vector<LightRig> allRigs(Report& report);

/// The one with that key in any letter case, the user's own first, or else the file of that name. Throws an Error.
LightRig rigNamed(const QString& keyOrFile, Report& report);

/// `scene` in the rig, whose lights are moved and scaled to suit `subject`, the model's box in the world.
Scene withRig(const Scene& scene, const LightRig& rig, const Bounds& subject);

/// Where a rig of the user's with that name is kept.
QString rigPath(const QString& name);

/// Replaces the file at `rigPath`. The environment's picture is copied into the rigs' folder.
void saveRig(const QString& name, const Scene& scene, const Bounds& subject);

} // namespace burnish
