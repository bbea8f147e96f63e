#include "core/formats/collada/collada_effect.h"

#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <glm/glm.hpp>

#include <charconv>
#include <utility>

namespace burnish {

ColladaEffect::ColladaEffect(const ColladaDocument& document, const QByteArray& material)
    : m_document(document), m_material(material), m_instance(document.materials().value(material)["instance_effect"]),
      m_effect(document.find("effect", m_instance.attribute("url")))
{
}

XmlElement ColladaEffect::shader() const
{
    static const QByteArrayList kinds{"constant", "lambert", "phong", "blinn"};
    for (const XmlElement& child : profile()["technique"].children()) {
        if (kinds.contains(child.name())) {
            return child;
        }
    }
    return {};
}

QByteArray ColladaEffect::nameOfSlot(MapSlot slot) const
{
    constexpr PerSlot<const char*> names{
        {"ambient", "diffuse", "specular", "shininess", "emission", "transparent", "bump", "bump"}};
    return slot == MapSlot::Diffuse && isConstant() ? "emission" : names[slot];
}

XmlElement ColladaEffect::slot(MapSlot slot) const
{
    if (slot != MapSlot::Normal && slot != MapSlot::Bump) {
        return shader()[nameOfSlot(slot)];
    }
    const std::vector<XmlElement> bumps = profile().descendants("bump");
    const auto found =
        std::ranges::find_if(bumps, [](const XmlElement& bump) { return static_cast<bool>(bump["texture"]); });
    return found != bumps.end() ? *found : XmlElement();
}

XmlElement ColladaEffect::parameter(const QByteArray& sid) const
{
    for (const XmlElement& found :
         {m_instance.childWith("setparam", "ref", sid), profile()["technique"].childWith("newparam", "sid", sid),
          profile().childWith("newparam", "sid", sid), m_effect.childWith("newparam", "sid", sid)}) {
        if (found && !sid.isEmpty()) {
            return found;
        }
    }
    return {};
}

std::vector<double> ColladaEffect::numbersIn(const XmlElement& slot) const
{
    const XmlElement holder = slot["param"] ? parameter(slot["param"].attribute("ref")) : slot;
    QByteArray text;
    for (const char* kind : {"color", "float", "float3", "float4"}) {
        text = holder[kind] ? holder[kind].text() : text;
    }
    std::vector<double> numbers;
    Words words(viewOf(text));
    for (std::optional<double> number; (number = words.number()) && std::isfinite(static_cast<float>(*number));) {
        numbers.push_back(widen(static_cast<float>(*number)));
    }
    return numbers;
}

ColladaTransparency ColladaEffect::transparency() const
{
    const XmlElement transparent = shader()["transparent"];
    const QByteArray mode = transparent.attribute("opaque");
    const auto shareIn = [](const std::vector<double>& numbers, std::size_t index) {
        return index < numbers.size() ? std::clamp(numbers[index], 0.0, 1.0) : 1;
    };
    const std::vector<double> color = numbersIn(transparent);
    ColladaTransparency result{.usesAlpha = !mode.startsWith("RGB"),
                               .isInverted = mode.endsWith("ZERO"),
                               .factor = shareIn(numbersIn(shader()["transparency"]), 0)};
    result.level = result.usesAlpha
                       ? shareIn(color, 3)
                       : glm::dot(Color(shareIn(color, 0), shareIn(color, 1), shareIn(color, 2)), colladaLuminance);
    if (m_document.hasZeroForOpaque() && transparent[{}] && mode.isEmpty() && result.factor > 0 && result.factor < 1) {
        result.isInverted = result.isModeGuessed = true;
    }
    return result;
}

ColladaSampler ColladaEffect::samplerOf(const XmlElement& texture) const
{
    QByteArray name = texture.attribute("texture");
    ColladaSampler way{parameter(name)["sampler2D"]};
    if (const XmlElement instance = way.sampler["instance_image"]) {
        name = asUrl(instance.attribute("url")).mid(1);
    } else {
        name = way.sampler ? way.sampler["source"].text() : name;
        way.surface = parameter(name)["surface"];
        name = way.surface ? way.surface["init_from"].text() : name;
    }
    way.image = m_document.find("image", '#' + name);
    way.lastName = name;
    return way;
}

std::size_t ColladaEffect::uvChannelOf(const QByteArray& texcoord) const
{
    const ColladaPrimitive user = m_document.firstUserOf(m_material);
    if (const QByteArray set = user.inputFor(texcoord).attribute("input_set"); !set.isEmpty()) {
        return std::max<qsizetype>(user.uvSets().indexOf(set.toUInt()), 0);
    }
    std::uint64_t number = 0;
    std::from_chars(std::ranges::find_if(texcoord, isDigit), texcoord.end(), number);
    return std::cmp_less(number, user.uvSets().size()) ? number : 0;
}

} // namespace burnish
