#pragma once

#include "core/formats/mtl/mtl_reading.h"

namespace burnish {

class MtlBlockEditor;

/// Changes libraries in memory, as little as it can, until reading them gives the wanted materials.
class MtlRewriter {
public:
    /// `libraries` must hold each that an origin names. `images` saves loading those again.
    MtlRewriter(QString modelPath, std::vector<MtlLibrary> libraries, std::vector<MaterialOrigin> origins,
                ImageSet images);

    /// What the libraries give now. `known` gives the names, and the materials that are not defined.
    std::vector<Material> read(std::span<const Material> known, MtlComments comments = MtlComments::Count);

    /// Returns what only Burnish will see of the changes. Throws an Error if a value cannot be made to read back.
    /// `confirmedKeys` are those of each MaterialRecord, or empty.
    Report rewrite(std::vector<Material> wanted, std::span<const QStringList> confirmedKeys = {});

    /// Comes before `rewrite`, which keeps in its comment what this leaves unsaid. `keys` are each record's
    /// `keysToRewrite`.
    void forceRewrite(std::span<const Material> wanted, std::span<const QStringList> keys);

    const std::vector<MtlLibrary>& libraries() const { return m_reading->catalog().libraries(); }
    const TextCodec& codec() const { return m_reading->catalog().codec(); }

private:
    using Definition = MtlCatalog::Definition;
    using BlockEdit = std::function<void(MtlBlockEditor&, const Definition&, std::size_t material)>;

    void defineMissing(std::span<const Material> wanted);
    void overruleGuesses(std::span<const Material> wanted, std::span<const QStringList> confirmedKeys);
    void editBlocks(std::span<const std::size_t> materials, const BlockEdit& edit);
    void editMaps(MtlBlockEditor& editor, const Definition& definition, const Material& stated, const Material& wanted);
    void rewriteMap(MtlBlockEditor& editor, const Definition& definition, const Material& wanted, const QString& key);
    QByteArray spelledPath(const QString& image, const MtlLibrary& library) const;
    void replaceTexts(const std::function<QByteArray(const MtlLibrary&)>& textOf);

    QString m_modelPath;
    std::vector<MaterialOrigin> m_origins;
    ImageSet m_images;
    std::unique_ptr<MtlReading> m_reading;
};

} // namespace burnish
