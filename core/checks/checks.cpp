#include "core/checks/checks.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/checks/linear_colors.h"
#include "core/edit/assigning.h"
#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/registry.h"
#include "core/formats/save.h"

#include <QFile>
#include <QFileInfo>

namespace burnish {
namespace {

/// An assigned material, with what is known of its file.
struct CheckedMaterial {
    const OpenedFile& file;
    const MaterialRecord& record;
    /// The lines of the file's report that tell of a path that is not portable, by its image and its material.
    const QMultiHash<std::pair<QString, QString>, const ReportLine*>& unportablePaths;
};

/// A check that holds for any renderer. Its findings get their id and their material from the caller.
struct MaterialCheck {
    QString id;
    std::vector<Finding> (*find)(const CheckedMaterial&);
    Severity severity = Severity::Warning;
};

using Findings = std::vector<Finding>;

double lowestOf(const Color& color)
{
    return std::min({color.r, color.g, color.b});
}

Color withSixDecimals(const Color& color)
{
    return glm::round(color * 1e6) / 1e6;
}

Findings findingIf(bool holds, const QString& text, const Remedy& remedy)
{
    return holds ? Findings{{.text = text, .remedy = remedy}} : Findings();
}

/// A lamp may well have an emission or an ambient colour of 20, so those prove less than the diffuse colour does.
bool hasByteColors(const Material& material)
{
    const auto exceeds = [](const Color& color, double least) {
        return brightestChannel(color) > least && brightestChannel(color) <= 255;
    };
    return exceeds(material.diffuse, 4) || exceeds(material.ambient, 32) || exceeds(material.specular, 32);
}

Findings colorsUpTo255(const CheckedMaterial& checked)
{
    const auto divide = [](Material& material) {
        for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
            *color = brightestChannel(*color) > 1 ? withSixDecimals(*color / 255.0) : *color;
        }
    };
    return findingIf(hasByteColors(checked.record.values),
                     tr("The material's colours run up to 255, but renderers take 1 for full brightness, so it is "
                        "drawn far too bright."),
                     {tr("Divide by 255"), divide});
}

bool hasColorToLose(const Material& material)
{
    return material.maps[MapSlot::Diffuse].isSet() || material.diffuseSource != ColorSource::Material ||
           brightestChannel(material.diffuse) - lowestOf(material.diffuse) > 0.15;
}

/// The white that a Blinn-Phong highlight adds to a sphere which is lit from the eye, averaged over its picture.
double whiteOfHighlight(const Material& material)
{
    return lowestOf(material.specular) * material.specularIntensity * 2 / (std::max(material.shininess, 0.0) + 2);
}

Findings bleachingHighlight(const CheckedMaterial& checked)
{
    const Material& material = checked.record.values;
    const bool varies = material.maps[MapSlot::Specular].isSet() || material.specularSource != ColorSource::Material;
    const double white = roundToDigits(whiteOfHighlight(material), 3);
    const auto tighten = [](Material& edited) {
        edited.shininess = std::max(80.0, std::ceil(40 * lowestOf(edited.specular) * edited.specularIntensity));
    };
    // A grey has no colour to lose, so it takes more to spoil it.
    return findingIf(hasHighlight(material) && !varies && !hasByteColors(material) &&
                         white >= (hasColorToLose(material) ? 0.1 : 0.12),
                     tr("A specular colour of %1 with a shininess of only %2 spreads the highlight over most of the "
                        "surface. It adds %3% of white on average, which bleaches the colour.")
                         .arg(formatNumber(roundToDigits(lowestOf(material.specular) * material.specularIntensity, 2)),
                              formatNumber(roundToDigits(material.shininess, 3)),
                              formatNumber(std::round(100 * white))),
                     {tr("Tighten the Highlight"), tighten});
}

Findings emissionHidesMap(const CheckedMaterial& checked)
{
    const Material& material = checked.record.values;
    return findingIf(material.maps[MapSlot::Diffuse].isSet() && !material.maps[MapSlot::Emissive].isSet() &&
                         !material.unlit && !hasByteColors(material) && lowestOf(material.emissive) >= 0.5,
                     tr("The material's emissive colour of %1 is added evenly on top of the diffuse map, and hides it.")
                         .arg(formatNumber(roundToDigits(lowestOf(material.emissive), 2))),
                     {tr("Remove the Emission"), [](Material& edited) { edited.emissive = Color(0); }});
}

Findings emissionWashesOut(const CheckedMaterial& checked)
{
    const Material& material = checked.record.values;
    const double glow = lowestOf(material.emissive);
    const bool isGreyGlow =
        glow >= 0.3 && brightestChannel(material.emissive) - glow <= 0.15 && !material.maps[MapSlot::Emissive].isSet();
    return findingIf(
        isGreyGlow && hasColorToLose(material) && !material.unlit && !hasByteColors(material) &&
            emissionHidesMap(checked).empty(),
        tr("The material's grey emissive colour of %1 is added evenly on top of its colour, and washes that out.")
            .arg(formatNumber(roundToDigits(glow, 2))),
        {tr("Remove the Emission"), [](Material& edited) { edited.emissive = Color(0); }});
}

Findings invisibleMaterial(const CheckedMaterial& checked)
{
    const MaterialRecord& record = checked.record;
    const Remedy remedy{tr("Make It Opaque"), [](Material& material) { material.opacity = 1; }};
    if (record.holdsGuess("opacity") && !record.keysToRewrite.contains("opacity")) {
        return {
            {.text = tr(
                 "The material's file makes it fully transparent. Burnish takes that for a mistake and shows it, but "
                 "other programs may draw nothing."),
             .remedy = Remedy{remedy.label, remedy.change, {"opacity"}}}};
    }
    return findingIf(record.values.opacity < 0.5 / 255 && !record.values.specularOverAlpha,
                     tr("The material's opacity is 0, so nothing of it is drawn."), remedy);
}

Findings missingImages(const CheckedMaterial& checked)
{
    Findings findings;
    for (const MapSlot slot : mapSlots) {
        const QString& file = checked.record.values.maps[slot].file;
        if (!file.isEmpty() && !checked.record.deferredMaps && checked.file.stage.images.value(file).isNull()) {
            const QString text = QFileInfo(file).isFile()
                                     ? tr("The image \"%1\" of its %2 map cannot be read, so the map is not shown.")
                                     : tr("The image \"%1\" of its %2 map was not found, so the map is not shown.");
            findings.push_back({.text = text.arg(fileNameOf(file), describe(slot).label.toLower())});
        }
    }
    return findings;
}

Findings unportablePaths(const CheckedMaterial& checked)
{
    const MaterialRecord& record = checked.record;
    Findings findings;
    std::vector<const ReportLine*> lines;
    for (const TextureMap& map : record.values.maps.items) {
        for (const QString& material : {record.original.name, QString()}) {
            std::ranges::reverse_copy(checked.unportablePaths.values({map.file, material}), std::back_inserter(lines));
        }
    }
    for (const ReportLine* found : lines) {
        const ReportLine& line = *found;
        QStringList keys;
        for (const MapSlot slot : mapSlots) {
            const QString key = "maps." + describe(slot).key + ".file";
            if (record.values.maps[slot].file == line.unportableImage && !record.keysToRewrite.contains(key)) {
                keys << key;
            }
        }
        if (!keys.isEmpty() && std::ranges::count(findings, line.text, &Finding::text) == 0) {
            const bool canMend =
                canSaveToModel(checked.file) && !line.material.isEmpty() && QFileInfo(line.unportableImage).isFile();
            findings.push_back(
                {.text = line.text,
                 .remedy = canMend ? std::optional(Remedy{.label = tr("Mend the Path"), .keysToRewrite = keys})
                                   : std::nullopt});
        }
    }
    return findings;
}

const std::vector<MaterialCheck>& materialChecks()
{
    static const std::vector<MaterialCheck> checks{
        {"colors-up-to-255", colorsUpTo255, Severity::Error},
        {"bleaching-highlight", bleachingHighlight},
        {"emission-hides-map", emissionHidesMap},
        {"emission-washes-out", emissionWashesOut},
        {"invisible", invisibleMaterial, Severity::Error},
        {"missing-image", missingImages, Severity::Error},
        {"unportable-path", unportablePaths, Severity::Error},
    };
    return checks;
}

void applyRemedy(const Remedy& remedy, MaterialRecord& record)
{
    remedy.change(record.values);
    for (const QString& key : remedy.keysToRewrite) {
        if (record.holdsGuess(key)) {
            record.confirmedKeys << key;
        }
        if (!record.keysToRewrite.contains(key)) {
            record.keysToRewrite << key;
        }
    }
}

/// The twin's images may not have been looked at yet, so a definition that is the same but for its name counts too.
bool isLikeTwin(const MaterialRecord& record, const MaterialRecord& twin)
{
    const auto isAlike = [](Material one, const Material& other) {
        one.name = other.name;
        return one == other;
    };
    const auto bodyOf = [](const QByteArray& text) { return text.mid(text.indexOf('\n') + 1); };
    return isAlike(record.values, twin.values) ||
           (isAlike(record.values, record.original) && twin.values == twin.original &&
            bodyOf(record.origin.text) == bodyOf(twin.origin.text));
}

} // namespace

std::vector<Finding> checkFile(const OpenedFile& file, const QStringList& conventions)
{
    const EditableStage& stage = file.stage;
    QMultiHash<std::pair<QString, QString>, const ReportLine*> unportable;
    for (const ReportLine& line : file.report) {
        if (!line.unportableImage.isEmpty()) {
            unportable.insert({line.unportableImage, line.material}, &line);
        }
    }
    std::vector<Finding> findings = findLinearColors(file);
    for (const std::size_t index : assignedMaterials(stage)) {
        const MaterialRecord record = stage.record(index);
        for (const MaterialCheck& check : materialChecks()) {
            for (const Finding& found : check.find({file, record, unportable})) {
                findings.push_back({check.id, record.id, found.text, found.remedy, check.severity});
            }
        }
    }
    if (const auto run = formatOf(file.model).editor.loaderChecks.run; run != nullptr && !file.lacksModel()) {
        std::ranges::move(run(file.loadedModel(), conventions), std::back_inserter(findings));
    }
    return findings;
}

LoaderChecks knownChecks()
{
    LoaderChecks known{.ids = {cannotOpenId, linearColorsId}};
    std::ranges::transform(materialChecks(), std::back_inserter(known.ids), &MaterialCheck::id);
    for (const Format& format : allFormats()) {
        known.ids << format.editor.loaderChecks.ids;
        known.conventions << format.editor.loaderChecks.conventions;
    }
    known.ids.removeDuplicates();
    known.conventions.removeDuplicates();
    return known;
}

void applyRemedies(EditableStage& stage, std::span<const Finding> findings)
{
    for (const Finding& finding : findings) {
        if (!finding.remedy) {
            continue;
        }
        const Remedy& remedy = *finding.remedy;
        for (const std::size_t index : stage.materials.indicesOf(finding.mended())) {
            stage.editRecord(index, [&](MaterialRecord& record) { applyRemedy(remedy, record); });
        }
    }
    numberNamesThatAreAlike(stage.materials);
}

void replaceByTwins(EditableStage& stage, std::span<const Finding> findings)
{
    std::vector<Assignment> assignments;
    std::vector<std::size_t> replaced;
    for (const Finding& finding : findings) {
        if (!finding.material || !finding.remedy || !finding.remedy->twin || !stage.hasParts()) {
            continue;
        }
        const std::vector<std::size_t> both =
            stage.materials.indicesOf(std::array{*finding.material, *finding.remedy->twin});
        if (both.size() == 2 && !stage.stateOf(both[1]).origin.isUsed &&
            isLikeTwin(stage.record(both[0]), stage.record(both[1]))) {
            assignments.push_back({stage.assignments.labelled(*finding.material), *finding.remedy->twin});
            replaced.push_back(both[0]);
        }
    }
    assignMaterials(stage, assignments);
    removeIfUnassigned(stage, replaced);
}

bool canBeMendedInPlace(const Finding& finding, const OpenedFile& file)
{
    if (!finding.remedy || !canSaveInPlace(file)) {
        return false;
    }
    if (!formatOf(file.path).isModel()) {
        return finding.remedy->keysToRewrite
            .isEmpty(); // A scene or a preset holds values, and not how a model spells them.
    }
    // Editing values alone gives no definition to a material that no library has.
    const MaterialList& materials = file.stage.materials;
    return std::ranges::all_of(materials.indicesOf(finding.mended()), [&](std::size_t index) {
        const MaterialOrigin& origin = file.stage.stateOf(index).origin;
        return !origin.library.isEmpty() || formatOf(file.model).holdsMaterials();
    });
}

} // namespace burnish
