#pragma once

#include "core/formats/gltf/gltf_document.h"
#include "core/formats/gltf/gltf_material_writer.h"
#include "core/formats/in_place/model_editor.h"

#include <set>

namespace burnish {

/// A material's key starts with its index before any is removed.
class GltfEditor : public ModelEditor {
public:
    GltfEditor(const QByteArray& content, const QString& path, const EditableStage& stage, SavePlan& plan)
        : ModelEditor(path, stage, plan), m_document(content, readBack())
    {
    }

    static FieldVisibility visibilityOf(const Material& material, const QString& key);

    QByteArray add(const QString& name, const QByteArray& source) override;
    void setName(const QByteArray& key, const QString& name) override;
    bool allowsBareFaces() const override { return true; }
    void assign(const PrimitiveMaterials& keys) override;
    QByteArrayList remove(const QByteArrayList& keys) override;
    void write(const QByteArray& key, const Material& before, const Material& after) override;
    void rewritePath(const QString& file) override;
    StatedMaterial read(const QByteArray& key) override;
    void applyKeptRemainder(const QByteArray& key, ImportedMaterial& material) override;
    void keepRemainder(const QByteArray& key, const Json& remainder) override;
    void finish(const FileVersion& version) override;

protected:
    QString placeImage(const QString& image) override;

private:
    Json& entryOf(const QByteArray& key);
    GltfMaterial approximate(const QByteArray& key);
    QHash<QString, std::size_t>& imageIndices();
    std::optional<std::size_t> imageIndexOf(const QString& image);
    void updateExactValues(const QByteArray& key, const Material& values);

    GltfDocument m_document;
    std::map<std::size_t, GltfMaterialUsers> m_users; ///< By the material's index.
    std::set<std::size_t> m_removed;
    std::optional<QHash<QString, std::size_t>> m_imageIndices; ///< By path or checksum name.
};

} // namespace burnish
