#pragma once

#include "core/formats/mtl/mtl_definition.h"

namespace burnish {

/// A model's libraries, read apart from its geometry.
class MtlReading {
public:
    /// `plannedImages` count as there, although they may still have to be written.
    MtlReading(const QString& modelPath, std::vector<MtlLibrary> libraries, QSet<QString> plannedImages = {});

    const MtlCatalog& catalog() const { return m_catalog; }
    PathResolver& resolver() { return m_resolver; }

    /// Null if no library defines it.
    const MtlCatalog::Definition* find(const MaterialOrigin& origin) const;

    /// A material for each origin, still to be finished. `known` gives their names, and any that are not defined.
    Imported materials(std::span<const MaterialOrigin> origins, std::span<const Material> known, MtlComments comments);

private:
    QString m_modelPath;
    PathResolver m_resolver;
    Report m_report;
    MtlCatalog m_catalog;
};

/// Reads an MTL by itself, and puts its materials on the material ball.
std::optional<Imported> readMtlFile(const QString& path, const Progress& progress);

/// As FormatReader::readLibraries. A used material that is no longer defined keeps its values.
Imported readMtlLibraries(const LoadedModel& earlier);

} // namespace burnish
