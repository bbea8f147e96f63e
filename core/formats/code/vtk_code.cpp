#include "core/base/text.h"
#include "core/formats/code/code.h"
#include "core/formats/code/code_text.h"

#include <QTextStream>

namespace burnish {
namespace {

void writeVtkMaterial(QTextStream& out, const Stage& stage, const Material& material, const Pane& pane)
{
    const auto set = [&](const char* property, const Value& value) {
        out << "    surface.Set" << property << '(' << floatsText(value) << ")\n";
    };
    out << "\n\ndef apply_material(actor):\n    surface = actor.GetProperty()\n    surface.SetInterpolationToPhong()\n";
    set("AmbientColor", material.ambient + material.emissive);
    set("DiffuseColor", material.diffuse);
    set("SpecularColor", highlightColorOf(material));
    for (const char* weight : {"Ambient", "Diffuse", "Specular"}) {
        set(weight, 1.0);
    }
    set("SpecularPower", material.shininess * pane.shininessScale);
    set("Opacity", material.opacity);
    if (const TextureMap map = shownMaps(stage, material)[MapSlot::Diffuse]; map.isSet()) {
        out << "\n    name = " << quotedText(imageNameOf(map))
            << "\n    reader = vtk.vtkImageReader2Factory.CreateImageReader2(name)\n    reader.SetFileName(name)\n"
            << "    placement = vtk.vtkTransform()\n    placement.Translate(" << floatsText(glm::dvec3(map.offset, 0))
            << ")\n    placement.RotateZ(" << floatText(map.rotation) << ")\n    placement.Scale("
            << floatsText(glm::dvec3(map.scale, 1))
            << ")\n    texture = vtk.vtkTexture()\n    texture.SetInputConnection(reader.GetOutputPort())\n    "
               "texture.SetInterpolate("
            << (map.nearest ? "False" : "True")
            << ")\n    texture.SetTransform(placement)\n    actor.SetTexture(texture)\n";
    }
}

void writeVtkLight(QTextStream& out, const Light& light)
{
    const auto set = [&](const char* property, const Value& value) {
        out << "    light.Set" << property << '(' << floatsText(value) << ")\n";
    };
    const glm::dvec3 position = light.type == LightType::Directional ? -light.direction : light.position;
    out << "\n    # " << quotedText(light.name) << "\n    light = vtk.vtkLight()\n";
    set("Position", position);
    set("FocalPoint", position + light.direction);
    set("DiffuseColor", light.color);
    set("Intensity", light.intensity);
    if (light.type != LightType::Directional) {
        out << "    light.PositionalOn()\n";
        set("AttenuationValues", light.attenuation);
        set("ConeAngle", light.type == LightType::Spot ? light.outerAngle : 180);
        set("Exponent", light.exponent);
    }
    out << "    renderer.AddLight(light)\n";
}

} // namespace

Code vtkCode(const Stage& stage, const Material& material, const Pane& pane)
{
    QStringList leftOut = notesForRenderer("vtk", stage, material, pane);
    QString body;
    QTextStream out(&body);
    out << "\nimport vtk\n";
    writeVtkMaterial(out, stage, material, pane);
    out << "\n\ndef add_lights(renderer):\n    renderer.RemoveAllLights()\n    renderer.AutomaticLightCreationOff()\n";
    for (const Light& light : lightsInWorld(stage, leftOut)) {
        writeVtkLight(out, light);
    }
    return withOpeningComment({tr("The material %1 and its lights, for VTK.").arg(quotedText(material.name)),
                               tr("With PyVista, call apply_material(plotter.add_mesh(mesh, smooth_shading=True)) and "
                                  "add_lights(plotter.renderer)."),
                               placementNote(stage)},
                              leftOut, body, "#");
}

} // namespace burnish
