#pragma once

#include "core/render/gl/headless_context.h"
#include "core/render/picture.h"
#include "tests/support/chance.h"

namespace burnish::test {

/// A context and a renderer to draw test pictures with.
class Studio {
public:
    QImage draw(const Stage& stage, QSize size = {64, 64}, int samples = 1)
    {
        return renderPicture(m_renderer, stage, {size, samples});
    }

    /// The colour of the middle pixel.
    Color centreOf(const Stage& stage);

    Renderer& renderer() { return m_renderer; }

private:
    HeadlessContext m_context;
    Renderer m_renderer;
};

/// An OBJ in its own coordinates, seen from +z by an orthographic camera that shows (0, 0) to (1, 1). It is lit by one
/// white light from the eye, in a Phong pane, before black. Its materials are white, with no ambient or highlight.
Stage stageOfObj(const QByteArray& text);

/// A stage with a square that just fills the picture.
Stage squareStage();

/// `stage` with a second UV set, which is its first turned by a quarter from +u toward +v.
Stage withTurnedSecondUvs(Stage stage);

/// Puts `image` into a slot of the first material.
TextureMap& giveMap(Stage& stage, MapSlot slot, const QImage& image);

/// Random lights, switches and values, on one of four models in turn. The second of those has maps.
Stage randomStage(Chance& chance, int round);

/// With colour and depth, for a test that draws by itself. It goes with the context.
void bindNewFramebuffer(QSize size);

} // namespace burnish::test
