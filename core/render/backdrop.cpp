#include "core/render/backdrop.h"

#include "core/lighting/inputs.h"
#include "core/stage/ground_shadow.h"

#include <glm/trigonometric.hpp>

namespace burnish {
namespace {

Backdrop::Sky skyOf(const Stage& stage, const View& view, const RenderRegion& region)
{
    // An orthographic camera would see one point of the sky, so it gets the perspective of its field of view.
    const glm::dvec2 pane(region.paneSize.width(), region.paneSize.height());
    const double pixel = 2 * std::tan(glm::radians(view.fov) / 2) / pane.y;
    const glm::dvec2 corner = (glm::dvec2(region.tile.x(), region.tile.y()) - pane / 2.0) * pixel;
    const glm::dmat3 pixelToView(pixel, 0, 0, 0, pixel, 0, corner.x, corner.y, -1);
    const Scene& scene = stage.scene;
    return {{stage.panorama, equation::viewToEnvironment(scene.environment, view.worldToView()) * pixelToView,
             equation::bounded(scene.environment.intensity), scene.backgroundBlur > 0},
            static_cast<float>(scene.backgroundBlur)};
}

bool seesGroundFromAbove(const View& view, const Bounds& model)
{
    return view.projection == Projection::Perspective ? view.position.y > model.low.y : view.axes()[2].y > 0;
}

} // namespace

Backdrop Backdrop::plain(const Color& background)
{
    return {{glm::clamp(background, 0.0, 1.0), 1}};
}

Backdrop Backdrop::of(const Stage& stage, const RenderRegion& region, bool withGrid)
{
    const Scene& scene = stage.scene;
    const auto height = static_cast<float>(region.paneSize.height());
    const View view = stage.view(static_cast<double>(region.paneSize.width()) / region.paneSize.height());
    Backdrop backdrop = plain(scene.background);
    if (scene.backgroundKind == BackgroundKind::Gradient) {
        backdrop.gradient = {glm::clamp(scene.backgroundTop, 0.0, 1.0), glm::vec2(1, region.tile.y()) / height};
    } else if (scene.backgroundKind == BackgroundKind::Panorama && stage.panorama) {
        backdrop.sky = skyOf(stage, view, region);
    }

    const bool hasShadow = scene.groundShadow > 0 && seesGroundFromAbove(view, stage.worldBounds());
    if (const std::optional paneToGround =
            withGrid || hasShadow ? burnish::pixelToGround(stage, region.paneSize) : std::nullopt) {
        const glm::mat3 tileToPane(1, 0, 0, 0, 1, 0, region.tile.x(), region.tile.y(), 1);
        backdrop.pixelToGround = *paneToGround * tileToPane;
        backdrop.hasGrid = withGrid;
        if (hasShadow) {
            backdrop.shadow = {ShadowCasters(stage), static_cast<float>(scene.groundShadow)};
        }
    }
    return backdrop;
}

QByteArray Backdrop::defines() const
{
    return define("GRID", hasGrid ? 1 : 0) + define("GRADIENT", gradient ? 1 : 0) + define("SKY", sky ? 1 : 0) +
           define("BLURRED", sky && sky->environment.isBlurred ? 1 : 0) + define("GROUND_SHADOW", shadow ? 1 : 0);
}

void GpuBackdrop::bind(const Backdrop& backdrop, const Program& program)
{
    program.set("background", std::span(&backdrop.background, 1));
    program.set("pixelToGround", backdrop.pixelToGround);
    if (backdrop.gradient) {
        program.set("backgroundTop", backdrop.gradient->top);
        program.set("rowToHeight", backdrop.gradient->rowToHeight);
    }
    if (backdrop.sky) {
        m_environment.bind(backdrop.sky->environment, program);
        program.set("skyBlur", backdrop.sky->blur);
    }
    if (!backdrop.shadow) {
        return;
    }
    bindTexture(shadowUnit, m_shadow);
    if (m_casters != backdrop.shadow->casters) {
        m_casters = backdrop.shadow->casters;
        constexpr int side = GroundShadow::side;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, side, side, 0, GL_RED, GL_FLOAT,
                     GroundShadow(*m_casters).darkness.data());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    program.set("shadowStrength", backdrop.shadow->strength);
    program.set("cellsAcrossShadow", static_cast<float>(2 * GroundShadow::reach * groundCellsPerRadius));
}

} // namespace burnish
