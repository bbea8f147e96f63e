#pragma once

#include "core/base/report.h"
#include "core/scene/scene.h"

// Sets of lights to reuse. Each is a scene's file, of which only `lights` and `ambient` count.
namespace burnish {

/// A set of lights that suits a model of radius 1 at the origin.
struct LightRig {
    QString name;
    std::vector<Light> lights;
    Color ambient{0};
    bool isOwn = false;
};

QString rigFolder();

/// The built-in ones, and then the user's. A file that cannot be read is reported.
std::vector<LightRig> allRigs(Report& report);

/// `scene` with the rig's lights, moved and scaled to suit `subject`, the model's box in the world.
Scene withRig(Scene scene, const LightRig& rig, const Bounds& subject);

/// Where a rig of the user's with that name is kept.
QString rigPath(const QString& name);

/// Replaces the file at `rigPath`.
void saveRig(const QString& name, const Scene& scene, const Bounds& subject);

} // namespace burnish
