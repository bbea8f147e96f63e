#include "core/formats/mtl/mtl_reading.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_material.h"
#include "core/formats/remainder/remainder.h"

#include <set>

namespace burnish {

std::optional<MtlLibrary> readReported(const QString& path, Report& report)
try {
    MtlLibrary library = MtlLibrary::read(path);
    report.push_back({.place = {path}, .text = tr("Materials defined: %1.").arg(formatCount(library.blocks.size()))});
    return library;
} catch (const Error& error) {
    report.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = error.cause()});
    return std::nullopt;
}

std::uint32_t addDefined(Imported& imported, const MtlCatalog::Definition& definition, const QString& name,
                         PathResolver& resolver, MaterialOrigin origin, MtlComments comments)
{
    const MtlValues& values = definition.values;
    const QString& path = definition.library->path;
    Report lines;
    QStringList guessedKeys;
    Material material = materialOf(values, name, path, resolver, lines, guessedKeys);
    const MaterialOverride exact =
        comments == MtlComments::Count ? applyComment(material, values, path, resolver, lines) : MaterialOverride();
    if (exact.keys.contains("diffuse") && values.diffuse) {
        std::erase_if(lines, [&](const ReportLine& line) { return line.place.line == values.diffuse->line; });
    }
    origin.text =
        origin.library.isEmpty() ? QByteArray() : bytesOf(trimmed(ownTextOf(*definition.library, *definition.block)));
    if (origin.isUsed) {
        imported.report.insert(imported.report.end(), lines.begin(), lines.end());
    }

    guessedKeys.removeIf([&](const QString& key) { return exact.keys.contains(key); });
    const std::uint32_t index = imported.add(std::move(material), explicitValuesOf(exact), std::move(origin));
    imported.materials[index].guessedKeys = guessedKeys;
    return index;
}

void addUnused(Imported& imported, const MtlCatalog& catalog, PathResolver& resolver)
{
    std::set<const MtlCatalog::Definition*> known;
    for (const ImportedMaterial& material : imported.materials) {
        known.insert(material.origin.library.isEmpty() ? nullptr : catalog.find(material.origin.name));
    }
    for (const QByteArray& name : imported.libraries.reservedNames) {
        known.insert(catalog.find(name));
    }
    for (const MtlCatalog::Definition& definition : catalog.definitions()) {
        if (!known.contains(&definition) && !definition.name.isEmpty() && imported.hasRoomForMaterial()) {
            const QString name = imported.claimName(catalog.decode(withoutComment(definition.block->name)));
            addDefined(imported, definition, name, resolver,
                       {.library = definition.library->path, .name = definition.block->name, .isUsed = false});
        }
    }
}

void addOtherImages(Imported& imported, const MtlCatalog& catalog, PathResolver& resolver)
{
    const auto add = [&](const MtlMap& map, const MtlCatalog::Definition& definition) {
        imported.otherImages << findImage(map, definition.library->path, resolver).path;
    };
    for (const MtlCatalog::Definition& definition : catalog.definitions()) {
        for (const MtlMap& map : definition.values.otherMaps) {
            add(map, definition);
        }
    }
    for (const QByteArray& name : imported.libraries.reservedNames) {
        const MtlCatalog::Definition* definition = catalog.find(name);
        for (const MapSlot slot : mapSlots) {
            if (const auto& map = definition != nullptr ? definition->values.maps[slot] : std::nullopt) {
                add(map->value, *definition);
            }
        }
    }
}

std::uint32_t addUndefined(Imported& imported, Material material, MaterialOrigin origin)
{
    imported.report.push_back({ReportLine::Missing,
                               {imported.path, origin.line},
                               material.name,
                               material == Material{.name = material.name}
                                   ? tr("No library defines it, so it has the default values.")
                                   : tr("No library defines it now, so it keeps its last values.")});
    return imported.add(std::move(material), allExplicit, std::move(origin));
}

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

std::optional<Imported> readMtlFile(const QString& path, const Progress& /*progress*/)
{
    Imported imported(path);
    PathResolver resolver(folderOf(path));
    const MtlCatalog catalog({MtlLibrary::read(path)}, resolver, imported.report);
    if (catalog.definitions().empty()) {
        throw Error(path, tr("The file defines no material: it has no newmtl line."));
    }
    for (const MtlCatalog::Definition& definition : catalog.definitions()) {
        const QString name = imported.claimName(catalog.decode(withoutComment(definition.block->name)));
        addDefined(imported, definition, name, resolver, {path, definition.block->name});
    }
    addOtherImages(imported, catalog, resolver);
    imported.libraries.paths << path;
    imported.libraries.forNew = path;
    imported.model = shapeModel(Scene().model);
    return imported;
}

Imported readMtlLibraries(const LoadedModel& earlier)
{
    Report report;
    std::vector<MtlLibrary> libraries;
    for (const QString& path : earlier.libraries.paths) {
        if (std::optional<MtlLibrary> library = readReported(path, report)) {
            libraries.push_back(std::move(*library));
        }
    }
    MtlReading reading(earlier.path, std::move(libraries));
    std::vector<MaterialOrigin> origins;
    std::vector<Material> known;
    for (const MaterialRecord& record : earlier.stage.allRecords()) {
        if (record.isInModel && (record.origin.isUsed || reading.find(record.origin) != nullptr)) {
            origins.push_back(record.origin);
            known.push_back(record.original);
        }
    }
    Imported imported = reading.materials(origins, known, MtlComments::Count);
    for (const Material& material : known) {
        imported.claimName(material.name);
    }
    imported.libraries = earlier.libraries;
    addUnused(imported, reading.catalog(), reading.resolver());
    addOtherImages(imported, reading.catalog(), reading.resolver());
    imported.report.insert(imported.report.begin(), report.begin(), report.end());
    return imported;
}

} // namespace burnish
