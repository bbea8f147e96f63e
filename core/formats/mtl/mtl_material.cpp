#include "core/formats/mtl/mtl_material.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"
#include "core/formats/mtl/mtl_statements.h"
#include "core/formats/remainder/remainder.h"

namespace burnish {
namespace {

template <class T>
T statedOr(const std::optional<Stated<T>>& stated, const T& otherwise)
{
    return stated ? stated->value : otherwise;
}

QStringList keysContradictedBy(const MtlValues& values, const Material& stated, const Material& claimed)
{
    QStringList keys;
    for (const MtlStatement& statement : mtlStatements()) {
        if (!statement.agrees(values, claimed)) {
            keys << statement.fields;
        }
    }
    for (const MapSlot slot : mapSlots) {
        if (statablePartOf(claimed.maps[slot]) != stated.maps[slot]) {
            keys << "maps." + describe(slot).key;
        }
    }
    return keys;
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
    material.reflectivity = statesMirror(values) ? 1 : 0;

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

MaterialOverride applyComment(Material& material, const MtlValues& values, const QString& libraryPath,
                              PathResolver& resolver, Report& report)
{
    if (!values.comment) {
        return {};
    }
    const RemainderSource source{{libraryPath, values.comment->line}, material.name, resolver, report};
    MaterialOverride comment;
    try {
        comment =
            standingRemainder(parseJson(values.comment->value, libraryPath), material, source,
                              [&](const Material& claimed) { return keysContradictedBy(values, material, claimed); });
    } catch (const Error& error) {
        source.report.push_back(unreadableRemainder(source.place, source.material, error));
    }
    applyOverride(material, comment);
    return comment;
}

MaterialOverride remainderOf(const Material& stated, const Material& wanted)
{
    MaterialOverride remainder = differenceOf(stated, wanted);
    for (const MapSlot slot : mapSlots) {
        remainder.replacesMap[slot] = remainder.replacesMap[slot] && wanted.maps[slot].isSet();
    }
    return remainder;
}

QByteArray commentFor(const MaterialOverride& remainder, const QString& libraryPath)
{
    const Json json = overrideToJson(remainder, relativeTo(libraryPath));
    return json.items.empty() ? QByteArray() : bytesOf(commentMark) + formatJsonForEmbedding(json);
}

} // namespace burnish
