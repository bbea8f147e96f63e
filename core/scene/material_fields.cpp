#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"
#include "core/scene/material.h"

namespace burnish {
namespace {

bool meshHas(ColorSource source, const FieldContext& context)
{
    return source != ColorSource::Material && context.hasVertexColors[colorSetOf(source)];
}

/// The hint shows where it is the first argument of `weakest`, and no other state has more to say.
FieldState hintIf(bool condition, const QString& hint)
{
    return condition ? FieldState{FieldState::Active, hint} : FieldState{};
}

FieldState whenLit(const Material& material, const FieldContext& /*around*/)
{
    return idleIf(material.unlit, tr("An unlit material shows only its diffuse colour."));
}

bool mirrors(const Material& material, const FieldContext& context)
{
    return material.reflectivity > 0 && context.hasEnvironment;
}

/// A headlight has no specular colour, which only a user's shader ignores. `alsoTintsReflection` is for a field that
/// still shows in a reflection.
FieldState unlessHeadlit(const FieldContext& context, bool alsoTintsReflection = false)
{
    return context.unlessPanes(
        [=](const Pane& pane) {
            return pane.headlight && !pane.shader.isSet() &&
                   (!alsoTintsReflection || pane.reflection != Reflection::Specular);
        },
        tr("a pane with a headlight, as in RViz"));
}

FieldState whenHighlightOn(const Material& material, const FieldContext& context)
{
    return weakest({whenLit(material, context), idleIf(!material.specularEnabled, tr("The highlight is off."))});
}

/// Fresnel lifts even a black specular colour.
bool isHighlightBlack(const Material& material, const FieldContext& context)
{
    return material.specular == Color(0) && !meshHas(material.specularSource, context) &&
           std::ranges::none_of(context.panes, &Pane::fresnel);
}

FieldState dormantIf(bool condition)
{
    return condition ? FieldState{FieldState::Dormant, tr("There is no highlight. Using this switches it on.")}
                     : FieldState{};
}

FieldState intensityRule(const Material& material, const FieldContext& context)
{
    return weakest({whenLit(material, context), unlessHeadlit(context, mirrors(material, context)),
                    dormantIf(!material.specularEnabled || isHighlightBlack(material, context))});
}

FieldState whenHighlightShows(const Material& material, const FieldContext& context)
{
    return weakest({whenHighlightOn(material, context),
                    idleIf(isHighlightBlack(material, context), tr("The specular colour is black.")),
                    idleIf(material.specularIntensity == 0, tr("The specular intensity is 0."))});
}

FieldState shininessRule(const Material& material, const FieldContext& context)
{
    if (material.shininess == 0 && !material.specularEnabled) {
        return weakest({hintIf(true, tr("Raising it switches the highlight on.")), whenLit(material, context),
                        unlessHeadlit(context)});
    }
    return weakest({hintIf(material.shininess == 0, tr("At 0 the highlight covers all that is lit. Try 30.")),
                    whenHighlightShows(material, context), unlessHeadlit(context)});
}

FieldState unlessVertexColored(ColorSource source, const FieldContext& context)
{
    return idleIf(meshHas(source, context), tr("The vertex colours stand in for this colour."));
}

FieldState ambientRule(const Material& material, const FieldContext& context)
{
    return weakest({whenLit(material, context),
                    context.unlessPanes(&Pane::ambientUsesDiffuse, tr("a pane whose ambient uses the diffuse colour")),
                    context.unlessPanes(
                        [](const Pane& pane) { return pane.headlight && pane.ambientLight == AmbientLight::Scene; },
                        tr("a pane with a headlight, as in RViz"))});
}

FieldState diffuseRule(const Material& material, const FieldContext& context)
{
    return weakest(
        {hintIf(material.maps[MapSlot::Diffuse].isSet(),
                tr("This tints the diffuse map. Edit > Recolour gives the map another colour.")),
         material.vertexColorMultiplies ? FieldState{} : unlessVertexColored(material.diffuseSource, context)});
}

FieldState specularRule(const Material& material, const FieldContext& context)
{
    return weakest({whenLit(material, context), dormantIf(!material.specularEnabled),
                    unlessHeadlit(context, mirrors(material, context)),
                    unlessVertexColored(material.specularSource, context)});
}

FieldState reflectivityRule(const Material& material, const FieldContext& context)
{
    FieldState state;
    if (!context.hasEnvironment) {
        state = {FieldState::Partly, tr("There is no environment to reflect. Pick a rig that has one.")};
    } else if (!hasHighlight(material) &&
               std::ranges::count(context.panes, Reflection::Specular, &Pane::reflection) > 0) {
        state = {FieldState::Partly, tr("A reflection has the highlight's colour, and there is no highlight.")};
    }
    // A material that reflects nothing needs no note.
    state.state = material.reflectivity > 0 ? state.state : FieldState::Active;
    return weakest({state, whenLit(material, context)});
}

FieldState whenReflective(const Material& material, const FieldContext& context)
{
    return weakest({whenLit(material, context), hiddenIf(material.reflectivity == 0)});
}

FieldState sourceRule(ColorSource source, const FieldContext& context)
{
    if (source != ColorSource::Material && !meshHas(source, context)) {
        return {FieldState::Partly, tr("The model has no such vertex colours, so the material's colour is used.")};
    }
    return hiddenIf(!context.hasVertexColors[0] && !context.hasVertexColors[1]);
}

FieldState diffuseSourceRule(const Material& material, const FieldContext& context)
{
    return sourceRule(material.diffuseSource, context);
}

FieldState specularSourceRule(const Material& material, const FieldContext& context)
{
    return weakest({whenHighlightOn(material, context), sourceRule(material.specularSource, context)});
}

FieldState multiplyRule(const Material& material, const FieldContext& /*context*/)
{
    return hiddenIf(material.diffuseSource == ColorSource::Material);
}

FieldState vertexAlphaRule(const Material& /*material*/, const FieldContext& context)
{
    return hiddenIf(!context.hasVertexAlpha);
}

FieldState cutoffRule(const Material& material, const FieldContext& context)
{
    const TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    return hiddenIf(!material.alphaCutoff && !(diffuse.isSet() && context.hasAlpha(diffuse.file)) &&
                    !material.maps[MapSlot::Opacity].isSet() && !(material.vertexAlpha && context.hasVertexAlpha));
}

FieldState doubleSidedRule(const Material& /*material*/, const FieldContext& context)
{
    return context.unlessPanes(&Pane::cull, tr("a pane that culls back faces"));
}

/// Whether the field `key` of a map means nothing for this slot and this model.
bool isMeaningless(const TextureMap& map, MapSlot slot, const QString& key, const FieldContext& context)
{
    return (key == "strength" && slot != MapSlot::Normal && slot != MapSlot::Bump) ||
           (key == "flip_green" && slot != MapSlot::Normal) || (key.startsWith("wrap_") && map.clamp) ||
           (key == "uv_set" && !context.hasSecondUvs);
}

FieldState slotRule(const Material& material, MapSlot slot, const FieldContext& context)
{
    const FieldState lit = whenLit(material, context);
    const FieldState perPixel =
        context.unlessPanes([](const Pane& pane) { return pane.isPerVertex(); }, tr("a per-vertex pane"));
    const FieldState unclamped =
        context.unlessPanes([](const Pane& pane) { return pane.inEffect().clamp != Clamp::None; },
                            tr("a pane that clamps, which uses only the diffuse map"));
    const FieldState read =
        context.unlessPanes([slot](const Pane& pane) { return !pane.readsMap(slot); }, tr("a three.js pane"));
    switch (slot) {
    case MapSlot::Ambient:
        return weakest({lit, unclamped, read});
    case MapSlot::Specular:
        return weakest({whenHighlightShows(material, context), unclamped});
    case MapSlot::Shininess:
        return weakest({whenHighlightShows(material, context), perPixel, read});
    case MapSlot::Emissive:
        return weakest({lit, unclamped, idleIf(material.emissive == Color(0), tr("The emissive colour is black."))});
    case MapSlot::Normal:
    case MapSlot::Bump:
        return weakest({lit, perPixel});
    case MapSlot::Diffuse:
    case MapSlot::Opacity:
        break;
    }
    return {};
}

std::vector<Field<Material>> surfaceFields()
{
    using M = Material;
    const QString surface = tr("Surface");
    const std::vector<Choice> sources{
        {"material", tr("Material")}, {"color1", tr("Vertex colour 1")}, {"color2", tr("Vertex colour 2")}};
    return {
        bindField<M>(&M::opacity, {.key = "opacity",
                                   .label = tr("Opacity"),
                                   .group = surface,
                                   .help = tr("1 is solid and 0 is invisible."),
                                   .legal = {0, 1}}),
        bindField<M>(&M::specularOverAlpha,
                     {.key = "specular_over_alpha",
                      .label = tr("Solid shine"),
                      .group = surface,
                      .help = tr("Keeps a low opacity from fading highlights and reflections, as on glass."),
                      .isOptional = true},
                     [](const M& material, const FieldContext& context) {
                         return weakest({whenLit(material, context), hiddenIf(material.opacity == 1)});
                     }),
        bindField<M>(&M::unlit, {.key = "unlit",
                                 .label = tr("Unlit"),
                                 .group = surface,
                                 .help = tr("Shows the diffuse colour as it is, whatever the lights.")}),
        bindField<M>(&M::doubleSided,
                     {.key = "double_sided",
                      .label = tr("Double-sided"),
                      .group = surface,
                      .help = tr("Whether its faces are drawn when they are seen from behind."),
                      .isOptional = true},
                     doubleSidedRule),
        suggesting(
            bindField<M>(
                &M::alphaCutoff,
                {.key = "alpha_cutoff",
                 .label = tr("Alpha cut-off"),
                 .group = surface,
                 .help =
                     tr("The alpha of the maps and the vertices counts as 1 from this value up, and as 0 below it."),
                 .legal = notNegative,
                 .nullLabel = tr("Blend"),
                 .isOptional = true},
                cutoffRule),
            [](const M& /*material*/) { return 0.5; }),
        bindField<M>(&M::vertexAlpha,
                     {.key = "vertex_alpha",
                      .label = tr("Vertex alpha"),
                      .group = surface,
                      .help = tr("Multiplies the opacity by the alpha of the vertices, where they have one."),
                      .isOptional = true},
                     vertexAlphaRule),
        bindField<M>(&M::diffuseSource,
                     {.key = "diffuse_source",
                      .label = tr("Diffuse from"),
                      .group = surface,
                      .help = tr("Takes the diffuse colour from the vertices, where they have one."),
                      .choices = sources},
                     diffuseSourceRule),
        bindField<M>(&M::vertexColorMultiplies,
                     {.key = "vertex_color_multiplies",
                      .label = tr("Multiply"),
                      .group = surface,
                      .help = tr("That vertex colour multiplies the diffuse and ambient colours, instead of replacing "
                                 "the diffuse one."),
                      .isOptional = true},
                     multiplyRule),
        bindField<M>(&M::specularSource,
                     {.key = "specular_source",
                      .label = tr("Specular from"),
                      .group = surface,
                      .help = tr("Takes the specular colour from the vertices, where they have one."),
                      .choices = sources},
                     specularSourceRule),
        bindField<M>(&M::metalness,
                     {.key = "metalness",
                      .label = tr("Metalness"),
                      .help = tr("How far glTF viewers take the surface for a metal. Phong lighting ignores it."),
                      .legal = {0, 1},
                      .isOptional = true}),
    };
}

std::vector<Field<Material>> reflectionFields()
{
    using M = Material;
    const QString reflection = tr("Reflection");
    return {
        bindField<M>(&M::reflectivity,
                     {.key = "reflectivity",
                      .label = tr("Reflectivity"),
                      .group = reflection,
                      .help = tr("How much of the scene's environment the surface mirrors."),
                      .legal = {0, 1},
                      .isOptional = true},
                     reflectivityRule),
        bindField<M>(&M::reflectionBlur,
                     {.key = "reflection_blur",
                      .label = tr("Blur"),
                      .group = reflection,
                      .help = tr("Blurs the reflection: 0 is a mirror, and about 0.5 is brushed metal."),
                      .legal = {0, 1},
                      .isOptional = true},
                     whenReflective),
        bindField<M>(
            &M::reflectionFresnel,
            {.key = "reflection_fresnel",
             .label = tr("Rim only"),
             .group = reflection,
             .help = tr("The share of the reflection that is lost where the surface faces the eye, as on glass "
                        "and lacquer."),
             .legal = {0, 1},
             .isOptional = true},
            whenReflective),
        bindField<M>(&M::reflectionFresnelPower,
                     {.key = "reflection_fresnel_power",
                      .label = tr("Rim width"),
                      .group = reflection,
                      .help = tr("The power of N·V in that loss: the larger it is, the wider the rim."),
                      .legal = notNegative,
                      .slider = {0.1, 4},
                      .logarithmic = true,
                      .isOptional = true},
                     [](const M& material, const FieldContext& context) {
                         return weakest({whenReflective(material, context), hiddenIf(material.reflectionFresnel == 0)});
                     }),
    };
}

std::vector<Field<Material>> colorFields()
{
    using M = Material;
    const QString colours = tr("Colours");
    const QString highlight = tr("Highlight");
    return {
        bindField<M>(&M::name,
                     {.key = "name", .label = tr("Name"), .help = tr("The material's name."), .kind = FieldKind::Text}),
        bindField<M>(&M::ambient,
                     {.key = "ambient",
                      .label = tr("Ambient"),
                      .group = colours,
                      .help = tr("How much of the ambient light the surface gives back (Ka)."),
                      .kind = FieldKind::Rgb},
                     ambientRule),
        bindField<M>(&M::diffuse,
                     {.key = "diffuse",
                      .label = tr("Diffuse"),
                      .group = colours,
                      .help = tr("The colour of the surface where light falls on it (Kd)."),
                      .kind = FieldKind::Rgb},
                     diffuseRule),
        bindField<M>(&M::specular,
                     {.key = "specular",
                      .label = tr("Specular"),
                      .group = colours,
                      .help = tr("The colour of the highlight (Ks)."),
                      .kind = FieldKind::Rgb},
                     specularRule),
        bindField<M>(&M::emissive,
                     {.key = "emissive",
                      .label = tr("Emissive"),
                      .group = colours,
                      .help = tr("The colour that the surface shows with no light at all (Ke)."),
                      .kind = FieldKind::Rgb},
                     whenLit),
        bindField<M>(&M::specularEnabled,
                     {.key = "specular_enabled",
                      .label = tr("Specular on"),
                      .group = highlight,
                      .help = tr("Whether the surface has a highlight.")},
                     whenLit),
        bindField<M>(&M::specularIntensity,
                     {.key = "specular_intensity",
                      .label = tr("Intensity"),
                      .group = highlight,
                      .help = tr("Multiplies the highlight's brightness."),
                      .legal = notNegative,
                      .slider = {0, 4}},
                     intensityRule),
        bindField<M>(&M::shininess,
                     {.key = "shininess",
                      .label = tr("Shininess"),
                      .group = highlight,
                      .help = tr("The exponent (Ns): the larger it is, the smaller the highlight."),
                      .slider = {1, 1000},
                      .logarithmic = true},
                     shininessRule),
    };
}

} // namespace

template <>
const std::vector<Field<Material>>& fieldsOf<Material>()
{
    static const std::vector<Field<Material>> fields = [] {
        std::vector<Field<Material>> all = colorFields();
        std::ranges::move(reflectionFields(), std::back_inserter(all));
        std::ranges::move(surfaceFields(), std::back_inserter(all));
        return all;
    }();
    return fields;
}

template <>
const std::vector<Field<TextureMap>>& fieldsOf<TextureMap>()
{
    using T = TextureMap;
    static const std::vector<Choice> wraps{{"repeat", tr("Repeat")}, {"mirror", tr("Mirror")}, {"clamp", tr("Clamp")}};
    static const std::vector<Field<T>> fields{
        bindField<T>(&T::file,
                     {.key = "file", .label = tr("File"), .help = tr("The image."), .kind = FieldKind::ImageFile}),
        bindField<T>(&T::scale, {.key = "scale",
                                 .label = tr("Scale"),
                                 .help = tr("Multiplies the texture coordinates: 2 repeats the image twice."),
                                 .kind = FieldKind::Pair,
                                 .slider = {0, 8},
                                 .parts = {tr("Scale U"), tr("Scale V")}}),
        bindField<T>(&T::rotation,
                     {.key = "rotation",
                      .label = tr("Rotation"),
                      .help = tr("Turns the scaled texture coordinates about their origin, from +u toward +v."),
                      .slider = {-180, 180},
                      .unit = "°",
                      .isOptional = true}),
        bindField<T>(&T::offset, {.key = "offset",
                                  .label = tr("Offset"),
                                  .help = tr("Is added to the texture coordinates after the scale and the rotation."),
                                  .kind = FieldKind::Pair,
                                  .slider = {-1, 1},
                                  .parts = {tr("Offset U"), tr("Offset V")}}),
        bindField<T>(
            &T::clamp,
            {.key = "clamp", .label = tr("Clamp"), .help = tr("Keeps the image's edge instead of repeating it.")}),
        bindField<T>(&T::wrapU, {.key = "wrap_u",
                                 .label = tr("Wrap U"),
                                 .help = tr("What lies left and right of the image, unless it is clamped."),
                                 .choices = wraps,
                                 .isOptional = true}),
        bindField<T>(&T::wrapV, {.key = "wrap_v",
                                 .label = tr("Wrap V"),
                                 .help = tr("What lies above and below the image, unless it is clamped."),
                                 .choices = wraps,
                                 .isOptional = true}),
        bindField<T>(&T::nearest, {.key = "nearest",
                                   .label = tr("Nearest"),
                                   .help = tr("Shows each texel as a flat square, instead of blending neighbours."),
                                   .isOptional = true}),
        bindField<T>(&T::uvSet,
                     {.key = "uv_set",
                      .label = tr("UV set"),
                      .help = tr("The texture coordinates that it is read at. A model with one set uses that."),
                      .choices = {{"first", tr("First")}, {"second", tr("Second")}},
                      .isOptional = true}),
        bindField<T>(&T::strength, {.key = "strength",
                                    .label = tr("Strength"),
                                    .help = tr("How far a normal or bump map tilts the normal."),
                                    .slider = {0, 4}}),
        bindField<T>(&T::flipGreen, {.key = "flip_green",
                                     .label = tr("Flip green"),
                                     .help = tr("For a normal map in Direct3D's style, whose green points toward −v."),
                                     .isOptional = true}),
    };
    return fields;
}

FieldState mapFieldState(const Material& material, MapSlot slot, const QString& key, const FieldContext& context)
{
    if (!material.maps[slot].isSet()) {
        return hiddenIf(key != "file");
    }
    if (isMeaningless(material.maps[slot], slot, key, context)) {
        return hiddenIf(true);
    }
    return weakest({slotRule(material, slot, context),
                    context.hasUvs ? FieldState{}
                                   : FieldState{FieldState::Partly, tr("The model has no texture coordinates, so "
                                                                       "one point of the image covers it.")}});
}

} // namespace burnish
