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

QStringList formulaOf(const Shading& shading, const Material& material)
{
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
            onlyIf(shading.linear && !material.unlit, "&thinsp;)")};
}

QStringList remarksOn(const Shading& shading)
{
    return {
        shading.rate == Rate::Vertex ? tr("per vertex") : tr("per pixel"),
        onlyIf(shading.viewer == Viewer::Infinite, tr("<b>V</b> is constant")),
        onlyIf(!shading.normalized && !shading.shader.isSet(),
               shading.gate ? tr("gated by <b>N</b>·<b>L</b>") : tr("not gated")),
        onlyIf(shading.clamp == Clamp::Sum, tr("the sum is clamped")),
        onlyIf(shading.clamp == Clamp::Separate, tr("the highlight is clamped apart")),
        onlyIf(shading.fresnel, tr("F is Fresnel")),
        onlyIf(shading.rangeFade, tr("<i>f</i> fades to the range")),
        onlyIf(shading.lobeFloor > 0, tr("the cosine is at least %1").arg(briefly(shading.lobeFloor))),
        onlyIf(shading.diffuseMap == DiffuseMapUse::All && shading.clamp == Clamp::None,
               tr("a diffuse map multiplies all")),
        onlyIf(shading.diffuseMap == DiffuseMapUse::Replace, tr("a diffuse map replaces %1").arg(symbol('K', 'd')))};
}

QStringList numbersOf(const Shading& shading, const Material& material)
{
    const auto given = [](bool isUsed, const QString& name, const auto& value) {
        return onlyIf(isUsed, name + "&nbsp;" + briefly(value));
    };
    const bool shines = !material.unlit && material.specularEnabled;
    return {given(!material.unlit, symbol('K', 'e'), material.emissive),
            given(!material.unlit && !shading.ambientUsesDiffuse, symbol('K', 'a'), material.ambient),
            given(true, symbol('K', 'd'), material.diffuse), given(shines, symbol('K', 's'), material.specular),
            given(shines, "<i>s</i>", material.specularIntensity)};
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

EquationText equationOf(const Shading& shading, const Material& material, const Shading& other,
                        const Material& otherMaterial, const QString& markColor)
{
    return {joinedAndMarked(formulaOf(shading, material), formulaOf(other, otherMaterial), {}, markColor),
            joinedAndMarked(remarksOn(shading.inEffect()), remarksOn(other.inEffect()), ", ", markColor),
            joinedAndMarked(numbersOf(shading, material), numbersOf(other, otherMaterial), ", ", markColor)};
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
