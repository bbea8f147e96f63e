#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/formats/collada/collada_material.h"

namespace burnish {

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
