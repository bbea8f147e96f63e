#pragma once

#include "core/formats/gltf/gltf_document.h"
#include "core/formats/gltf/gltf_material_writer.h"
#include "core/formats/in_place/model_editor.h"

#include <set>

namespace burnish {

/// A material's key is its index before any is removed.
class GltfEditor : public ModelEditor {
public:
    GltfEditor(const QByteArray& content, const QString& path, const EditableStage& stage, SavePlan& plan)
        : ModelEditor(path, stage, plan), m_document(content, readBack())
    {
    }

    static FieldVisibility visibilityOf(const Material& material, const QString& key);

    std::vector<std::uint32_t> storedPrimitives() override;
    std::size_t triangleCountOf(std::uint32_t primitive) override;
    bool split(const PrimitivePieces& primitives) override;
    QByteArray add(const QString& name, const QByteArray& text) override;
    void restore(const QByteArray& key, const QByteArray& text) override;
    void setName(const QByteArray& key, const QString& name) override;
    bool allowsBareFaces() const override { return true; }
    void assign(const PrimitiveMaterials& keys) override;
    QByteArrayList remove(const QByteArrayList& keys) override;
    void write(const QByteArray& key, const Material& before, const Material& after) override;
    void rewritePath(const QString& file) override;
    void keepImage(const QString& file) override;
    StatedMaterial read(const QByteArray& key) override;
    void applyKeptRemainder(const QByteArray& key, ImportedMaterial& material) override;
    void keepRemainder(const QByteArray& key, const Json& remainder) override;
    void finish(const FileVersion& version) override;

protected:
    QString placeImage(const QString& image) override;

private:
    Json& entryOf(const QByteArray& key);
    Json entryOfText(const QByteArray& text, const QString& name);
    GltfMaterial approximate(const QByteArray& key);
    std::optional<GltfMaterial> exact(const QByteArray& key);
    void writeLit(const QByteArray& key, const Material& before, const Material& after);
    /// Blocks the plan if a map would be on a primitive that cannot have one. Returns whether it has.
    bool blockMapsWithoutUvs();
    QHash<QString, std::size_t>& imageIndices();
    std::optional<std::size_t> imageIndexOf(const QString& image);
    void updateExactValues(const QByteArray& key, Material values);

    GltfDocument m_document;
    std::map<std::size_t, GltfMaterialUsers> m_users; ///< By the material's index.
    std::set<std::size_t> m_removed;
    QHash<QString, QString> m_keptImages;                      ///< The name that each must keep, by its checksum name.
    std::optional<QHash<QString, std::size_t>> m_imageIndices; ///< By path or checksum name.
};

} // namespace burnish
