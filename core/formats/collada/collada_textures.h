#pragma once

#include "core/formats/collada/collada_effect.h"

namespace burnish {

/// Changes the textures of a material's effect, with their samplers and images. The effect must be its own.
class ColladaTextures {
public:
    ColladaTextures(ColladaDocument& document, const QByteArray& material)
        : m_document(document), m_effect(document, material)
    {
    }

    /// Gives `slot` a texture in place of whatever it holds. A null `image` keeps the one that it has.
    void set(const XmlElement& slot, const XmlElement& image, const TextureMap& map, std::size_t uvChannel);

    /// Takes the texture out of `slot`, if it has one.
    void clear(const XmlElement& slot);

    /// The <image>s that the changed textures had. Others may still use them.
    const std::vector<XmlElement>& releasedImages() const { return m_released; }

private:
    XmlElement addParameter(const QByteArray& markup, const QByteArray& wantedSid);
    XmlElement addSampler(const XmlElement& image);
    QByteArray texcoordFor(std::size_t uvChannel) const;
    std::size_t usersOf(const XmlElement& parameter) const;
    void release(const ColladaSampler& way);

    ColladaDocument& m_document;
    ColladaEffect m_effect;
    std::vector<XmlElement> m_released;
};

/// Adds an <image> to the file's library. `uri` is percent-encoded.
XmlElement addColladaImage(ColladaDocument& document, const QByteArray& uri);

/// Removes those of `images` to which nothing refers.
void removeUnusedImages(const ColladaDocument& document, const std::vector<XmlElement>& images);

/// Binds a UV set to each `texcoord` of the primitive's material that lacks one. Those of `outdated` that the material
/// no longer has are removed.
void bindTexcoords(const ColladaDocument& document, const ColladaPrimitive& primitive,
                   const QSet<QByteArray>& outdated);

QSet<QByteArray> texcoordsOf(const ColladaEffect& effect);

} // namespace burnish
