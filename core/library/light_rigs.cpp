#include "core/library/light_rigs.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/formats/native/scene_file.h"

#include <QDir>

namespace burnish {
namespace {

/// As they must be to light the same way once each point p of the model has gone to `shift` + `scale`·p.
std::vector<Light> rescaled(std::vector<Light> lights, double scale, const glm::dvec3& shift)
{
    for (Light& light : lights) {
        light.position = light.position * scale + (light.space == LightSpace::World ? shift : glm::dvec3(0));
        light.attenuation /= glm::dvec3(1, scale, scale * scale);
        light.range = light.range ? std::optional(*light.range * scale) : std::nullopt;
    }
    return lights;
}

LightRig rigOf(const QString& name, const SceneFile& file, bool isOwn)
{
    return {name, file.scene.lights, file.scene.ambient, isOwn};
}

} // namespace

QString rigFolder()
{
    return dataFolder("rigs");
}

std::vector<LightRig> allRigs(Report& report)
{
    std::vector<LightRig> rigs{rigOf(tr("Studio"), {}, false),
                               rigOf(tr("Studio, Point Key"), {{.lights = editorRig()}}, false)};
    for (const auto& [name, file] : {std::pair(tr("Headlight"), "headlight"), std::pair(tr("Sun"), "sun"),
                                     std::pair(tr("Low Sunset"), "low-sunset"), std::pair(tr("Spot"), "spot"),
                                     std::pair(tr("Rim"), "rim"), std::pair(tr("Lamp"), "lamp")}) {
        rigs.push_back(rigOf(name, parseScene(readResource(QString("rigs/%1.bscene").arg(file)), file, report), false));
    }
    for (const QFileInfo& file : QDir(rigFolder()).entryInfoList({"*.bscene"}, QDir::Files)) {
        try {
            rigs.push_back(rigOf(file.completeBaseName(), readScene(file.filePath(), report), true));
        } catch (const Error& error) {
            report.push_back({.kind = ReportLine::LeftOut, .place = {file.filePath()}, .text = error.cause()});
        }
    }
    return rigs;
}

Scene withRig(Scene scene, const LightRig& rig, const Bounds& subject)
{
    scene.lights = scene.fit ? rig.lights : rescaled(rig.lights, subject.radius(), subject.centre());
    scene.ambient = rig.ambient;
    return scene;
}

QString rigPath(const QString& name)
{
    return rigFolder() + '/' + safeFileName(name) + ".bscene";
}

void saveRig(const QString& name, const Scene& scene, const Bounds& subject)
{
    const double scale = 1 / subject.radius();
    const Scene rig{.ambient = scene.ambient,
                    .lights = scene.fit ? scene.lights : rescaled(scene.lights, scale, -subject.centre() * scale)};
    QDir().mkpath(rigFolder());
    writeAtomically(rigPath(name), formatScene({rig}, rigPath(name)));
}

} // namespace burnish
