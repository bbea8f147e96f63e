#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/collada/collada_document.h"
#include "core/formats/collada/collada_effect.h"
#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// The profile of the <technique> in which a material keeps its remainder.
inline constexpr const char* burnishProfile = "Burnish";

/// Reads the materials of a COLLADA file, by their URLs. What it guesses or leaves out goes into `imported`'s report.
class ColladaMaterialReader {
public:
    ColladaMaterialReader(const ColladaDocument& document, Imported& imported);

    QString decoded(const QByteArray& text) const { return m_resolver.codec().decode(text); }
    QString nameOf(const QByteArray& material) const { return decoded(m_document.nameOf(material)); }
    StatedMaterial read(const QByteArray& material, const QString& name);
    void applyRemainderOf(const QByteArray& material, ImportedMaterial& stated);

    /// The `TextureMap::file` of an <image>. One that is missing is reported for the material `name`.
    QString fileOf(const XmlElement& image, const QString& name);

private:
    TextureMap readMap(const ColladaEffect& effect, const XmlElement& texture, const QString& name);
    UvChannels readMaps(const ColladaEffect& effect, Material& material);
    void readOpacity(const ColladaEffect& effect, StatedMaterial& stated);
    void applyTransparentMap(const ColladaTransparency& transparency, Material& material);
    QString fileNamed(const QByteArray& uri, const QString& name);

    const ColladaDocument& m_document;
    Imported& m_imported;
    PathResolver m_resolver;
};

/// The element whose text is the remainder of a <material>, if it has one.
XmlElement remainderElementOf(const XmlElement& material);

/// The materials of a COLLADA file. It reads them all at once, so that the document can go, and adds each to the model
/// when it is first used.
class ColladaMaterials {
public:
    ColladaMaterials(ColladaDocument& document, Imported& imported);

    /// The material of the primitive of that number.
    MaterialUsage use(std::uint32_t primitive);

    /// Adds the file's materials that no face uses used.
    void addUnused();

private:
    struct Entry {
        StatedMaterial stated;
        Report report;
        std::optional<std::uint32_t> index;
    };

    std::uint32_t add(StatedMaterial& stated);

    Imported& m_imported;
    QMap<QByteArray, Entry> m_entries; ///< By URL.
    QByteArrayList m_assigned;         ///< The URL of each primitive's.
};

} // namespace burnish
