#include "core/scene/pane.h"

#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"

namespace burnish {
namespace {

Field<Pane> conventionField()
{
    FieldInfo info{.key = "convention",
                   .label = tr("Convention"),
                   .group = tr("Pane"),
                   .help = tr("Sets every switch as one renderer has it."),
                   .kind = FieldKind::Choice};
    for (const Convention& convention : conventions()) {
        info.choices.push_back({convention.key, convention.label});
    }
    Field<Pane> field = bindField<Pane>(&Pane::convention, info, [](const Pane& pane, const FieldContext& /*around*/) {
        QStringList labels;
        for (const Field<Pane>* changed : changedSwitches(pane)) {
            labels << changed->label;
        }
        return labels.isEmpty() ? FieldState{FieldState::Active, conventionOf(pane).help}
                                : FieldState{FieldState::Partly, tr("Differs from the convention in: %1. Pick it again "
                                                                    "to reset them.")
                                                                     .arg(labels.join(", "))};
    });
    field.set = [](Pane& pane, const Value& value) {
        pane.convention = std::get<QString>(value);
        static_cast<Shading&>(pane) = conventionOf(pane).shading;
    };
    return field;
}

FieldState gateRule(const Pane& pane, const FieldContext& /*around*/)
{
    return idleIf(pane.normalized, tr("A normalised highlight already ends where the light does."));
}

} // namespace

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
         {.model = blinn, .rate = Rate::Vertex, .viewer = Viewer::Infinite, .clamp = Clamp::Sum}},
        {"direct3d",
         tr("Direct3D"),
         tr("The front faces in Direct3D 8 and 9 with specular enabled."),
         {.model = blinn, .rate = Rate::Vertex, .clamp = Clamp::Separate}},
        {"threejs",
         tr("three.js"),
         tr("A double-sided MeshPhongMaterial in three.js r187."),
         {.model = blinn, .normalized = true, .fresnel = true, .linear = true, .ambientUsesDiffuse = true}},
    };
    return all;
}

template <>
const std::vector<Field<Pane>>& fieldsOf<Pane>()
{
    using P = Pane;
    static const QString switches = tr("Switches");
    static const std::vector<Field<P>> fields{
        conventionField(),
        bindField<P>(
            &P::model,
            {.key = "model",
             .label = tr("Model"),
             .group = switches,
             .help = tr("Blinn-Phong's highlight (N·H) is wider than Phong's (R·V), and stretches at low angles."),
             .choices = {{"phong", tr("Phong")}, {"blinn-phong", tr("Blinn-Phong")}}}),
        bindField<P>(
            &P::rate,
            {.key = "rate",
             .label = tr("Rate"),
             .group = switches,
             .help = tr("Lighting only the vertices makes highlights angular, and loses those that fall between them."),
             .choices = {{"pixel", tr("Per pixel")}, {"vertex", tr("Per vertex")}}}),
        bindField<P>(
            &P::viewer,
            {.key = "viewer",
             .label = tr("Viewer"),
             .group = switches,
             .help = tr("An infinite viewer sees every point from one direction, so a flat face shines evenly."),
             .choices = {{"local", tr("Local")}, {"infinite", tr("Infinite")}}}),
        bindField<P>(&P::gate,
                     {.key = "gate",
                      .label = tr("Gate"),
                      .group = switches,
                      .help = tr("Cuts the highlight off where the surface turns away from the light.")},
                     gateRule),
        bindField<P>(&P::tint, {.key = "tint",
                                .label = tr("Tint"),
                                .group = switches,
                                .help = tr("Gives the highlight the surface's own colour, like a metal's.")}),
        bindField<P>(&P::clamp,
                     {.key = "clamp",
                      .label = tr("Clamp"),
                      .group = switches,
                      .help = tr("Limits the light to 1 before the diffuse map darkens it, with the highlight in that "
                                 "sum or added separately after."),
                      .choices = {{"none", tr("None")}, {"sum", tr("Sum")}, {"separate", tr("Separate")}}}),
        bindField<P>(
            &P::normalized,
            {.key = "normalized",
             .label = tr("Normalised"),
             .group = switches,
             .help = tr("Makes a highlight brighter as it gets smaller, and fades it where the light grazes.")}),
        bindField<P>(&P::fresnel, {.key = "fresnel",
                                   .label = tr("Fresnel"),
                                   .group = switches,
                                   .help = tr("Turns the highlight toward white at grazing angles.")}),
        bindField<P>(
            &P::linear,
            {.key = "linear",
             .label = tr("Linear light"),
             .group = switches,
             .help = tr("Adds the light up in linear values and encodes it as sRGB, which lifts the dim parts.")}),
        bindField<P>(&P::ambientUsesDiffuse,
                     {.key = "ambient_uses_diffuse",
                      .label = tr("Ambient is Kd"),
                      .group = switches,
                      .help = tr("Colours the unlit side by the diffuse colour instead of the ambient one.")}),
        bindField<P>(&P::cull, {.key = "cull",
                                .label = tr("Cull back faces"),
                                .group = switches,
                                .help = tr("Leaves out the faces that are seen from behind.")}),
        bindField<P>(
            &P::shininessScale,
            {.key = "shininess_scale",
             .label = tr("Shininess scale"),
             .group = switches,
             .help = tr("Multiplies every shininess, so that about 4 shrinks Blinn-Phong's highlight to Phong's."),
             .slider = {0.125, 8},
             .logarithmic = true}),
    };
    return fields;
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
            changes << field->label + ' ' +
                           (key != nullptr ? field->choices.at(field->choiceIndex(*key)).label
                                           : formatNumber(std::get<double>(value)));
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
    return conventionOf(panes[index]).label + (remarks.isEmpty() ? QString() : " (" + remarks.join("; ") + ')');
}

} // namespace burnish
