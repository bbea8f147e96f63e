#include "core/base/text.h"
#include "core/formats/code/code_text.h"

namespace burnish {
namespace {

constexpr std::size_t fixedFunctionLights = 8;
constexpr Range legalExponents{0, 128};

QString fourFloats(const glm::dvec3& first, double last = 1)
{
    return "(const GLfloat[]){" + floatsText(first, "f") + ", " + floatText(last, "f") + '}';
}

double legalExponent(double exponent, const QString& what, QStringList& leftOut)
{
    const double legal = std::clamp(exponent, legalExponents.min, legalExponents.max);
    if (legal != exponent) {
        leftOut << tr("OpenGL takes exponents from 0 to 128, so %1 is %2.").arg(what, formatNumber(legal));
    }
    return legal;
}

void writeMaterialCalls(QTextStream& out, const Material& material, const Pane& pane, QStringList& leftOut)
{
    const auto set = [&](const char* name, const Color& color, double alpha = 1) {
        out << "    glMaterialfv(GL_FRONT_AND_BACK, GL_" << name << ", " << fourFloats(color, alpha) << ");\n";
    };
    out << "void apply_material(void)\n{\n";
    if (material.unlit) {
        out << "    glDisable(GL_LIGHTING);\n    glColor4fv(" << fourFloats(material.diffuse, material.opacity)
            << ");\n";
    } else {
        out << "    glEnable(GL_LIGHTING);\n    glEnable(GL_NORMALIZE);\n";
        set("AMBIENT", pane.ambientUsesDiffuse ? material.diffuse : material.ambient);
        set("DIFFUSE", material.diffuse, material.opacity);
        set("SPECULAR", highlightColorOf(material));
        set("EMISSION", material.emissive);
        out << "    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, "
            << floatText(legalExponent(material.shininess * pane.shininessScale, tr("the shininess"), leftOut), "f")
            << ");\n";
    }
    const bool diffuseVaries = material.diffuseSource != ColorSource::Material;
    const bool specularVaries = material.specularSource != ColorSource::Material;
    if (diffuseVaries || specularVaries) {
        out << "    glColorMaterial(GL_FRONT_AND_BACK, GL_" << (diffuseVaries ? "DIFFUSE" : "SPECULAR") << ");\n";
    }
    if (diffuseVaries && specularVaries) {
        leftOut << tr("OpenGL has one vertex colour, which goes to the diffuse colour.");
    }
    out << (diffuseVaries || specularVaries ? "    glEnable" : "    glDisable") << "(GL_COLOR_MATERIAL);\n"
        << (pane.cull || !material.doubleSided ? "    glEnable" : "    glDisable") << "(GL_CULL_FACE);\n";
    if (diffuseVaries && material.vertexColorMultiplies) {
        leftOut << tr("In OpenGL the vertex colour replaces the diffuse colour, and does not multiply it.");
    }
    if (material.alphaCutoff) {
        out << "    glEnable(GL_ALPHA_TEST);\n    glAlphaFunc(GL_GEQUAL, "
            << floatText(*material.alphaCutoff * material.opacity, "f") << ");\n";
    }
    if (material.opacity < 1 || (material.vertexAlpha && !material.alphaCutoff)) {
        out << "    glEnable(GL_BLEND);\n    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);\n";
    }
    out << "}\n";
    if (std::ranges::any_of(material.maps.items, &TextureMap::isSet)) {
        leftOut << tr("The maps are not bound. Fixed-function OpenGL shows only a diffuse one, with GL_MODULATE.");
    }
}

void writeLightCalls(QTextStream& out, const Light& light, std::size_t number, QStringList& leftOut)
{
    const QString name = quotedText(light.name);
    const QString id = "GL_LIGHT" + QString::number(number);
    const auto setFour = [&](const char* key, const glm::dvec3& first, double last = 1) {
        out << "    glLightfv(" << id << ", GL_" << key << ", " << fourFloats(first, last) << ");\n";
    };
    const auto setOne = [&](const char* key, double value) {
        out << "    glLightf(" << id << ", GL_" << key << ", " << floatText(value, "f") << ");\n";
    };
    const bool isDirectional = light.type == LightType::Directional;
    out << "\n    // " << name << "\n    glEnable(" << id << ");\n";
    out << (light.space == LightSpace::Camera ? "    glPushMatrix();\n    glLoadIdentity();\n" : "");
    setFour("POSITION", isDirectional ? -light.direction : light.position, isDirectional ? 0 : 1);
    if (light.type == LightType::Spot) {
        setFour("SPOT_DIRECTION", light.direction, 0);
        setOne("SPOT_EXPONENT", legalExponent(light.exponent, tr("that of %1").arg(name), leftOut));
    }
    out << (light.space == LightSpace::Camera ? "    glPopMatrix();\n" : "");
    setOne("SPOT_CUTOFF", light.type == LightType::Spot ? light.outerAngle : 180);
    setFour("AMBIENT", light.ambient * light.intensity);
    setFour("DIFFUSE", light.color * light.intensity);
    setFour("SPECULAR", light.specular.value_or(light.color) * light.intensity);
    if (!isDirectional) {
        setOne("CONSTANT_ATTENUATION", light.attenuation.x);
        setOne("LINEAR_ATTENUATION", light.attenuation.y);
        setOne("QUADRATIC_ATTENUATION", light.attenuation.z);
    }
    if (!isDirectional && light.range) {
        leftOut << tr("OpenGL has no range for the light %1.").arg(name);
    }
    if (light.type == LightType::Spot && light.innerAngle < light.outerAngle && light.falloff > 0) {
        leftOut << tr("OpenGL has no inner angle, so the edge of the light %1 is hard.").arg(name);
    }
}

} // namespace

Code openGlCode(const Stage& stage, const Material& material, const Pane& pane)
{
    Pane nearest = paneFor("opengl");
    nearest.viewer = pane.viewer;
    nearest.clamp = pane.clamp == Clamp::None ? nearest.clamp : pane.clamp;
    nearest.ambientUsesDiffuse = pane.ambientUsesDiffuse;
    nearest.cull = pane.cull;
    nearest.shininessScale = pane.shininessScale;
    QStringList leftOut;
    nearest.headlight = pane.headlight;
    nearest.reflection = pane.reflection;
    noteOtherSwitches(pane, nearest, leftOut);
    if (stage.showsReflectionOf(material) || stage.showsShadowsIn(pane) ||
        (material.specularOverAlpha && material.opacity < 1)) {
        leftOut << tr(
            "OpenGL's lighting has no reflections, no shadows, and no highlights that opacity does not fade.");
    }

    QString body;
    QTextStream out(&body);
    out << "\n#include <GL/gl.h>\n\n";
    writeMaterialCalls(out, material, pane, leftOut);
    out << "\n// Call it while the modelview matrix holds just the camera's view.\nvoid apply_lights(void)\n{\n"
        << "    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, " << fourFloats(stage.ambientLight(pane)) << ");\n"
        << "    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);\n"
        << "    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, " << (pane.viewer == Viewer::Local ? "GL_TRUE" : "GL_FALSE")
        << ");\n"
        << "    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, "
        << (pane.clamp == Clamp::Separate ? "GL_SEPARATE_SPECULAR_COLOR" : "GL_SINGLE_COLOR") << ");\n";
    const std::vector<const Light*> lights = stage.shiningLights(pane);
    for (std::size_t number = 0; number < std::min(lights.size(), fixedFunctionLights); ++number) {
        writeLightCalls(out, *lights[number], number, leftOut);
    }
    out << "}\n";
    if (lights.size() > fixedFunctionLights) {
        leftOut << tr("OpenGL has eight lights, so the later ones are left out.");
    }
    return withOpeningComment(
        {tr("The material %1 and its lights, for fixed-function OpenGL, in C99.").arg(quotedText(material.name)),
         placementNote(stage)},
        leftOut, body);
}

} // namespace burnish
