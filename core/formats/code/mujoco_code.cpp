#include "core/base/text.h"
#include "core/formats/code/code.h"
#include "core/formats/code/code_text.h"

#include <QTextStream>

namespace burnish {
namespace {

constexpr double mostMujocoExponent = 128;

QString attribute(const char* name, const QString& text)
{
    QString escaped;
    for (const char32_t character : printable(text).toHtmlEscaped().toUcs4()) {
        // An asterisk could end a comment of the C code that the model is pasted into.
        escaped +=
            character < 0x7F && character != '*' ? QString(QChar(character)) : "&#" + QString::number(character) + ';';
    }
    return ' ' + QString(name) + "=\"" + escaped + '"';
}

QString numbersAttribute(const char* name, const Value& value, const QString& more = {})
{
    return attribute(name, floatsText(value).remove(',') + more);
}

void writeMujocoMaterial(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane)
{
    const TextureMap map = shownMaps(stage, material)[MapSlot::Diffuse];
    const Color specular = highlightColorOf(material);
    out << "  <asset>\n";
    if (map.isSet()) {
        out << "    <texture" << attribute("name", material.name) << " type=\"2d\""
            << attribute("file", imageNameOf(map)) << "/>\n";
    }
    out << "    <material" << attribute("name", material.name)
        << numbersAttribute("rgba", material.diffuse, ' ' + floatText(material.opacity))
        << numbersAttribute("specular", (specular.r + specular.g + specular.b) / 3)
        << numbersAttribute("shininess",
                            std::clamp(material.shininess * pane.shininessScale / mostMujocoExponent, 0.0, 1.0))
        << numbersAttribute("emission", glm::dot(material.emissive, material.diffuse) /
                                            std::max(glm::dot(material.diffuse, material.diffuse), 1e-9))
        << (map.isSet() ? attribute("texture", material.name) + numbersAttribute("texrepeat", map.scale) : QString())
        << "/>\n  </asset>\n";
}

/// MuJoCo's classic renderer drops a light of the type "point", so that is a spot which shines all around.
void writeMujocoLight(QTextStream& out, const Light& light)
{
    const QString nextLine = "\n          ";
    out << "    <light castshadow=\"false\"" << numbersAttribute("dir", light.direction);
    if (light.type == LightType::Directional) {
        out << " directional=\"true\"";
    } else {
        out << numbersAttribute("pos", light.position) << nextLine << numbersAttribute("attenuation", light.attenuation)
            << numbersAttribute("cutoff", light.type == LightType::Spot ? light.outerAngle : 180)
            << numbersAttribute(
                   "exponent", light.type == LightType::Spot ? std::clamp(light.exponent, 0.0, mostMujocoExponent) : 0);
    }
    out << nextLine << numbersAttribute("diffuse", light.color * light.intensity)
        << numbersAttribute("specular", light.specular.value_or(light.color) * light.intensity)
        << numbersAttribute("ambient", light.ambient * light.intensity) << "/>\n";
}

Code asMjcf(const QStringList& about, const QStringList& leftOut, const QString& body)
{
    Code code = withOpeningComment(about, leftOut, {}, {});
    code.text = "<!--\n" + code.text.replace("--", "-\\u002d") + "-->\n<mujoco>\n" + body.toLatin1() + "</mujoco>\n";
    return code;
}

QString adviceOnIncluding()
{
    return tr("Include this file in a model, and give a geom the material by its name.");
}

} // namespace

Code mujocoCodeWithoutLights(const Stage& stage, const Material& material, const Pane& pane)
{
    Stage unlit = stage;
    unlit.scene.lights.clear();
    unlit.soloLight.reset();
    QString body;
    QTextStream out(&body);
    writeMujocoMaterial(out, stage, material, pane);
    return asMjcf(
        {tr("The material %1, for MuJoCo's classic renderer.").arg(quotedText(material.name)), adviceOnIncluding()},
        notesForRenderer("mujoco", unlit, material, pane), body);
}

Code mujocoCode(const Stage& stage, const Material& material, const Pane& pane)
{
    constexpr std::size_t mostLights = 7;
    QStringList leftOut = notesForRenderer("mujoco", stage, material, pane);
    const std::vector<Light> lights = lightsInWorld(stage, leftOut);
    if (lights.size() > mostLights) {
        leftOut << tr("MuJoCo draws only the first seven lights.");
    }
    if (material.maps[MapSlot::Diffuse].isSet() &&
        !material.maps[MapSlot::Diffuse].file.endsWith(".png", Qt::CaseInsensitive)) {
        leftOut << tr("MuJoCo reads PNG images, so the diffuse map has to be converted.");
    }

    QString body;
    QTextStream out(&body);

    writeMujocoMaterial(out, stage, material, pane);
    out << "  <visual>\n    <headlight" << numbersAttribute("ambient", stage.scene.ambient)
        << " diffuse=\"0 0 0\" specular=\"0 0 0\"/>\n  </visual>\n  <worldbody>\n";
    const glm::dmat3 toModel = glm::transpose(glm::dmat3(modelToWorld({.fit = false, .up = stage.scene.up}, {})));
    for (Light light : lights) {
        light.position = toModel * light.position;
        light.direction = toModel * light.direction;
        writeMujocoLight(out, light);
    }
    out << "  </worldbody>\n";
    const QString up = std::get<QString>(findField<Scene>("up")->get(stage.scene)).toUpper();
    return asMjcf({tr("The material %1 and its lights, for MuJoCo's classic renderer.").arg(quotedText(material.name)),
                   adviceOnIncluding(),
                   (stage.scene.fit
                        ? tr("The lights expect a model with %1 up, whose box is centred and has a half diagonal of 1.")
                        : tr("The lights expect the model in its own coordinates, with %1 up."))
                       .arg(up)},
                  leftOut, body);
}

} // namespace burnish
