#include "core/scene/pane.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace burnish {

double Shading::exponentOf(double shininess) const
{
    const double exponent = shininess * shininessScale;
    return std::min(std::max(exponent, shininessMin.value_or(exponent)),
                    shininessMax.value_or(std::numeric_limits<double>::infinity()));
}

Shading Shading::inEffect() const
{
    if (!shader.isSet()) {
        return *this;
    }
    return {.viewer = viewer,
            .linear = linear,
            .ambientUsesDiffuse = ambientUsesDiffuse,
            .cull = cull,
            .shininessScale = shininessScale,
            .ambientLight = ambientLight,
            .rangeFade = rangeFade,
            .otherMaps = otherMaps,
            .reflection = reflection,
            .headlight = headlight,
            .shader = shader};
}

Shading Shading::withoutHighlightSwitches() const
{
    return {.rate = rate,
            .clamp = clamp,
            .fresnel = fresnel,
            .linear = linear,
            .ambientUsesDiffuse = ambientUsesDiffuse,
            .cull = cull,
            .ambientLight = ambientLight,
            .diffuseMap = diffuseMap,
            .rangeFade = rangeFade,
            .otherMaps = otherMaps,
            .reflection = reflection,
            .headlight = headlight,
            .shader = shader};
}

bool Shading::readsMap(MapSlot slot) const
{
    return otherMaps == OtherMaps::All || (slot != MapSlot::Ambient && slot != MapSlot::Shininess);
}

const std::vector<Convention>& conventions()
{
    constexpr auto blinn = SpecularModel::BlinnPhong;
    static const std::vector<Convention> all{
        {"phong", tr("Phong"), tr("Per-pixel Phong."), {}},
        {"blinn-phong",
         tr("Blinn-Phong"),
         tr("Per-pixel Blinn-Phong, which is what an MTL's illum 2 means."),
         {.model = blinn}},
        {"phong-ungated",
         tr("Phong, ungated"),
         tr("Shaders that let the highlight wrap onto the dark side."),
         {.gate = false}},
        {"phong-tinted",
         tr("Phong, tinted"),
         tr("Shaders that multiply the highlight by the surface's colour."),
         {.tint = true}},
        {"gouraud", tr("Gouraud"), tr("Phong worked out in a vertex shader."), {.rate = Rate::Vertex}},
        {"opengl",
         tr("OpenGL"),
         tr("Fixed-function OpenGL with its default light model and two-sided lighting."),
         {.model = blinn, .rate = Rate::Vertex, .viewer = Viewer::Infinite, .clamp = Clamp::Sum},
         true},
        {"direct3d",
         tr("Direct3D"),
         tr("The front faces in Direct3D 8 and 9 with specular enabled."),
         {.model = blinn, .rate = Rate::Vertex, .clamp = Clamp::Separate},
         true},
        {"threejs",
         tr("three.js"),
         tr("A double-sided MeshPhongMaterial in three.js r187."),
         {.model = blinn,
          .normalized = true,
          .fresnel = true,
          .linear = true,
          .ambientUsesDiffuse = true,
          .otherMaps = OtherMaps::ThreeJs,
          .reflection = Reflection::Multiply},
         true},
        {"vtk",
         tr("VTK"),
         tr("A vtkProperty with Phong interpolation, in VTK 9.3 and later."),
         {.shininessMin = 0,
          .shininessMax = 128,
          .ambientLight = AmbientLight::White,
          .diffuseMap = DiffuseMapUse::All,
          .lobeFloor = 1e-5},
         true},
        {"babylon",
         tr("Babylon.js"),
         tr("A StandardMaterial in Babylon.js 9.28."),
         {.model = blinn,
          .gate = false,
          .clamp = Clamp::Separate,
          .cull = true,
          .shininessMin = 1,
          .rangeFade = true,
          .reflection = Reflection::Add},
         true},
        {"mujoco",
         tr("MuJoCo"),
         tr("The classic renderer of MuJoCo 3.12, without shadows."),
         {.model = blinn,
          .rate = Rate::Vertex,
          .clamp = Clamp::Sum,
          .ambientUsesDiffuse = true,
          .cull = true,
          .shininessMax = 128},
         true},
        {"qt3d",
         tr("Qt 3D"),
         tr("QPhongMaterial and QDiffuseMapMaterial in Qt 6.7."),
         {.cull = true, .ambientLight = AmbientLight::Lights, .diffuseMap = DiffuseMapUse::Replace, .peakGain = true},
         true},
        {"rviz",
         tr("RViz"),
         tr("A robot model in RViz 1.14. Ambient, Specular and Shininess do nothing there."),
         {.model = blinn,
          .rate = Rate::Vertex,
          .viewer = Viewer::Infinite,
          .clamp = Clamp::Sum,
          .cull = true,
          .headlight = true},
         true},
    };
    return all;
}

Pane paneFor(const QString& conventionKey)
{
    Pane pane;
    fieldsOf<Pane>().front().set(pane, conventionKey);
    return pane;
}

const Convention& conventionOf(const Pane& pane)
{
    return conventions().at(fieldsOf<Pane>().front().choiceIndex(pane.convention));
}

Pane paneForShader(const QString& file)
{
    Pane pane = paneFor("blinn-phong");
    pane.shader.file = file;
    return pane;
}

QString paneName(const Pane& pane)
{
    static const QRegularExpression folder("^.*[/:]");
    return pane.shader.isSet() ? printable(pane.shader.file).remove(folder) : conventionOf(pane).label;
}

std::vector<const Field<Pane>*> changedSwitches(const Pane& pane)
{
    const Pane plain = paneFor(pane.convention);
    std::vector<const Field<Pane>*> changed;
    for (const Field<Pane>& field : fieldsOf<Pane>()) {
        if (field.get(pane) != field.get(plain)) {
            changed.push_back(&field);
        }
    }
    return changed;
}

QString describeChanges(const Pane& pane)
{
    QStringList changes;
    for (const Field<Pane>* field : changedSwitches(pane)) {
        const Value value = field->get(pane);
        if (const bool* isOn = std::get_if<bool>(&value)) {
            changes << (*isOn ? tr("%1 on") : tr("%1 off")).arg(field->label);
        } else {
            const QString* key = std::get_if<QString>(&value);
            const auto* number = std::get_if<double>(&value);
            const QString otherwise = number != nullptr ? formatNumber(*number) : field->nullLabel;
            changes << field->label + ' ' +
                           (key != nullptr ? field->choices.at(field->choiceIndex(*key)).label : otherwise);
        }
    }
    if (changes.isEmpty()) {
        return {};
    }
    return changes.size() > 2 ? tr("modified") : tr("modified: %1").arg(changes.join(", "));
}

QString paneLabel(const Pane& pane)
{
    return paneLabel({&pane, 1}, 0);
}

QString paneRole(std::span<const Pane> panes, std::size_t index)
{
    const Pane& pane = panes[index];
    const bool hasTwin = std::ranges::any_of(panes, [&](const Pane& other) {
        return other.pinned.empty() != pane.pinned.empty() && static_cast<const Shading&>(other) == pane;
    });
    if (pane.pinned.empty()) {
        return hasTwin ? tr("after") : QString();
    }
    return hasTwin ? tr("before") : tr("pinned");
}

QString paneLabel(std::span<const Pane> panes, std::size_t index)
{
    QStringList remarks{describeChanges(panes[index]), paneRole(panes, index)};
    remarks.removeAll(QString());
    return paneName(panes[index]) + (remarks.isEmpty() ? QString() : " (" + remarks.join("; ") + ')');
}

} // namespace burnish
