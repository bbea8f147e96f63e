#include "core/analysis/equation_text.h"

#include "core/base/text.h"

namespace burnish {
namespace {

QString briefly(double number)
{
    return formatNumber(roundToDigits(number, 3));
}

QString briefly(const Color& color)
{
    return color == Color(color.r)
               ? briefly(color.r)
               : QString("(%1,&nbsp;%2,&nbsp;%3)").arg(briefly(color.r), briefly(color.g), briefly(color.b));
}

QString symbol(char letter, char index)
{
    return QString("<i>%1</i><sub>%2</sub>").arg(letter).arg(index);
}

QString onlyIf(bool condition, const QString& text)
{
    return condition ? text : QString();
}

/// What stands before and after the lit colour for the reflection to join it.
std::pair<QString, QString> reflectionAround(const Shading& shading, const Material& material)
{
    const QString share = "<i>k</i>";
    const QString seen = "<i>W</i>(<b>M</b>)";
    switch (shading.reflection) {
    case Reflection::Specular:
        return {{},
                onlyIf(material.specularEnabled, " + " + share + "&thinsp;<i>s</i>&thinsp;" + symbol('K', 's') + seen)};
    case Reflection::Add:
        return {{}, " + " + share + "&thinsp;" + seen};
    case Reflection::Mix:
        return {"mix(", ", " + seen + ", " + share + ')'};
    case Reflection::Multiply:
        break;
    }
    return {"(", ")&thinsp;mix(1, " + seen + ", " + share + ')'};
}

QStringList formulaOf(const Stage& stage, const Shading& shading, const Material& material)
{
    const auto [beforeLit, afterLit] =
        stage.showsReflectionOf(material) ? reflectionAround(shading, material) : std::pair<QString, QString>();
    const bool isBlinn = shading.model == SpecularModel::BlinnPhong;
    const auto ifLit = [&](const QString& text) { return onlyIf(!material.unlit, text); };
    const bool isShaded = shading.shader.isSet();
    const auto ifShiny = [&](const QString& text) {
        return ifLit(onlyIf(material.specularEnabled && !isShaded, text));
    };
    const double exponent = shading.exponentOf(material.shininess);
    const QString facing = "(<b>N</b>·<b>L</b>)";
    const QString normalization =
        briefly(shading.normalized || exponent > 0 ? (std::max(exponent, 0.0) + 2) / (isBlinn ? 8 : 2) : 0);
    const std::array<QString, 4> ambientLights{
        symbol('I', 'a'), {}, symbol('K', 'd'), "&thinsp;Σ&thinsp;" + symbol('I', 'd')};
    return {"<i>c</i>&nbsp;=&nbsp;",
            onlyIf(shading.linear && !material.unlit, "sRGB(&thinsp;"),
            onlyIf(material.unlit, symbol('K', 'd')),
            beforeLit,
            ifLit(symbol('K', 'e') + " + "),
            ifLit(symbol('K', shading.ambientUsesDiffuse ? 'd' : 'a') +
                  ambientLights.at(static_cast<std::size_t>(shading.ambientLight))),
            ifLit(" + Σ&nbsp;<i>f</i>&thinsp;[" +
                  (isShaded ? symbol('I', 'd') + "&thinsp;shade(<b>N</b>, <b>L</b>, <b>V</b>, <i>m</i>)"
                            : symbol('K', 'd') + symbol('I', 'd') + facing)),
            ifShiny(" + <i>s</i>&thinsp;"),
            ifShiny(shading.fresnel ? "F(" + symbol('K', 's') + ')' : symbol('K', 's')),
            ifShiny(onlyIf(shading.tint, symbol('K', 'd'))),
            ifShiny(symbol('I', 's')),
            ifShiny(onlyIf(shading.normalized || shading.peakGain,
                           "&thinsp;" + normalization + onlyIf(shading.normalized, facing))),
            ifShiny(isBlinn ? "(<b>N</b>·<b>H</b>)" : "(<b>R</b>·<b>V</b>)"),
            ifShiny("<sup>" + briefly(exponent) + "</sup>"),
            ifLit("]"),
            afterLit,
            onlyIf(shading.linear && !material.unlit, "&thinsp;)")};
}

QStringList remarksOn(const Stage& stage, const Shading& shading, const Material& material)
{
    const bool mirrors = stage.showsReflectionOf(material);
    return {
        shading.rate == Rate::Vertex ? tr("per vertex") : tr("per pixel"),
        onlyIf(shading.viewer == Viewer::Infinite, tr("<b>V</b> is constant")),
        onlyIf(!shading.normalized && !shading.shader.isSet(),
               shading.gate ? tr("gated by <b>N</b>·<b>L</b>") : tr("not gated")),
        onlyIf(shading.clamp == Clamp::Sum, tr("the sum is clamped")),
        onlyIf(shading.clamp == Clamp::Separate, tr("the highlight is clamped apart")),
        onlyIf(shading.fresnel, tr("F is Fresnel")),
        onlyIf(shading.headlight, tr("one headlight, with no %1 or %2").arg(symbol('I', 'a'), symbol('I', 's'))),
        onlyIf(stage.showsShadowsIn(shading), tr("<i>f</i> is 0 in shadow")),
        onlyIf(mirrors, material.reflectionBlur > 0 ? tr("<i>W</i> is the blurred environment")
                                                    : tr("<i>W</i> is the environment")),
        onlyIf(mirrors && material.reflectionFresnel > 0, tr("<i>k</i> falls away from the rim")),
        onlyIf(shading.rangeFade, tr("<i>f</i> fades to the range")),
        onlyIf(shading.lobeFloor > 0, tr("the cosine is at least %1").arg(briefly(shading.lobeFloor))),
        onlyIf(shading.diffuseMap == DiffuseMapUse::All && shading.clamp == Clamp::None,
               tr("a diffuse map multiplies all")),
        onlyIf(shading.diffuseMap == DiffuseMapUse::Replace, tr("a diffuse map replaces %1").arg(symbol('K', 'd')))};
}

QStringList numbersOf(const Stage& stage, const Shading& shading, const Material& material)
{
    const auto given = [](bool isUsed, const QString& name, const auto& value) {
        return onlyIf(isUsed, name + "&nbsp;" + briefly(value));
    };
    const bool shines = !material.unlit && material.specularEnabled;
    return {given(!material.unlit, symbol('K', 'e'), material.emissive),
            given(!material.unlit && !shading.ambientUsesDiffuse, symbol('K', 'a'), material.ambient),
            given(true, symbol('K', 'd'), material.diffuse),
            given(shines, symbol('K', 's'), material.specular),
            given(shines, "<i>s</i>", material.specularIntensity),
            given(stage.showsReflectionOf(material), "<i>k</i>", material.reflectivity)};
}

/// The lists above have the same length for any shading, so that two panes compare piece by piece.
QString joinedAndMarked(const QStringList& own, const QStringList& other, const QString& separator,
                        const QString& color)
{
    QStringList shown;
    for (qsizetype index = 0; index < own.size(); ++index) {
        if (!own[index].isEmpty()) {
            shown << (own[index] == other[index] ? own[index]
                                                 : "<span style='background:" + color + "'>" + own[index] + "</span>");
        }
    }
    return shown.join(separator);
}

} // namespace

EquationText equationOf(const Stage& stage, const Shading& shading, const Material& material, const Shading& other,
                        const Material& otherMaterial, const QString& markColor)
{
    return {
        joinedAndMarked(formulaOf(stage, shading, material), formulaOf(stage, other, otherMaterial), {}, markColor),
        joinedAndMarked(remarksOn(stage, shading.inEffect(), material),
                        remarksOn(stage, other.inEffect(), otherMaterial), ", ", markColor),
        joinedAndMarked(numbersOf(stage, shading, material), numbersOf(stage, other, otherMaterial), ", ", markColor)};
}

QString attenuationFormula(const glm::dvec3& attenuation)
{
    QStringList terms;
    for (const auto& [factor, power] :
         {std::pair(attenuation.x, ""), std::pair(attenuation.y, " d"), std::pair(attenuation.z, " d²")}) {
        if (factor != 0) {
            terms << briefly(factor) + power;
        }
    }
    return "1 / (" + (terms.isEmpty() ? "0" : terms.join(" + ")) + ')';
}

} // namespace burnish
