#include "core/formats/mtl/mtl_reading.h"

#include "core/assets/files.h"

namespace burnish {

MtlReading::MtlReading(const QString& modelPath, std::vector<MtlLibrary> libraries, QSet<QString> plannedImages)
    : m_modelPath(modelPath), m_resolver(folderOf(modelPath), std::move(plannedImages)),
      m_catalog(std::move(libraries), m_resolver, m_report)
{
}

const MtlCatalog::Definition* MtlReading::find(const MaterialOrigin& origin) const
{
    return origin.library.isEmpty() ? nullptr : m_catalog.find(origin.name);
}

Imported MtlReading::materials(std::span<const MaterialOrigin> origins, std::span<const Material> known,
                               MtlComments comments)
{
    Imported imported(m_modelPath);
    imported.report = m_report;
    for (std::size_t index = 0; index < origins.size(); ++index) {
        MaterialOrigin origin = origins[index];
        if (const MtlCatalog::Definition* definition = find(origin)) {
            origin.library = definition->library->path;
            addDefined(imported, *definition, known[index].name, m_resolver, std::move(origin), comments);
        } else if (origin.library.isEmpty()) {
            imported.add(known[index], allExplicit, std::move(origin));
        } else {
            addUndefined(imported, known[index], std::move(origin));
        }
    }
    return imported;
}

} // namespace burnish
