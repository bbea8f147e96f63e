#include "core/formats/mtl/mtl_statements.h"

#include "core/base/text.h"

namespace burnish {
namespace {

constexpr int digitsOfDouble = 15;

template <auto member>
Value memberOf(const Material& material)
{
    return material.*member;
}

template <auto member>
Stated<Value> statedAs(const MtlValues& values)
{
    const auto& stated = values.*member;
    return stated ? Stated<Value>{stated->value, stated->line} : Stated<Value>{};
}

/// The colour is black for a highlight that is off, since three.js and Babylon.js ignore illum.
Value wantedSpecular(const Material& material)
{
    if (!material.specularEnabled) {
        return Color(0);
    }
    constexpr double largest = 1e300;
    Color product = material.specular;
    for (int i = 0; i < Color::length() && material.specularIntensity != 1; ++i) {
        product[i] = roundToDigits(std::min(product[i] * material.specularIntensity, largest), digitsOfDouble);
    }
    return product;
}

Stated<Value> statedSpecular(const MtlValues& values)
{
    return values.specular ? statedAs<&MtlValues::specular>(values) : Stated<Value>{Color(0)};
}

Stated<Value> statedOpacity(const MtlValues& values)
{
    if (!values.dissolve && values.transparency && values.transparency->value != 1) {
        return {complementOf(values.transparency->value)};
    }
    return statedAs<&MtlValues::dissolve>(values);
}

Value wantedIllumination(const Material& material)
{
    if (material.unlit) {
        return 0.0;
    }
    // Other programs would make a mirror of a coat that reflects mostly at its rim.
    if (material.reflectivity > 0 && material.reflectionFresnel < 0.5 && wantedSpecular(material) != Value(Color(0))) {
        return 3.0;
    }
    return material.specularEnabled ? 2.0 : 1.0;
}

/// All the models of a mirror count as 3, and the others with a highlight as 2.
Stated<Value> statedIllumination(const MtlValues& values)
{
    const Stated<double> stated = values.illumination.value_or(Stated<double>{2});
    return {stated.value == 0 || stated.value == 1 ? stated.value : (statesMirror(values) ? 3.0 : 2.0), stated.line};
}

} // namespace

bool MtlStatement::agrees(const MtlValues& values, const Material& material) const
{
    // Files of Burnish's first release keep the colour in Ks while the highlight is off.
    Material withHighlight = material;
    withHighlight.specularEnabled = true;
    const Value value = stated(values).value;
    return value == wanted(material) || (keyword == "Ks" && value == wanted(withHighlight));
}

const std::vector<MtlStatement>& mtlStatements()
{
    static const std::vector<MtlStatement> statements{
        {"Ka", {"ambient"}, memberOf<&Material::ambient>, statedAs<&MtlValues::ambient>},
        {"Kd", {"diffuse"}, memberOf<&Material::diffuse>, statedAs<&MtlValues::diffuse>},
        {"Ks", {"specular", "specular_intensity"}, wantedSpecular, statedSpecular, {"specular_enabled"}},
        {"Ke", {"emissive"}, memberOf<&Material::emissive>, statedAs<&MtlValues::emissive>},
        {"Ns", {"shininess"}, memberOf<&Material::shininess>, statedAs<&MtlValues::shininess>},
        {"d", {"opacity"}, memberOf<&Material::opacity>, statedOpacity},
        {"illum",
         {"unlit", "specular_enabled", "reflectivity"},
         wantedIllumination,
         statedIllumination,
         {"reflection_fresnel"}},
    };
    return statements;
}

bool statesMirror(const MtlValues& values)
{
    const double model = values.illumination ? values.illumination->value : 2;
    return (model == 3 || model == 5 || model == 8) && values.specular && values.specular->value != Color(0);
}

double complementOf(double share)
{
    return roundToDigits(1 - share, digitsOfDouble);
}

} // namespace burnish
