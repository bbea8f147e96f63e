#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"
#include "core/scene/pane.h"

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

/// Hides a switch in a pane whose shader overrules it.
void hideUnderShader(Field<Pane>& field)
{
    static const QStringList kept{"viewer",          "linear",        "ambient_uses_diffuse", "cull",
                                  "shininess_scale", "ambient_light", "range_fade",           "other_maps",
                                  "reflection",      "headlight"};
    if (!kept.contains(field.key)) {
        field.rule = [rule = field.rule](const Pane& pane, const FieldContext& context) {
            return pane.shader.isSet() || !rule ? hiddenIf(pane.shader.isSet()) : rule(pane, context);
        };
    }
}

/// The switches that only one or two renderers need.
std::vector<Field<Pane>> rareSwitches()
{
    using P = Pane;
    const QString rare = tr("Rare switches");
    return {
        suggesting(bindField<P>(&P::shininessMin,
                                {.key = "shininess_min",
                                 .label = tr("Least exponent"),
                                 .group = rare,
                                 .help = tr("Raises any lower exponent to this, after its scale and its map."),
                                 .slider = {0, 16},
                                 .nullLabel = tr("No limit"),
                                 .startsFolded = true}),
                   [](const P& /*pane*/) { return 1.0; }),
        suggesting(bindField<P>(&P::shininessMax,
                                {.key = "shininess_max",
                                 .label = tr("Most exponent"),
                                 .group = rare,
                                 .help = tr("Lowers any higher exponent to this, after its scale and its map."),
                                 .slider = {1, 1000},
                                 .logarithmic = true,
                                 .nullLabel = tr("No limit")}),
                   [](const P& /*pane*/) { return 128.0; }),
        bindField<P>(&P::ambientLight, {.key = "ambient_light",
                                        .label = tr("Ambient light"),
                                        .group = rare,
                                        .help = tr("What the ambient colour is multiplied by: the scene's ambient "
                                                   "light, white, the diffuse colour, or the lights' own colours."),
                                        .choices = {{"scene", tr("The scene's")},
                                                    {"white", tr("White")},
                                                    {"diffuse", tr("Diffuse colour")},
                                                    {"lights", tr("Light colours")}}}),
        bindField<P>(
            &P::diffuseMap,
            {.key = "diffuse_map",
             .label = tr("Diffuse map"),
             .group = rare,
             .help = tr("Whether the diffuse map multiplies the lit colour, multiplies all four terms, or replaces the "
                        "diffuse colour."),
             .choices = {{"lit", tr("Times the lit")}, {"all", tr("Times all")}, {"replace", tr("Replaces Kd")}}}),
        bindField<P>(
            &P::lobeFloor,
            {.key = "lobe_floor",
             .label = tr("Lobe floor"),
             .group = rare,
             .help =
                 tr("The least that R·V or N·H counts as, so that above 0 a shininess of 0 lights the whole lit side."),
             .legal = {0, 1}}),
        bindField<P>(&P::rangeFade, {.key = "range_fade",
                                     .label = tr("Range fades"),
                                     .group = rare,
                                     .help = tr("Dims a light evenly to nothing at its range.")}),
        bindField<P>(
            &P::peakGain,
            {.key = "peak_gain",
             .label = tr("Peak gain"),
             .group = rare,
             .help = tr("Makes a highlight brighter as it gets smaller, without fading it where the light grazes.")},
            [](const P& pane, const FieldContext& /*around*/) {
                return idleIf(pane.normalized, tr("A normalised highlight has its own gain."));
            }),
        bindField<P>(&P::otherMaps,
                     {.key = "other_maps",
                      .label = tr("Other maps"),
                      .group = rare,
                      .help = tr("Whether all maps are read in full, or as three.js reads them: the red of a specular "
                                 "map, the green of an opacity map, and no ambient or shininess map."),
                      .choices = {{"all", tr("In full")}, {"threejs", tr("As three.js")}}}),
        bindField<P>(&P::reflection,
                     {.key = "reflection",
                      .label = tr("Reflection"),
                      .group = rare,
                      .help = tr("Whether the environment is added in the highlight's colour, added as it is, mixed "
                                 "with the lit colour, or multiplies that."),
                      .choices = {{"specular", tr("Times Ks")},
                                  {"add", tr("Added")},
                                  {"mix", tr("Mixed")},
                                  {"multiply", tr("Multiplies")}}}),
        bindField<P>(
            &P::headlight,
            {.key = "headlight",
             .label = tr("Headlight"),
             .group = rare,
             .help = tr("Replaces the scene's lights and its ambient by one white light from the camera, which "
                        "makes no highlight.")}),
    };
}

} // namespace

template <>
const std::vector<Field<Pane>>& fieldsOf<Pane>()
{
    using P = Pane;
    static const QString switches = tr("Switches");
    static const std::vector<Field<P>> usual{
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
    static const std::vector<Field<P>> fields = [] {
        std::vector<Field<P>> all = usual;
        std::ranges::move(rareSwitches(), std::back_inserter(all));
        std::ranges::for_each(all, hideUnderShader);
        return all;
    }();
    return fields;
}

} // namespace burnish
