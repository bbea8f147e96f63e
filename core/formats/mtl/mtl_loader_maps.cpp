#include "core/assets/image_file.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_loaders.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

/// A map statement, with what Burnish has made of it.
struct StatedMap {
    const SpelledStatement& spelled;
    QByteArray keyword; ///< In lower case.
    MapSlot slot;       ///< A bump statement may have become a normal map.
    QImage image;       ///< The map's preview.

    QString key() const { return "maps." + describe(slot).key; }
    /// `text` has a %2 for the keyword.
    LoaderFault fault(QString text, const std::optional<Remedy>& remedy = {}) const
    {
        return {text.replace("%2", spelled.keyword), remedy};
    }
};

bool readsKeyword(const QString& convention, const QByteArray& keyword)
{
    static const QHash<QString, QByteArrayList> keywords{
        {"threejs", {"map_kd", "map_ks", "map_d", "map_ke", "bump", "map_bump", "norm"}},
        {"babylon", {"map_kd", "map_ka", "map_ks", "map_d", "map_bump"}},
        {"vtk", {"map_kd", "map_ka"}}};
    return keywords[convention].contains(keyword);
}

/// Makes a rule of a test for one map.
template <std::optional<LoaderFault> (*test)(const StatedMap&, const LoadedBlock&, const QString&)>
std::vector<LoaderFault> forEachMap(const LoadedBlock& block, const QString& convention)
{
    const Material& material = block.record.values;
    std::vector<LoaderFault> faults;
    for (const MapSlot stated : mapSlots) {
        if (const std::optional<Stated<MtlMap>>& map = block.values.maps[stated]) {
            const SpelledStatement& spelled = block.statements.at(map->line);
            const bool isNormal =
                stated == MapSlot::Bump && !material.maps[stated].isSet() && !block.values.maps[MapSlot::Normal];
            const MapSlot slot = isNormal ? MapSlot::Normal : stated;
            const StatedMap found{spelled, spelled.keyword.toLower(), slot,
                                  block.stage.images.value(material.maps[slot].file).preview()};
            if (const std::optional<LoaderFault> fault =
                    found.image.isNull() ? std::nullopt : test(found, block, convention)) {
                faults.push_back(*fault);
            }
        }
    }
    return faults;
}

std::optional<LoaderFault> ignoredMap(const StatedMap& map, const LoadedBlock& block, const QString& convention)
{
    const PerSlot<TextureMap>& maps = block.record.values.maps;
    const bool repeatsDiffuse = maps[map.slot].file == maps[MapSlot::Diffuse].file &&
                                (map.slot == MapSlot::Ambient || (map.slot == MapSlot::Opacity && convention == "vtk"));
    if (readsKeyword(convention, map.keyword) || repeatsDiffuse) {
        return std::nullopt;
    }
    const bool knowsNorm = convention == "threejs" && map.slot == MapSlot::Normal;
    return map.fault(tr("%1 ignores %2."),
                     knowsNorm ? std::optional(restating(tr("Write It as norm"), map.key() + ".keyword"))
                               : std::nullopt);
}

std::optional<LoaderFault> misreadByThreeJs(const StatedMap& map)
{
    if (map.keyword.endsWith("bump") && map.slot == MapSlot::Normal) {
        return map.fault(tr("%1 takes the normal map in %2 for a height map."),
                         restating(tr("Write It as norm"), map.key() + ".keyword"));
    }
    if (map.slot == MapSlot::Specular && !looksGrey(map.image)) {
        return map.fault(tr("%1 reads only the red of %2, so the highlight loses its colours."));
    }
    if (map.slot == MapSlot::Opacity && map.image.hasAlphaChannel()) {
        return map.fault(tr("%1 reads the green of %2, and not its alpha."));
    }
    return std::nullopt;
}

std::optional<LoaderFault> misreadByBabylon(const StatedMap& map, const Material& material)
{
    if (map.slot == MapSlot::Ambient) {
        return map.fault(tr("%1 multiplies the diffuse light by %2 too, which darkens the surface."));
    }
    if (map.slot == MapSlot::Specular &&
        (!hasHighlight(material) || material.specular * material.specularIntensity != Color(1))) {
        return map.fault(tr("%1 lets %2 replace Ks instead of multiplying it, so its highlight is brighter."));
    }
    if (map.slot == MapSlot::Opacity && !map.image.hasAlphaChannel()) {
        return map.fault(tr("%1 reads the alpha of %2, and this image has none, so the surface is solid."));
    }
    if (map.keyword == "map_bump" && map.slot == MapSlot::Bump) {
        return map.fault(tr("%1 takes the height map in %2 for a normal map."));
    }
    return std::nullopt;
}

std::optional<LoaderFault> misreadMap(const StatedMap& map, const LoadedBlock& block, const QString& convention)
{
    const Material& material = block.record.values;
    if (convention == "vtk") {
        const auto& maps = block.values.maps;
        const bool takesOver = map.slot == MapSlot::Ambient &&
                               material.maps[map.slot].file != material.maps[MapSlot::Diffuse].file &&
                               (!maps[MapSlot::Diffuse] || maps[MapSlot::Diffuse]->line < maps[map.slot]->line);
        if (takesOver) {
            return map.fault(tr("%1 takes %2 for the diffuse map."));
        }
        const bool isOffset = map.slot == MapSlot::Diffuse && material.maps[map.slot].offset != glm::dvec2(0);
        return isOffset ? std::optional(map.fault(tr("%1 ignores the offset of %2."))) : std::nullopt;
    }
    if (map.slot == MapSlot::Diffuse && map.image.hasAlphaChannel() && !block.values.maps[MapSlot::Opacity]) {
        return map.fault(tr("%1 ignores the alpha of %2, so the surface is solid."));
    }
    return convention == "threejs" ? misreadByThreeJs(map) : misreadByBabylon(map, material);
}

bool takesOption(const QString& convention, const QByteArray& keyword, const QByteArrayList& words)
{
    const bool isPlacement = words.front() == "-s" || words.front() == "-o";
    if (convention == "threejs") {
        return isPlacement ? words.size() == 4 : words.front() == "-bm" || words.front() == "-mm";
    }
    return convention == "vtk" ? isPlacement : words.front() == "-bm" && keyword == "map_bump";
}

/// What in the arguments of a map statement makes that renderer lose the image. It is empty if nothing does.
QString lossIn(const QByteArray& arguments, const QByteArray& keyword, const QString& convention)
{
    const MtlMap map = MtlMap::parse(viewOf(arguments));
    bool followsName = false;
    for (const MtlMap::Part& part : map.parts) {
        const QByteArray text =
            arguments.sliced(static_cast<qsizetype>(part.start), static_cast<qsizetype>(part.end - part.start))
                .simplified();
        if (!part.option.isEmpty() && !takesOption(convention, keyword, text.split(' '))) {
            return tr("the option \"%1\"").arg(QString::fromLatin1(text).remove('%'));
        }
        if (!part.option.isEmpty() && followsName && convention != "threejs") {
            return tr("an option after the name");
        }
        followsName = followsName || part.option.isEmpty();
    }
    return map.name.startsWith('"') || map.name.startsWith('\'') ? tr("the quotes around the name") : QString();
}

std::optional<LoaderFault> lostImage(const StatedMap& map, const LoadedBlock& /*block*/, const QString& convention)
{
    const QString loss = map.spelled.hasTab && convention != "vtk"
                             ? tr("the tab after the keyword")
                             : lossIn(map.spelled.arguments, map.keyword, convention);
    if (!readsKeyword(convention, map.keyword) || loss.isEmpty()) {
        return std::nullopt;
    }
    const bool canMend = lossIn(plainMapArguments(viewOf(map.spelled.arguments)), map.keyword, convention).isEmpty();
    return map.fault(tr("%1 loses the image of %2, because of %3.").replace("%3", loss),
                     canMend ? std::optional(restating(tr("Tidy the Line"), map.key())) : std::nullopt);
}

} // namespace

const std::vector<LoaderRule>& loaderRulesForMaps()
{
    static const QStringList all{"threejs", "babylon", "vtk"};
    static const std::vector<LoaderRule> rules{{"image-lost", all, forEachMap<lostImage>, Severity::Error},
                                               {"map-ignored", all, forEachMap<ignoredMap>},
                                               {"map-misread", all, forEachMap<misreadMap>}};
    return rules;
}

} // namespace burnish
