#include "core/scene/scene.h"

#include "core/base/text.h"
#include "core/scene/field_binding.h"
#include "core/scene/field_context.h"

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// The shortest turn that takes `up` to +y. For −y it is the half turn about x.
glm::dmat3 uprighting(Axis up)
{
    const glm::dvec3 x(1, 0, 0);
    const glm::dvec3 y(0, 1, 0);
    const glm::dvec3 z(0, 0, 1);
    switch (up) {
    case Axis::PlusX:
        return {y, -x, z};
    case Axis::MinusX:
        return {-y, x, z};
    case Axis::MinusY:
        return {x, -y, -z};
    case Axis::PlusZ:
        return {x, -z, y};
    case Axis::MinusZ:
        return {x, z, -y};
    case Axis::PlusY:
        break;
    }
    return {x, y, z};
}

} // namespace

template <>
const std::vector<Field<Scene>>& fieldsOf<Scene>()
{
    using S = Scene;
    static const QString model = tr("Model");
    static const QString environment = tr("Environment");
    static const std::vector<Field<S>> fields{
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
        bindField<S>(&S::ambient, {.key = "ambient",
                                   .label = tr("Ambient light"),
                                   .group = environment,
                                   .help = tr("Light that reaches every surface alike."),
                                   .kind = FieldKind::Rgb}),
        bindField<S>(&S::background, {.key = "background",
                                      .label = tr("Background"),
                                      .group = environment,
                                      .help = tr("The colour behind the model."),
                                      .kind = FieldKind::Rgb}),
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
                                            {"normals", tr("Normals")}}}),
        bindField<S>(&S::caption, {.key = "caption",
                                   .label = tr("Caption"),
                                   .group = environment,
                                   .help = tr("Words that the window shows under the picture."),
                                   .kind = FieldKind::Text}),
    };
    return fields;
}

std::span<const Pane> Scene::shownPanes() const
{
    const bool showsTwo = shownLayout() == Layout::Wipe || shownLayout() == Layout::Difference;
    return std::span(panes).first(showsTwo ? 2 : (layout == Layout::Single ? 1 : panes.size()));
}

int Scene::columnCount() const
{
    if (shownLayout() == Layout::Grid) {
        return 2;
    }
    return layout == Layout::SideBySide ? static_cast<int>(panes.size()) : 1;
}

glm::ivec2 Scene::cellOf(std::size_t pane) const
{
    const auto index = static_cast<int>(pane);
    return {index % columnCount(), index / columnCount() % rowCount()};
}

Scene withViewOf(Scene edited, const Scene& current)
{
    static_cast<CameraPose&>(edited.camera) = static_cast<const CameraPose&>(current.camera);
    edited.layout = current.layout;
    edited.wipe = current.wipe;
    edited.gain = current.gain;
    edited.autoGain = current.autoGain;
    edited.signedDifference = current.signedDifference;
    edited.wireframe = current.wireframe;
    edited.term = current.term;
    return edited;
}

Scene withPanes(Scene scene, const std::vector<Pane>& panes, std::optional<Layout> layout)
{
    if (!panes.empty()) {
        scene.panes = panes;
        scene.layout = panes.size() > 1 ? Layout::SideBySide : Layout::Single;
    }
    scene.layout = layout.value_or(scene.layout);
    if (layout && layout != Layout::Single && scene.panes.size() == 1) {
        const Pane other = counterpartOf(scene.panes.front());
        scene.panes.insert(other.model == SpecularModel::Phong ? scene.panes.begin() : scene.panes.end(), other);
    }
    return scene;
}

bool isPaneWithItsCounterpart(const std::vector<Pane>& panes, const std::vector<Pane>& own)
{
    return own.size() == 1 && panes.size() == 2 && panes == withPanes({.panes = own}, {}, Layout::Wipe).panes;
}

Pane counterpartOf(const Pane& pane)
{
    return paneFor(pane.model == SpecularModel::Phong ? "blinn-phong" : "phong");
}

glm::dmat4 modelToWorld(const Scene& scene, const Bounds& model)
{
    const glm::dmat4 turn(uprighting(scene.up));
    return scene.fit ? glm::translate(glm::scale(turn, glm::dvec3(1 / model.radius())), -model.centre()) : turn;
}

} // namespace burnish
