#include "core/formats/mtl/mtl_material.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_statements.h"

namespace burnish {
namespace {

template <class T>
T statedOr(const std::optional<Stated<T>>& stated, const T& otherwise)
{
    return stated ? stated->value : otherwise;
}

} // namespace

ResolvedPath findImage(const MtlMap& map, const QString& libraryPath, PathResolver& resolver)
{
    const QString folder = folderOf(libraryPath);
    if (map.longName != map.name) {
        // A comment may end in the name of some other image, which the search for a bare name would find.
        ResolvedPath whole = resolver.findEncoded(map.longName, folder);
        if (whole.found() && (whole.way != ResolvedPath::Elsewhere || fileNameOf(whole.path).contains('#'))) {
            return whole;
        }
    }
    return resolver.findEncoded(map.name, folder);
}

Material materialOf(const MtlValues& values, const QString& name, const QString& libraryPath, PathResolver& resolver,
                    Report& report, QStringList& guessedKeys)
{
    for (ReportLine problem : values.problems) {
        problem.material = name;
        report.push_back(std::move(problem));
    }
    const auto guess = [&](const QString& key, std::size_t line, const QString& text) {
        guessedKeys << key;
        report.push_back({ReportLine::Guessed, {libraryPath, line}, name, text});
    };

    Material material{.name = name};
    const bool hasDiffuseMap = values.maps[MapSlot::Diffuse].has_value();
    material.ambient = statedOr(values.ambient, material.ambient);
    material.diffuse = statedOr(values.diffuse, hasDiffuseMap ? Color(1) : material.diffuse);
    material.specular = statedOr(values.specular, Color(0));
    material.emissive = statedOr(values.emissive, material.emissive);
    if (hasDiffuseMap && values.diffuse && values.diffuse->value == Color(0)) {
        material.diffuse = Color(1);
        guess("diffuse", values.diffuse->line, tr("A black Kd would hide the diffuse map, so white is used."));
    }

    const double illumination = statedOr(values.illumination, 2.0);
    material.shininess = statedOr(values.shininess, material.shininess);
    material.unlit = illumination == 0;
    material.specularEnabled = illumination != 1 && material.shininess != 0;

    material.opacity = statedOr(values.dissolve, complementOf(statedOr(values.transparency, 0.0)));
    if (!values.dissolve && values.transparency && values.transparency->value == 1) {
        material.opacity = 1;
        guess("opacity", values.transparency->line,
              tr("\"Tr 1\" would be invisible. Some scanners write it for opaque, so it is taken as that."));
    }

    for (const MapSlot slot : mapSlots) {
        if (const std::optional<Stated<MtlMap>>& map = values.maps[slot]) {
            material.maps[slot] = map->value.placement;
            material.maps[slot].file =
                reportedImagePath(findImage(map->value, libraryPath, resolver), {libraryPath, map->line}, name, report);
        }
    }
    return material;
}

} // namespace burnish
