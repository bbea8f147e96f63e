#include "core/checks/checks.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/joined_models.h"
#include "core/formats/registry.h"
#include "core/formats/save.h"
#include "core/lighting/pbr.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace burnish {
namespace {

/// A assigned material, with what is known of its file.
struct CheckedMaterial {
    const OpenedFile& file;
    const MaterialRecord& record;
    bool hasLinearColors = false;  ///< The program that wrote its file does not encode colours as sRGB.
    const Report& unportablePaths; ///< The lines of the file's report that tell of one.
};

/// A check that holds for any renderer. Its findings get their id and their material from the caller.
struct MaterialCheck {
    QString id;
    std::vector<Finding> (*find)(const CheckedMaterial&);
};

using Findings = std::vector<Finding>;

double highestOf(const Color& color)
{
    return std::max({color.r, color.g, color.b});
}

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
        return highestOf(color) > least && highestOf(color) <= 255;
    };
    return exceeds(material.diffuse, 4) || exceeds(material.ambient, 32) || exceeds(material.specular, 32);
}

Findings colorsUpTo255(const CheckedMaterial& checked)
{
    const auto divide = [](Material& material) {
        for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
            *color = highestOf(*color) > 1 ? withSixDecimals(*color / 255.0) : *color;
        }
    };
    return findingIf(hasByteColors(checked.record.values),
                     tr("The material's colours run up to 255, but renderers take 1 for full brightness, so it is "
                        "drawn far too bright."),
                     {tr("Divide by 255"), divide});
}

Findings bleachingHighlight(const CheckedMaterial& checked)
{
    const Material& material = checked.record.values;
    const double strength = lowestOf(material.specular) * material.specularIntensity;
    const bool varies = material.maps[MapSlot::Specular].isSet() || material.specularSource != ColorSource::Material;
    const bool hasColor = material.maps[MapSlot::Diffuse].isSet() || material.diffuseSource != ColorSource::Material ||
                          highestOf(material.diffuse) - lowestOf(material.diffuse) > 0.15;
    // A grey has no colour to lose, so it takes a broader highlight to spoil it.
    return findingIf(
        hasHighlight(material) && !varies && !hasByteColors(material) && strength >= 0.6 &&
            material.shininess <= (hasColor ? 10 : 8),
        tr("A specular colour of %1 with a shininess of only %2 spreads the highlight over most of the surface, which "
           "bleaches its colour.")
            .arg(formatNumber(roundToDigits(strength, 2)), formatNumber(roundToDigits(material.shininess, 3))),
        {tr("Tighten the Highlight"), [](Material& edited) { edited.shininess = 80; }});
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

/// Whole levels of 255 come from a colour picker, and so are display values whoever wrote the file.
bool isInWholeLevels(const Color& color)
{
    return highestOf(glm::abs(color * 255.0 - glm::round(color * 255.0))) < 1e-3;
}

bool looksDarkAsLinear(const Color& color)
{
    return highestOf(color) > 0.004 && highestOf(color) < 0.2 && !isInWholeLevels(color);
}

/// A grey specular colour is a strength, and stays. What is still dark gets whole levels, so that it is never encoded
/// twice.
void encodeColors(Material& material)
{
    for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
        if (color != &material.specular || highestOf(*color) != lowestOf(*color)) {
            const Color encoded = displayColorOf(*color);
            *color = withSixDecimals(looksDarkAsLinear(encoded) ? glm::round(encoded * 255.0) / 255.0 : encoded);
        }
    }
}

Findings linearColors(const CheckedMaterial& checked)
{
    const Material& material = checked.record.values;
    return findingIf(checked.hasLinearColors && material.diffuse == checked.record.original.diffuse &&
                         looksDarkAsLinear(material.diffuse) && !material.maps[MapSlot::Diffuse].isSet(),
                     tr("Blender wrote its colours in linear light, but renderers take them for display values, so it "
                        "looks much darker than in Blender."),
                     {tr("Encode as sRGB"), encodeColors});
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
    return findingIf(record.values.opacity < 0.5 / 255, tr("The material's opacity is 0, so nothing of it is drawn."),
                     remedy);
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
    for (const ReportLine& line : checked.unportablePaths) {
        QStringList keys;
        for (const MapSlot slot : mapSlots) {
            const QString key = "maps." + describe(slot).key + ".file";
            if (record.values.maps[slot].file == line.unportableImage && !record.keysToRewrite.contains(key)) {
                keys << key;
            }
        }
        const bool isOwn = line.material.isEmpty() || line.material == record.original.name;
        if (isOwn && !keys.isEmpty() && std::ranges::count(findings, line.text, &Finding::text) == 0) {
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
        {"colors-up-to-255", colorsUpTo255},      {"bleaching-highlight", bleachingHighlight},
        {"emission-hides-map", emissionHidesMap}, {"linear-colors", linearColors},
        {"invisible", invisibleMaterial},         {"missing-image", missingImages},
        {"unportable-path", unportablePaths}};
    return checks;
}

/// Blender signs an MTL, a COLLADA and an FBX file near its start. Its glTF is linear by the standard, and is read as
/// such.
bool isSignedByBlender(const QString& path)
{
    static const QRegularExpression signature(R"(^#\s*Blender|<authoring_tool>\s*Blender|Blender \(stable FBX IO\))",
                                              QRegularExpression::MultilineOption);
    constexpr qint64 headBytes = 4096;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && QString::fromLatin1(file.read(headBytes)).contains(signature);
}

} // namespace

std::vector<Finding> checkFile(const OpenedFile& file, const QStringList& conventions)
{
    const EditableStage& stage = file.stage;
    Report unportable;
    std::ranges::copy_if(file.report, std::back_inserter(unportable),
                         [](const ReportLine& line) { return !line.unportableImage.isEmpty(); });
    QHash<QString, bool> isFromBlender;
    std::vector<Finding> findings;
    for (const std::size_t index : assignedMaterials(stage)) {
        const MaterialRecord record = stage.record(index);
        const QString source =
            record.origin.library.isEmpty() ? file.modelOf(record.origin).path : record.origin.library;
        if (!isFromBlender.contains(source)) {
            isFromBlender[source] = isSignedByBlender(source);
        }
        for (const MaterialCheck& check : materialChecks()) {
            for (const Finding& found : check.find({file, record, isFromBlender[source], unportable})) {
                findings.push_back({check.id, record.id, found.text, found.remedy});
            }
        }
    }
    for (const LoadedModel& model : splitModels(file)) {
        const auto run = formatOf(model).editor.loaderChecks.run;
        if (run != nullptr && !model.isMissing && model.foreignMaterials.isEmpty()) {
            std::ranges::move(run(model, conventions), std::back_inserter(findings));
        }
    }
    return findings;
}

LoaderChecks knownChecks()
{
    LoaderChecks known;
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
        const std::optional<std::size_t> index =
            finding.material ? stage.materials.indexOf(*finding.material) : std::nullopt;
        if (!index || !finding.remedy) {
            continue;
        }
        stage.editRecord(*index, [&](MaterialRecord& record) {
            finding.remedy->change(record.values);
            for (const QString& key : finding.remedy->keysToRewrite) {
                if (record.holdsGuess(key)) {
                    record.confirmedKeys << key;
                }
                if (!record.keysToRewrite.contains(key)) {
                    record.keysToRewrite << key;
                }
            }
        });
    }
    numberNamesThatAreAlike(stage.materials);
}

} // namespace burnish
