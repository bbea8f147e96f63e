#include "core/formats/mtl/mtl_definition.h"

#include "core/base/error.h"
#include "core/formats/mtl/mtl_comment.h"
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

} // namespace burnish
