#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/interface/imported.h"

#include <assimp/material.h>

struct aiScene;

namespace burnish {

/// Reads the properties of one of Assimp's materials. Each takes one of Assimp's AI_MATKEY macros.
class MaterialSource {
public:
    MaterialSource(const aiScene& scene, const aiMaterial& material, QString name, PathResolver& resolver,
                   Imported& imported)
        : m_scene(scene), m_material(material), m_name(std::move(name)), m_resolver(resolver), m_imported(imported)
    {
    }

    Imported& imported() const { return m_imported; }

    // Null where the property is absent or not finite.
    std::optional<double> number(const char* key, unsigned type, unsigned index) const;
    std::optional<int> integer(const char* key, unsigned type, unsigned index) const;
    std::optional<Color> color(const char* key, unsigned type, unsigned index) const;
    double alpha(const char* key, unsigned type, unsigned index) const;
    QByteArray text(const char* key, unsigned type, unsigned index) const;

    /// The first texture of that type, which must be there, with its image found or taken out of the model.
    TextureMap map(aiTextureType type) const;

    /// Adds the files of all its textures to the model's `otherImages`.
    void noteImageFiles() const;

    void note(ReportLine::Kind kind, const QString& text) const { m_imported.note(kind, m_name, text); }

private:
    QString imageFile(const QByteArray& reference) const;

    const aiScene& m_scene;
    const aiMaterial& m_material;
    QString m_name;
    PathResolver& m_resolver;
    Imported& m_imported;
};

} // namespace burnish
