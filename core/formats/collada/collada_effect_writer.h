#pragma once

#include "core/formats/collada/collada_material.h"
#include "core/formats/collada/collada_textures.h"

namespace burnish {

/// Makes one edit of a material in its effect, which must be its own and have a shader.
class ColladaEffectWriter {
public:
    /// `findImage` returns the <image> for one of the stage's, or null if the file cannot name it.
    ColladaEffectWriter(ColladaDocument& document, const QByteArray& material, ModelEditor& editor,
                        std::function<XmlElement(const QString&)> findImage);

    /// Returns the images that it may have left unused.
    std::vector<XmlElement> write(const Material& before, const Material& after);

private:
    void changeShader(const Material& after);
    void writeSlot(MapSlot slot, const Material& before, const Material& after);
    bool writeTexture(MapSlot slot, const XmlElement& element, const TextureMap& map, const QString& oldFile);
    void writeBump(const Material& before, const Material& after);
    void writeTransparentMap(const Material& before, const Material& after);
    void writeOpacity(double opacity);
    void setColor(const XmlElement& slot, const std::optional<Color>& color, std::optional<double> alpha = {});
    XmlElement ensureInShader(const QByteArray& name) const;

    ColladaDocument& m_document;
    QByteArray m_material;
    ModelEditor& m_editor;
    std::function<XmlElement(const QString&)> m_findImage;
    ColladaEffect m_effect;
    ColladaTextures m_textures;
    UvChannels m_uvChannels;
    QString m_oldShader;
};

/// Whether the effect would have to change at all.
bool changesEffect(const Material& before, const Material& after);

} // namespace burnish
