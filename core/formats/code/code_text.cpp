#include "core/formats/code/code_text.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/formats/json/json.h"
#include "core/lighting/inputs.h"
#include "core/stage/light_placement.h"
#include "core/stage/renderer_limits.h"

#include <QFileInfo>

namespace burnish {

QString quotedText(const QString& text)
{
    return QString::fromLatin1(formatJsonForEmbedding(Json::string(text)));
}

QString floatText(double number, const char* suffix)
{
    const float nearest = equation::bounded(number);
    const QString text = formatNumber(std::isnormal(nearest) ? widen(nearest) : 0);
    return text + (text.contains('.') || text.contains('e') ? "" : ".0") + suffix;
}

QString floatsText(const Value& value, const char* suffix)
{
    QStringList texts;
    for (const double component : componentsOf(value)) {
        texts << floatText(component, suffix);
    }
    return texts.join(", ");
}

Code withOpeningComment(const QStringList& about, const QStringList& leftOut, const QString& body,
                        const QString& commentMark)
{
    QStringList lines = about;
    if (!leftOut.isEmpty()) {
        lines << QString() << tr("Not as in Burnish:");
    }
    for (const QString& line : leftOut) {
        lines << "- " + line;
    }
    QString text;
    for (const QString& line : lines) {
        text += (commentMark + ' ' + line).trimmed() + '\n';
    }
    return {(text + body).toLatin1(), leftOut};
}

void noteOtherSwitches(const Pane& pane, const Pane& nearest, QStringList& leftOut)
{
    if (pane.shader.isSet()) {
        leftOut << tr("The pane's own shader is no part of this code.");
    }
    QStringList keys;
    for (const Field<Pane>& field : fieldsOf<Pane>()) {
        if (field.key != "convention" && field.get(pane) != field.get(nearest)) {
            keys << field.key;
        }
    }
    if (!keys.isEmpty()) {
        leftOut << tr("It draws as the \"%1\" convention does, from which the pane differs in: %2.")
                       .arg(nearest.convention, keys.join(", "));
    }
}

QStringList notesOnLacks(const Stage& stage, const Material& material, const Pane& pane)
{
    QStringList notes;
    for (const QString& lack : lackedByRenderer(stage, pane, material)) {
        notes << tr("The code does without %1.").arg(lack).replace(QChar(0xB0), tr(" degrees"));
    }
    return notes;
}

QStringList notesForRenderer(const QString& convention, const Stage& stage, const Material& material, const Pane& pane)
{
    Pane nearest = paneFor(convention);
    nearest.shininessScale = pane.shininessScale;
    QStringList notes;
    nearest.reflection = stage.showsReflectionOf(material) ? nearest.reflection : pane.reflection;
    noteOtherSwitches(pane, nearest, notes);
    return notes + notesOnLacks(stage, material, nearest);
}

Color highlightColorOf(const Material& material)
{
    return material.specular * (material.specularEnabled ? material.specularIntensity : 0);
}

double divisorAtOrigin(const Light& light)
{
    const double distance = glm::length(light.position);
    return std::max(glm::dot(light.attenuation, glm::dvec3(1, distance, distance * distance)), 1e-6);
}

std::vector<Light> lightsInWorld(const Stage& stage, QStringList& leftOut)
{
    std::vector<Light> lights;
    for (const Light* light : stage.shiningLights()) {
        lights.push_back(inWorld(*light, stage.view(1)));
        if (light->space == LightSpace::Camera) {
            leftOut << tr("The light %1 does not move with the camera.").arg(quotedText(light->name));
        }
    }
    return lights;
}

QString subjectOf(std::span<const Material> materials)
{
    return materials.size() == 1 ? tr("The material %1 and its lights").arg(quotedText(materials.front().name))
                                 : tr("%1 materials and their lights").arg(materials.size());
}

QString placementNote(const Stage& stage)
{
    return stage.scene.fit
               ? tr("The lights expect a model with +Y up, whose box is centred and has a half diagonal of 1.")
               : tr("The lights expect the model in its own coordinates, turned so that +Y is up.");
}

PerSlot<TextureMap> shownMaps(const Stage& stage, const Material& material)
{
    PerSlot<TextureMap> maps = material.maps;
    for (TextureMap& map : maps.items) {
        map = stage.images.value(map.file).isNull() ? TextureMap() : map;
        map.uvSet = stage.fieldContext().hasSecondUvs ? map.uvSet : UvSet::First;
    }
    return maps;
}

QString environmentNameOf(const Stage& stage, QStringList& leftOut)
{
    const QString& file = stage.scene.environment.file;
    if (!isBuiltIn(file) && extensionOf(file) != "hdr") {
        return fileNameOf(file);
    }
    QString name = (isBuiltIn(file) ? file.mid(builtinPrefix.size()) : QFileInfo(file).completeBaseName()) + ".png";
    leftOut << tr("The environment is %1, which an export to a .js file writes. It holds nothing brighter than white.")
                   .arg(quotedText(name));
    return name;
}

QString imageNameOf(const TextureMap& map)
{
    return map.file.startsWith(embeddedPrefix) ? map.file.mid(embeddedPrefix.size()) : fileNameOf(map.file);
}

} // namespace burnish
