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

    const QString& name() const { return m_name; }
    Model& model() const { return m_imported.model; }
    const QString& modelPath() const { return m_imported.path; }

    /// Notes a file that the material is worked out from, although no map will name it.
    void dependOn(const QString& file) const { m_imported.sources.dependencies << file; }

    // Null where the property is absent or not finite.
    std::optional<double> number(const char* key, unsigned type, unsigned index) const;
    std::optional<int> integer(const char* key, unsigned type, unsigned index) const;
    std::optional<Color> color(const char* key, unsigned type, unsigned index) const;
    double alpha(const char* key, unsigned type, unsigned index) const;
    QByteArray text(const char* key, unsigned type, unsigned index) const;

    /// The first of `types` that has a texture, with its image found or taken out of the model.
    TextureMap map(std::initializer_list<aiTextureType> types) const;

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
