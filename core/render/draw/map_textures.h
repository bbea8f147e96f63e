#pragma once

#include "core/render/draw/draw_list.h"
#include "core/render/gl/program.h"

#include <QImage>

#include <map>
#include <set>

namespace burnish {

/// What a shader wants from an image.
enum class TexelUse { DisplayColor, LinearColor, Grey, Opacity, Red, Green, Normal };

/// `image` bottom row first and at most `largestSide` a side, as RGBA8888 for colours, RGBA64 for normals and
/// Grayscale16 for the rest. Sixteen bits keep drivers from rounding what they filter to eight.
QImage texelsFor(QImage image, TexelUse use, int largestSide);

/// The textures of a stage's maps. Each is uploaded when it is first bound.
class MapTextures {
public:
    MapTextures();

    /// Binds `maps` for shaders/fragment.glsl. An empty slot gets white.
    void bind(const MapSet& maps, const ImageSet& images, bool linear, const Program& program);

    void keepOnly(const std::set<qint64>& imageKeys);

private:
    const GlSampler& samplerFor(const TextureMap& map);
    /// `dropsAlpha` is for a colour map whose transparent texels show their own colours.
    const GlTexture& textureFor(const QString& file, const MapImage& image, TexelUse use, bool dropsAlpha);

    std::map<std::tuple<qint64, TexelUse, bool>, GlTexture> m_textures;
    GlTexture m_white;
    std::map<std::pair<std::array<Wrap, 2>, bool>, GlSampler> m_samplers; ///< By the wraps, and whether it is nearest.
};

} // namespace burnish
