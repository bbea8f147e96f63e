#include "core/library/light_rigs.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/formats/json/json.h"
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

LightRig parseRig(const QByteArray& content, const QString& path, Report& report)
{
    const QString name = QFileInfo(path).completeBaseName();
    return {name, name, parseScene(content, path, report).scene,
            parseJson(content, path).find("environment") == nullptr, true};
}

/// Each but the first is a file of resources/rigs.
std::vector<std::pair<QString, QString>> builtInRigNames()
{
    return {{"studio", tr("Studio")}, {"white", tr("White Table")},   {"overcast", tr("Overcast")}, {"sun", tr("Sun")},
            {"sunset", tr("Sunset")}, {"night", tr("Night")},         {"spot", tr("Spot")},         {"rim", tr("Rim")},
            {"lamp", tr("Lamp")},     {"headlight", tr("Headlight")}, {"plain", tr("Plain")}};
}

} // namespace

QString rigFolder()
{
    return dataFolder("rigs");
}

QStringList builtInRigKeys()
{
    QStringList keys;
    for (const auto& [key, name] : builtInRigNames()) {
        keys << key;
    }
    return keys;
}

std::vector<LightRig> allRigs(Report& report)
{
    std::vector<LightRig> rigs;
    for (const auto& [key, name] : builtInRigNames()) {
        rigs.push_back(
            {key, name,
             rigs.empty() ? editorStudio() : parseScene(readResource("rigs/" + key + ".bscene"), key, report).scene});
    }
    for (const QFileInfo& file : QDir(rigFolder()).entryInfoList({"*.bscene"}, QDir::Files)) {
        try {
            rigs.push_back(parseRig(readFile(file.filePath(), limits::textBytes), file.filePath(), report));
        } catch (const Error& error) {
            report.push_back({.kind = ReportLine::LeftOut, .place = {file.filePath()}, .text = error.cause()});
        }
    }
    return rigs;
}

LightRig rigNamed(const QString& keyOrFile, Report& report)
{
    Report ofOthers;
    std::optional<LightRig> found;
    QStringList keys;
    for (const LightRig& rig : allRigs(ofOthers)) {
        keys << rig.key;
        found = rig.key.compare(keyOrFile, Qt::CaseInsensitive) == 0 || rig.name == keyOrFile ? rig : found;
    }
    const QString path = QFileInfo::exists(rigPath(keyOrFile)) ? rigPath(keyOrFile) : keyOrFile;
    if (!found && !QFileInfo(path).isFile()) {
        throw Error(keyOrFile, tr("There is no such rig or file. The rigs are %1.").arg(keys.join(", ")));
    }
    return found ? *found : parseRig(readFile(path, limits::textBytes), absolutePath(path), report);
}

Scene withRig(const Scene& scene, const LightRig& rig, const Bounds& subject)
{
    Scene rigged = rig.isOnlyLights ? scene : withSettingOf(scene, rig.setting);
    rigged.lights = scene.fit ? rig.setting.lights : rescaled(rig.setting.lights, subject.radius(), subject.centre());
    rigged.ambient = rig.setting.ambient;
    return rigged;
}

QString rigPath(const QString& name)
{
    return rigFolder() + '/' + safeFileName(name) + ".bscene";
}

void saveRig(const QString& name, const Scene& scene, const Bounds& subject)
{
    const double scale = 1 / subject.radius();
    Scene rig = withSettingOf({}, scene);
    rig.lights = scene.fit ? scene.lights : rescaled(scene.lights, scale, -subject.centre() * scale);
    QDir().mkpath(rigFolder());
    WritePlan plan;
    if (QString& file = rig.environment.file; file.isEmpty()) {
        rig.unknown = {{"environment", "null"}};
    } else if (!isBuiltIn(file)) {
        file = plan.addUnderFreeName(absolutePath(rigFolder()) + '/' + fileNameOf(file),
                                     readFile(file, limits::imageBytes));
    }
    plan.replace(rigPath(name), formatScene({rig}, absolutePath(rigPath(name))));
    commit(plan);
}

} // namespace burnish
