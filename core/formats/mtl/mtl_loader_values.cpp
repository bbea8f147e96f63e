#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/mtl/mtl_loaders.h"
#include "core/formats/mtl/mtl_statements.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

using Faults = std::vector<LoaderFault>;

Faults faultIf(bool holds, const QString& text, const std::optional<Remedy>& remedy = {})
{
    return holds ? Faults{{text, remedy}} : Faults();
}

bool statesHighlightColor(const MtlValues& values)
{
    return values.specular && values.specular->value != Color(0);
}

double illuminationOf(const MtlValues& values)
{
    return values.illumination ? values.illumination->value : 2;
}

Faults ambientAddedWhole(const LoadedBlock& block, const QString& /*convention*/)
{
    const Material& material = block.record.values;
    const Color ambient = material.ambient;
    const auto dim = [light = Scene().ambient](Material& edited) {
        edited.ambient = glm::round(edited.ambient * light * 1000.0) / 1000.0;
    };
    return faultIf(block.values.ambient && !material.unlit && brightestChannel(ambient) > 0.4,
                   tr("%1 adds Ka at full strength, whatever the lights, so this one washes the surface out. Ka 1 1 1 "
                      "alone is pure white."),
                   Remedy{tr("Dim the Ambient"), dim});
}

Faults lostName(const LoadedBlock& block, const QString& /*convention*/)
{
    Words words(viewOf(block.name));
    const bool isNumber = Words(words).number().has_value();
    words.word();
    if (!isNumber && words.rest().empty()) {
        return {};
    }
    const QString wanted = plainMaterialName((isNumber ? "material_" : "") + block.record.values.name);
    const QString name = freeMaterialName(wanted, [&](const QString& each) { return block.idsByName.contains(each); });
    return {{isNumber ? tr("%1 loses a material whose name is a number, and draws it white.")
                      : tr("%1 loses a material with a space in its name, and draws it white."),
             Remedy{.label = tr("Rename"),
                    .change = [name](Material& material) { material.name = name; },
                    .twin = name != wanted ? std::optional(block.idsByName[wanted]) : std::nullopt}}};
}

Faults missingDiffuse(const LoadedBlock& block, const QString& convention)
{
    const bool isRviz = convention == "rviz";
    return faultIf(!block.values.diffuse && block.record.values.diffuse != Color(isRviz ? 0.6 : 1),
                   isRviz ? tr("There is no Kd, which %1 takes for a grey of 0.6.")
                          : tr("There is no Kd, which %1 takes for white."),
                   restating(tr("Write Kd"), "diffuse"));
}

Faults missingSpecular(const LoadedBlock& block, const QString& /*convention*/)
{
    return faultIf(!block.values.specular && !block.values.maps[MapSlot::Specular],
                   tr("There is no Ks, which %1 takes for white, so it adds a bright highlight."),
                   restating(tr("Write Ks"), "specular"));
}

Faults missingShininess(const LoadedBlock& block, const QString& convention)
{
    return faultIf(!block.values.shininess && hasHighlight(block.record.values),
                   convention == "vtk"
                       ? tr("There is no Ns, which %1 takes for 0, so it spreads Ks evenly over the surface.")
                       : tr("There is no Ns, which %1 takes for 64, so its highlight is smaller."),
                   restating(tr("Write Ns"), "shininess"));
}

Faults zeroShininess(const LoadedBlock& block, const QString& convention)
{
    const MtlValues& values = block.values;
    return faultIf(values.shininess && values.shininess->value == 0 && !block.record.values.specularEnabled &&
                       statesHighlightColor(values) && illuminationOf(values) >= 2,
                   convention == "vtk" ? tr("Ns 0 means no highlight, but %1 then spreads Ks evenly over the surface.")
                                       : tr("Ns 0 means no highlight, but %1 then draws Ks as a broad sheen."),
                   restating(tr("Make Ks Black"), "specular"));
}

Faults limitedShininess(const LoadedBlock& block, const QString& /*convention*/)
{
    return faultIf(hasHighlight(block.record.values) && block.record.values.shininess > 512,
                   tr("%1 takes any Ns above 512 for 512, so its highlight is larger."));
}

Faults ignoredIllumination(const LoadedBlock& block, const QString& /*convention*/)
{
    if (illuminationOf(block.values) == 0) {
        return {{tr("%1 ignores illum 0, and lights this unlit material.")}};
    }
    return faultIf(illuminationOf(block.values) == 1 && statesHighlightColor(block.values),
                   tr("%1 ignores illum 1, and draws the highlight that it switches off."),
                   restating(tr("Make Ks Black"), "specular"));
}

Faults ignoredEmission(const LoadedBlock& block, const QString& /*convention*/)
{
    return faultIf(block.record.values.emissive != Color(0) && !block.record.values.unlit,
                   tr("%1 ignores Ke, so the material does not glow there."));
}

Faults misreadOpacity(const LoadedBlock& block, const QString& convention)
{
    const MtlValues& values = block.values;
    const double dissolve = values.dissolve ? values.dissolve->value : 1;
    // In three.js the later of the two counts, but "d 1" and "Tr 0" undo nothing.
    const bool readsTr = convention == "threejs" && values.transparency && values.transparency->value > 0 &&
                         (dissolve == 1 || values.dissolve->line < values.transparency->line);
    const double opacity = readsTr ? complementOf(values.transparency->value) : dissolve;
    const QString cause = readsTr ? tr("%1 follows Tr where it disagrees with d")
                                  : (convention == "threejs" ? QString() : tr("%1 ignores Tr"));
    return faultIf(values.transparency && !cause.isEmpty() && !block.record.holdsGuess("opacity") &&
                       std::abs(opacity - block.record.values.opacity) > 0.005,
                   cause + tr(", so the opacity there is %1.").arg(formatNumber(opacity)),
                   restating(tr("Write the Opacity"), "opacity"));
}

Faults blackDiffuse(const LoadedBlock& block, const QString& /*convention*/)
{
    return faultIf(
        block.values.diffuse && block.values.diffuse->value == Color(0) && block.record.values.diffuse != Color(0),
        tr("%1 multiplies map_Kd by the black Kd, and draws black."), restating(tr("Make Kd White"), "diffuse"));
}

Faults singleNumberColor(const LoadedBlock& block, const QString& convention)
{
    Faults faults;
    for (const MtlStatement& statement : mtlStatements()) {
        const auto spelled = block.statements.find(statement.stated(block.values).line);
        if (statement.keyword.startsWith('K') && spelled != block.statements.end() &&
            (convention != "threejs" || statement.keyword != "Ka") &&
            !withoutComment(spelled->second.arguments).simplified().contains(' ')) {
            const QString result = convention == "threejs"
                                       ? tr("%1 draws black for %2, which has one number instead of three.")
                                       : tr("%1 takes only the red of %2, which has one number instead of three.");
            faults.push_back({QString(result).replace("%2", statement.keyword),
                              restating(tr("Write Three"), statement.fields.front())});
        }
    }
    return faults;
}

/// The usual spelling of a keyword that holds a name or numbers, and the key by which it is rewritten.
std::optional<std::pair<QByteArray, QString>> usualFormOf(const QByteArray& keyword)
{
    std::vector<std::pair<QByteArray, QString>> forms{{"newmtl", "name"}, {"Tr", "opacity"}};
    for (const MtlStatement& statement : mtlStatements()) {
        forms.emplace_back(statement.keyword, statement.fields.front());
    }
    const auto form =
        std::ranges::find(forms, keyword.toLower(), [](const auto& each) { return each.first.toLower(); });
    return form == forms.end() ? std::nullopt : std::optional(*form);
}

Faults misspelledKeywords(const LoadedBlock& block, const QString& convention)
{
    Faults faults;
    for (const auto& [line, statement] : block.statements) {
        const auto usual = usualFormOf(statement.keyword);
        const QString keyword = QString::fromLatin1(statement.keyword);
        if (usual && convention != "vtk" && statement.hasTab && usual->first != "illum") {
            faults.push_back({tr("%1 ignores the line that has a tab after %2.").replace("%2", keyword),
                              restating(tr("Use a Space"), usual->second)});
        } else if (usual && convention == "vtk" && statement.keyword != usual->first && usual->first != "Tr" &&
                   usual->first != "Ke") {
            faults.push_back({tr(R"(%1 knows "%2" only as "%3".)").replace("%2", keyword).replace("%3", usual->first),
                              restating(tr("Respell It"), usual->second)});
        }
    }
    return faults;
}

} // namespace

const std::vector<LoaderRule>& loaderRulesForValues()
{
    static const QStringList all{"threejs", "babylon", "vtk"};
    static const std::vector<LoaderRule> rules{
        {"material-name", {"vtk"}, lostName, Severity::Error},
        {"ambient-added-whole", {"vtk"}, ambientAddedWhole},
        {"missing-diffuse", all + QStringList{"rviz"}, missingDiffuse},
        {"missing-specular", {"babylon"}, missingSpecular},
        {"missing-shininess", {"babylon", "vtk"}, missingShininess},
        {"zero-shininess", all, zeroShininess},
        {"shininess-limited", {"vtk"}, limitedShininess},
        {"illum-ignored", {"threejs", "babylon"}, ignoredIllumination},
        {"emission-ignored", {"vtk"}, ignoredEmission},
        {"opacity-misread", all, misreadOpacity, Severity::Error},
        {"black-diffuse", all + QStringList{"rviz"}, blackDiffuse, Severity::Error},
        {"single-number-color", {"threejs", "babylon"}, singleNumberColor, Severity::Error},
        {"keyword-spelling", all, misspelledKeywords, Severity::Error},
    };
    return rules;
}

} // namespace burnish
