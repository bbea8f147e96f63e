#include "core/base/text.h"
#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"
#include "core/scene/scene.h"

namespace burnish {
namespace {

FieldState backgroundKindRule(const Scene& scene, const FieldContext& /*context*/)
{
    return scene.backgroundKind == BackgroundKind::Panorama && !scene.environment.isSet()
               ? FieldState{FieldState::Partly, tr("There is no environment, so the colour shows.")}
               : FieldState{};
}

std::vector<Field<Scene>> settingFields()
{
    using S = Scene;
    const QString group = tr("Background and ground");
    return {
        bindField<S>(
            &S::backgroundKind,
            {.key = "background_kind",
             .label = tr("Background"),
             .group = group,
             .help = tr("What is drawn behind the model."),
             .choices = {{"color", tr("Colour")}, {"gradient", tr("Gradient")}, {"environment", tr("Environment")}},
             .isOptional = true},
            backgroundKindRule),
        bindField<S>(&S::backgroundTop,
                     {.key = "background_top",
                      .label = tr("Top colour"),
                      .group = group,
                      .help = tr("The colour at the top of a gradient."),
                      .kind = FieldKind::Rgb,
                      .isOptional = true},
                     [](const S& scene, const FieldContext& /*context*/) {
                         return hiddenIf(scene.backgroundKind != BackgroundKind::Gradient);
                     }),
        bindField<S>(&S::background,
                     {.key = "background",
                      .label = tr("Colour"),
                      .group = group,
                      .help = tr("The colour behind the model, or at the bottom of a gradient."),
                      .kind = FieldKind::Rgb},
                     [](const S& scene, const FieldContext& /*context*/) {
                         return hiddenIf(scene.backgroundKind == BackgroundKind::Panorama && scene.environment.isSet());
                     }),
        bindField<S>(&S::backgroundBlur,
                     {.key = "background_blur",
                      .label = tr("Blur"),
                      .group = group,
                      .help = tr("Blurs the environment behind the model, as a material's reflection_blur does."),
                      .legal = {0, 1},
                      .isOptional = true},
                     [](const S& scene, const FieldContext& /*context*/) {
                         return hiddenIf(scene.backgroundKind != BackgroundKind::Panorama);
                     }),
        bindField<S>(&S::groundShadow,
                     {.key = "ground_shadow",
                      .label = tr("Ground shadow"),
                      .group = group,
                      .help = tr("How dark a soft shadow the model has under it. At 0 there is none."),
                      .legal = {0, 1},
                      .isOptional = true}),
    };
}

std::vector<Field<Scene>> modelFields()
{
    using S = Scene;
    const QString model = tr("Model");
    return {
        bindField<S>(&S::model, {.key = "model",
                                 .label = tr("Model"),
                                 .help = tr("The model's path, or builtin:NAME."),
                                 .kind = FieldKind::Text}),
        bindField<S>(&S::importer,
                     {.key = "importer",
                      .label = tr("Importer"),
                      .help = tr("Who reads the model. Assimp shows it as the programs that load with Assimp get it."),
                      .choices = {{"burnish", "Burnish"}, {"assimp", "Assimp"}},
                      .isOptional = true}),
        bindField<S>(&S::fit, {.key = "fit",
                               .label = tr("Fit"),
                               .group = model,
                               .help = tr("Centres the model and scales it to a half diagonal of 1, so that the same "
                                          "lights suit every model.")}),
        bindField<S>(&S::up,
                     {.key = "up",
                      .label = tr("Up axis"),
                      .group = model,
                      .help = tr("The model's axis that is turned to point up."),
                      .choices = {{"+x", "+X"}, {"-x", "−X"}, {"+y", "+Y"}, {"-y", "−Y"}, {"+z", "+Z"}, {"-z", "−Z"}}}),
        bindField<S>(
            &S::coarseness,
            {.key = "coarseness",
             .label = tr("Coarseness"),
             .group = model,
             .help = tr(
                 "Divides the segments of built-in shapes, which shows what per-vertex lighting does to a highlight."),
             .legal = {1, 16},
             .slider = {1, 16},
             .logarithmic = true},
            [](const S& /*scene*/, const FieldContext& context) { return hiddenIf(!context.isShape); }),
        bindField<S>(&S::colorRule,
                     {.key = "color_rule",
                      .label = tr("Colours as in"),
                      .help = tr("The program whose rule decides between a URDF's colours and those of its meshes."),
                      .choices = {{"rviz", tr("RViz")}, {"gazebo", tr("Gazebo")}, {"pybullet", tr("PyBullet")}},
                      .isOptional = true}),
        bindField<S>(&S::ambient, {.key = "ambient",
                                   .label = tr("Ambient light"),
                                   .group = model,
                                   .help = tr("Light that reaches every surface alike."),
                                   .kind = FieldKind::Rgb}),
    };
}

std::vector<Field<Scene>> viewFields()
{
    using S = Scene;
    return {
        bindField<S>(&S::layout, {.key = "layout",
                                  .label = tr("Layout"),
                                  .help = tr("The first pane alone, all in a row or two by two, or the first two as a "
                                             "wipe or as their difference."),
                                  .choices = {{"single", tr("Single")},
                                              {"side-by-side", tr("Side by side")},
                                              {"wipe", tr("Wipe")},
                                              {"difference", tr("Difference")},
                                              {"grid", tr("Two by two")}}}),
        bindField<S>(&S::wipe, {.key = "wipe",
                                .label = tr("Wipe"),
                                .help = tr("The share of the wipe that shows the first pane."),
                                .legal = {0, 1}}),
        bindField<S>(&S::gain, {.key = "gain",
                                .label = tr("Gain"),
                                .help = tr("Multiplies the difference before it is coloured."),
                                .legal = {1, 255},
                                .slider = {1, 255},
                                .logarithmic = true}),
        bindField<S>(&S::autoGain,
                     {.key = "auto_gain",
                      .label = tr("Automatic"),
                      .help = tr("Sets the gain aside for the largest power of two that clips no difference."),
                      .isOptional = true}),
        bindField<S>(&S::signedDifference,
                     {.key = "signed_difference",
                      .label = tr("By brighter pane"),
                      .help = tr("Colours a difference by the pane that is brighter, over a faint silhouette."),
                      .isOptional = true}),
        bindField<S>(&S::wireframe, {.key = "wireframe",
                                     .label = tr("Wireframe"),
                                     .help = tr("Draws the edges of the triangles over the picture."),
                                     .isOptional = true}),
        bindField<S>(&S::term, {.key = "term",
                                .label = tr("Show"),
                                .help = tr("One term of the equation alone, or the normals."),
                                .choices = {{"all", tr("All Terms")},
                                            {"ambient", tr("Ambient")},
                                            {"diffuse", tr("Diffuse")},
                                            {"specular", tr("Specular")},
                                            {"emissive", tr("Emissive")},
                                            {"reflection", tr("Reflection")},
                                            {"normals", tr("Normals")}}}),
        bindField<S>(&S::caption, {.key = "caption",
                                   .label = tr("Caption"),
                                   .group = tr("Caption"),
                                   .help = tr("Words that the window shows under the picture."),
                                   .kind = FieldKind::Text}),
    };
}

} // namespace

template <>
const std::vector<Field<Scene>>& fieldsOf<Scene>()
{
    static const std::vector<Field<Scene>> fields = [] {
        std::vector<Field<Scene>> all = modelFields();
        std::ranges::move(settingFields(), std::back_inserter(all));
        std::ranges::move(viewFields(), std::back_inserter(all));
        return all;
    }();
    return fields;
}

} // namespace burnish
