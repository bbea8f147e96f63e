#include "core/formats/mtl/mtl_definition.h"

#include "core/base/error.h"
#include "core/formats/mtl/mtl_comment.h"
#include "core/formats/mtl/mtl_material.h"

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
    imported.report.insert(imported.report.end(), lines.begin(), lines.end());
    const ExplicitValues explicitValues{exact.keys.contains("opacity"), exact.replacesMap[MapSlot::Opacity],
                                        exact.replacesMap[MapSlot::Bump]};
    guessedKeys.removeIf([&](const QString& key) { return exact.keys.contains(key); });
    const std::uint32_t index = imported.add(std::move(material), explicitValues, std::move(origin));
    imported.materials[index].guessedKeys = guessedKeys;
    return index;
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
