#pragma once

#include "core/formats/collada/collada_material.h"

namespace burnish {

/// A material's key is its URL.
class ColladaEditor : public ModelEditor {
public:
    ColladaEditor(const QByteArray& content, const QString& path, const EditableStage& stage, SavePlan& plan);

    static FieldVisibility visibilityOf(const Material& material, const QString& key);

    std::vector<std::uint32_t> storedPrimitives() override;
    std::size_t triangleCountOf(std::uint32_t primitive) override;
    bool split(const PrimitivePieces& primitives) override;
    QByteArray add(const QString& name, const QByteArray& text) override;
    void restore(const QByteArray& key, const QByteArray& text) override;
    void setName(const QByteArray& key, const QString& name) override;
    bool allowsBareFaces() const override { return false; }
    void assign(const PrimitiveMaterials& keys) override;
    QByteArrayList remove(const QByteArrayList& keys) override;
    void write(const QByteArray& key, const Material& before, const Material& after) override;
    void rewritePath(const QString& file) override;
    void finishWriting() override;
    StatedMaterial read(const QByteArray& key) override;
    void applyKeptRemainder(const QByteArray& key, ImportedMaterial& material) override;
    void keepRemainder(const QByteArray& key, const Json& remainder) override;
    void finish(const FileVersion& version) override;

    ColladaDocument& document() { return m_document; }

protected:
    QString placeImage(const QString& image) override { return fileBeside(image); }

private:
    void noteAssignedMaterials();
    XmlElement imageFor(const QString& image);
    void makeEffectItsOwn(const QByteArray& key);
    /// How many materials instance the effect that `instance` does.
    int& usersOfEffect(const XmlElement& instance);
    void releaseImagesOf(const ColladaEffect& effect);

    QByteArray m_content;
    TextCodec m_codec;
    QByteArray m_text; ///< The content in a single-byte encoding or UTF-8.
    QByteArray m_lineEnd;
    ColladaDocument m_document;
    ColladaMaterialReader m_reader;
    QHash<QByteArray, int> m_effectUsers; ///< By the effect's URL.
    QHash<QString, XmlElement> m_images;  ///< By path, once one has been asked for.
    QByteArrayList m_assigned;            ///< The material that each primitive is to have.
    std::vector<std::size_t> m_rebound;
    QHash<QByteArray, QSet<QByteArray>> m_oldTexcoords; ///< Of the materials whose effects have changed.
    std::vector<XmlElement> m_releasedImages;
};

} // namespace burnish
