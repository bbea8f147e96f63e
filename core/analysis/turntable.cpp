#include "core/analysis/turntable.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/webp_animation.h"

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

constexpr int millisecondsPerTurn = 6000;

/// A turn about the axis through `centre`.
glm::dmat4 turnAbout(const glm::dvec3& centre, const glm::dvec3& axis, double degrees)
{
    return glm::translate(glm::rotate(glm::translate(glm::dmat4(1), centre), glm::radians(degrees), axis), -centre);
}

View moved(View view, const glm::dmat4& motion)
{
    view.position = motion * glm::dvec4(view.position, 1);
    view.target = motion * glm::dvec4(view.target, 1);
    return view;
}

/// The scene's view, drawn back as far as any angle of the turn needs, where the scene leaves that open.
View viewForTurn(const Stage& stage, const glm::dvec3& axis, double aspect)
{
    constexpr int stepInDegrees = 5;
    const Bounds bounds = stage.worldBounds();
    const Camera& camera = stage.scene.camera;
    const View own = stage.view(aspect);
    View wide = own;
    for (int degrees = 0; degrees < 360; degrees += stepInDegrees) {
        const glm::dmat4 turn = turnAbout(bounds.centre(), axis, degrees);
        const View fitting = moved(framed(moved(own, turn), bounds, aspect), glm::inverse(turn));
        if (!camera.position &&
            glm::distance(fitting.position, own.target) > glm::distance(wide.position, own.target)) {
            wide.position = fitting.position;
        }
        wide.height = camera.height.value_or(std::max(wide.height, fitting.height));
    }
    return wide;
}

} // namespace

/// All else turns the other way, since a scene cannot turn its model freely.
Stage turnedBy(Stage stage, double degrees, double aspect)
{
    Scene& scene = stage.scene;
    const double length = glm::length(scene.camera.up);
    const glm::dvec3 axis = std::isnormal(length) ? scene.camera.up / length : glm::dvec3(0, 1, 0);
    const glm::dmat4 turn = turnAbout(stage.worldBounds().centre(), axis, -degrees);
    static_cast<CameraPose&>(scene.camera) = moved(viewForTurn(stage, axis, aspect), turn).pose();
    for (Light& light : scene.lights) {
        if (light.space == LightSpace::World) {
            light.position = turn * glm::dvec4(light.position, 1);
            light.direction = glm::dmat3(turn) * light.direction;
        }
    }
    scene.environment.rotation -= degrees * std::trunc(axis.y); // It can turn only about y.
    return stage;
}

QString pathOfFrame(const QString& path, int frame)
{
    return QString(path).insert(path.lastIndexOf('.'), QString::asprintf("-%03d", frame + 1));
}

WritePlan planTurntable(Renderer& renderer, const Stage& stage, const TurntableOptions& options, const QString& path,
                        const Progress& progress)
{
    const QSize pane = paneSizeFor(options.picture.size, stage.scene);
    std::optional<WebpAnimation> animation;
    if (extensionOf(path) == "webp") {
        // Browsers slow down frames that are much shorter.
        animation.emplace(options.picture.size, std::clamp(millisecondsPerTurn / options.frames, 20, 250));
    }
    WritePlan plan;
    for (int frame = 0; frame < options.frames; ++frame) {
        const Progress ofFrame{progress.checkpoint,
                               [&](double share) { progress.setShare((frame + share) / options.frames); }};
        const Stage turned =
            turnedBy(stage, 360.0 * frame / options.frames, static_cast<double>(pane.width()) / pane.height());
        const QImage picture = renderExplainedPicture(renderer, turned, options.picture, options.explanations, ofFrame);
        if (animation) {
            animation->add(picture);
        } else {
            plan.replace(pathOfFrame(path, frame), encodePng(picture));
        }
    }
    if (animation) {
        plan.replace(path, animation->finish());
    }
    return plan;
}

} // namespace burnish
