#include "core/formats/mtl/mtl_comment.h"

#include "core/base/error.h"
#include "core/formats/json/json_material.h"
#include "core/formats/mtl/mtl_statements.h"
#include "core/formats/remainder/remainder.h"

namespace burnish {
namespace {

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
