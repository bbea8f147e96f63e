#include "core/formats/mtl/mtl_comment.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"
#include "core/formats/mtl/mtl_statements.h"

namespace burnish {
namespace {

/// Takes out of `comment` what the statements contradict, and returns that.
MaterialOverride takeOutdated(MaterialOverride& comment, const Material& stated, const MtlValues& values)
{
    Material claimed = stated;
    applyOverride(claimed, comment);
    MaterialOverride outdated;
    for (const MtlStatement& statement : mtlStatements()) {
        for (const QString& key : statement.agrees(values, claimed) ? QStringList() : statement.fields) {
            if (comment.keys.removeOne(key)) {
                outdated.keys << key;
            }
        }
    }
    for (const MapSlot slot : mapSlots) {
        if (statablePartOf(claimed.maps[slot]) != stated.maps[slot]) {
            comment.replacesMap[slot] = false;
            outdated.replacesMap[slot] = true;
        }
    }
    return outdated;
}

} // namespace

MaterialOverride applyComment(Material& material, const MtlValues& values, const QString& libraryPath,
                              PathResolver& resolver, Report& report)
{
    if (!values.comment) {
        return {};
    }
    const auto leaveOut = [&](const QString& text) {
        report.push_back({ReportLine::LeftOut, {libraryPath, values.comment->line}, material.name, text});
    };
    MaterialOverride comment;
    try {
        Report repeated; // The statements name the same images.
        const Json json = parseJson(values.comment->value, libraryPath);
        comment = readMaterial(JsonCursor(json, libraryPath, repeated), resolver);
    } catch (const Error& error) {
        leaveOut(tr("Its \"# burnish\" comment cannot be read. %1").arg(error.cause()));
        return {};
    }
    comment.keys.removeOne("name");
    if (const QStringList outdated = keysOf(takeOutdated(comment, material, values)); !outdated.isEmpty()) {
        leaveOut(tr("The statements have changed since its \"# burnish\" comment, and overrule it in: %1.")
                     .arg(outdated.join(", ")));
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
