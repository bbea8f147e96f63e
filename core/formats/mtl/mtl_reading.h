#pragma once

#include "core/formats/interface/imported.h"
#include "core/formats/mtl/mtl_catalog.h"

// Adds the materials of MTL files to a model that is being read. A function that adds one returns its index.
namespace burnish {

enum class MtlComments { Count, Ignored };

/// Null if it cannot be read. Either way, the report gets a line.
std::optional<MtlLibrary> readReported(const QString& path, Report& report);

std::uint32_t addDefined(Imported& imported, const MtlCatalog::Definition& definition, const QString& name,
                         PathResolver& resolver, MaterialOrigin origin, MtlComments comments = MtlComments::Count);

/// Adds the definitions that `imported` lacks, as unused materials, of which nothing is reported.
void addUnused(Imported& imported, const MtlCatalog& catalog, PathResolver& resolver);

/// Notes the images that the libraries name and that may be no material's map.
void addOtherImages(Imported& imported, const MtlCatalog& catalog, PathResolver& resolver);

/// For a name that no library defines.
std::uint32_t addUndefined(Imported& imported, Material material, MaterialOrigin origin);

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
