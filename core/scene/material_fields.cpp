#include "core/scene/field_binding.h"
#include "core/scene/material.h"
#include "core/scene/surroundings.h"

namespace burnish {
namespace {

bool meshHas(ColorSource source, const Surroundings& around)
{
    return source != ColorSource::Material && around.hasVertexColors[colorSetOf(source)];
}

/// It shows where it stands first among `weakest`'s, and none of the others has more to say.
Relevance hintIf(bool condition, const QString& hint)
{
    return condition ? Relevance{Relevance::Active, hint} : Relevance{};
}

Relevance whenLit(const Material& material, const Surroundings& /*around*/)
{
    return idleIf(material.unlit, tr("An unlit material shows only its diffuse colour."));
}

Relevance whenHighlightOn(const Material& material, const Surroundings& around)
{
    return weakest({whenLit(material, around), idleIf(!material.specularEnabled, tr("The highlight is off."))});
}

Relevance whenHighlightColored(const Material& material, const Surroundings& around)
{
    // Fresnel lifts even a black specular colour.
    const bool black = material.specular == Color(0) && !meshHas(material.specularSource, around) &&
                       std::ranges::none_of(around.panes, &Pane::fresnel);
    return weakest({whenHighlightOn(material, around), idleIf(black, tr("The specular colour is black."))});
}

Relevance whenHighlightShows(const Material& material, const Surroundings& around)
{
    return weakest({whenHighlightColored(material, around),
                    idleIf(material.specularIntensity == 0, tr("The specular intensity is 0."))});
}

Relevance shininessRule(const Material& material, const Surroundings& around)
{
    if (material.shininess == 0 && !material.specularEnabled) {
        return weakest({whenLit(material, around), hintIf(true, tr("Raising it switches the highlight on."))});
    }
    return weakest({hintIf(material.shininess == 0, tr("At 0 the highlight covers all that is lit. Try 30.")),
                    whenHighlightShows(material, around)});
}

Relevance unlessVertexColored(ColorSource source, const Surroundings& around)
{
    return idleIf(meshHas(source, around), tr("The vertex colours stand in for this colour."));
}

Relevance ambientRule(const Material& material, const Surroundings& around)
{
    return weakest({whenLit(material, around),
                    around.unlessPanes(&Pane::ambientUsesDiffuse, tr("a pane whose ambient uses the diffuse colour"))});
}

Relevance diffuseRule(const Material& material, const Surroundings& around)
{
    return weakest({hintIf(material.maps[MapSlot::Diffuse].isSet(),
                           tr("This tints the diffuse map. For a plain colour, clear the map.")),
                    unlessVertexColored(material.diffuseSource, around)});
}

Relevance specularRule(const Material& material, const Surroundings& around)
{
    return weakest({whenHighlightOn(material, around), unlessVertexColored(material.specularSource, around)});
}

Relevance sourceRule(ColorSource source, const Surroundings& around)
{
    if (source != ColorSource::Material && !meshHas(source, around)) {
        return {Relevance::Partly, tr("The model has no such vertex colours, so the material's colour is used.")};
    }
    return {};
}

Relevance diffuseSourceRule(const Material& material, const Surroundings& around)
{
    return sourceRule(material.diffuseSource, around);
}

Relevance specularSourceRule(const Material& material, const Surroundings& around)
{
    return weakest({whenHighlightOn(material, around), sourceRule(material.specularSource, around)});
}

Relevance slotRule(const Material& material, MapSlot slot, const Surroundings& around)
{
    const Relevance lit = whenLit(material, around);
    const Relevance perPixel =
        around.unlessPanes([](const Pane& pane) { return pane.rate == Rate::Vertex; }, tr("a per-vertex pane"));
    const Relevance unclamped = around.unlessPanes([](const Pane& pane) { return pane.clamp != Clamp::None; },
                                                   tr("a pane that clamps, which uses only the diffuse map"));
    switch (slot) {
    case MapSlot::Ambient:
        return weakest({lit, unclamped});
    case MapSlot::Specular:
        return weakest({whenHighlightShows(material, around), unclamped});
    case MapSlot::Shininess:
        return weakest({whenHighlightShows(material, around), perPixel});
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

} // namespace

template <>
const std::vector<Field<Material>>& fieldsOf<Material>()
{
    using M = Material;
    static const QString colours = tr("Colours");
    static const QString highlight = tr("Highlight");
    static const QString surface = tr("Surface");
    static const std::vector<Choice> sources{
        {"material", tr("Material")}, {"color1", tr("Vertex colour 1")}, {"color2", tr("Vertex colour 2")}};
    static const std::vector<Field<M>> fields{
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
                     whenHighlightColored),
        bindField<M>(&M::shininess,
                     {.key = "shininess",
                      .label = tr("Shininess"),
                      .group = highlight,
                      .help = tr("The exponent (Ns): the larger it is, the smaller the highlight."),
                      .slider = {1, 1000},
                      .logarithmic = true},
                     shininessRule),
        bindField<M>(&M::opacity, {.key = "opacity",
                                   .label = tr("Opacity"),
                                   .group = surface,
                                   .help = tr("1 is solid and 0 is invisible."),
                                   .legal = {0, 1}}),
        bindField<M>(&M::unlit, {.key = "unlit",
                                 .label = tr("Unlit"),
                                 .group = surface,
                                 .help = tr("Shows the diffuse colour as it is, whatever the lights.")}),
        bindField<M>(&M::diffuseSource,
                     {.key = "diffuse_source",
                      .label = tr("Diffuse from"),
                      .group = surface,
                      .help = tr("Takes the diffuse colour from the vertices, where they have one."),
                      .choices = sources},
                     diffuseSourceRule),
        bindField<M>(&M::specularSource,
                     {.key = "specular_source",
                      .label = tr("Specular from"),
                      .group = surface,
                      .help = tr("Takes the specular colour from the vertices, where they have one."),
                      .choices = sources},
                     specularSourceRule),
    };
    return fields;
}

template <>
const std::vector<Field<TextureMap>>& fieldsOf<TextureMap>()
{
    using T = TextureMap;
    static const std::vector<Field<T>> fields{
        bindField<T>(&T::file,
                     {.key = "file", .label = tr("File"), .help = tr("The image."), .kind = FieldKind::ImageFile}),
        bindField<T>(&T::scale, {.key = "scale",
                                 .label = tr("Scale"),
                                 .help = tr("Multiplies the texture coordinates: 2 repeats the image twice."),
                                 .kind = FieldKind::Pair,
                                 .slider = {0, 8},
                                 .parts = {tr("Scale U"), tr("Scale V")}}),
        bindField<T>(&T::offset, {.key = "offset",
                                  .label = tr("Offset"),
                                  .help = tr("Is added to the texture coordinates after the scale."),
                                  .kind = FieldKind::Pair,
                                  .slider = {-1, 1},
                                  .parts = {tr("Offset U"), tr("Offset V")}}),
        bindField<T>(
            &T::clamp,
            {.key = "clamp", .label = tr("Clamp"), .help = tr("Keeps the image's edge instead of repeating it.")}),
        bindField<T>(&T::strength, {.key = "strength",
                                    .label = tr("Strength"),
                                    .help = tr("How far a normal or bump map tilts the normal."),
                                    .slider = {0, 4}}),
    };
    return fields;
}

Relevance mapRelevance(const Material& material, MapSlot slot, const QString& key, const Surroundings& surroundings)
{
    if (!material.maps[slot].isSet()) {
        return hiddenIf(key != "file");
    }
    if (key == "strength" && slot != MapSlot::Normal && slot != MapSlot::Bump) {
        return hiddenIf(true);
    }
    return weakest({slotRule(material, slot, surroundings),
                    surroundings.hasUvs ? Relevance{}
                                        : Relevance{Relevance::Partly, tr("The model has no texture coordinates, so "
                                                                          "one point of the image covers it.")}});
}

} // namespace burnish
