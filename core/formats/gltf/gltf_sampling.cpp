#include "core/formats/gltf/gltf_sampling.h"

#include "core/base/text.h"
#include "core/formats/json/json_fields.h"
#include "core/lighting/inputs.h"

namespace burnish {
namespace {

// glTF takes these from OpenGL. The wraps are in the order of Wrap.
constexpr std::array<std::size_t, 3> wrapCodes{10497, 33648, 33071};
constexpr std::size_t nearestCode = 9728;
constexpr std::size_t nearestMipmapCode = 9986;

Wrap wrapOfCode(const Json& code)
{
    const auto* found = std::ranges::find(wrapCodes, code.toIndex());
    return found == wrapCodes.end() ? Wrap::Repeat : static_cast<Wrap>(found - wrapCodes.begin());
}

double asFloat(double number)
{
    return widen(equation::bounded(number));
}

} // namespace

Json samplerOf(const TextureMap& map)
{
    Json sampler = Json::object();
    if (const auto [alongU, alongV] = map.wraps(); alongU != Wrap::Repeat || alongV != Wrap::Repeat) {
        sampler.add("wrapS", Json::count(wrapCodes.at(static_cast<std::size_t>(alongU))));
        sampler.add("wrapT", Json::count(wrapCodes.at(static_cast<std::size_t>(alongV))));
    }
    if (map.nearest) {
        sampler.add("magFilter", Json::count(nearestCode)).add("minFilter", Json::count(nearestMipmapCode));
    }
    return sampler;
}

Json textureTransformOf(const TextureMap& map)
{
    Json transform = Json::object();
    if (map.scale != TextureMap().scale || map.offset != TextureMap().offset || map.rotation != 0) {
        const glm::dvec2 topLeft = map.placed({0, 1});
        transform.add("offset", toJson(glm::dvec2(asFloat(topLeft.x), asFloat(1 - topLeft.y))));
        transform.add("scale", toJson(map.scale));
    }
    if (map.rotation != 0) {
        transform.add("rotation", Json::number(glm::radians(std::fmod(map.rotation, 360))));
    }
    return transform;
}

void applySampler(TextureMap& map, const Json& sampler)
{
    map.setWraps(wrapOfCode(sampler["wrapS"]), wrapOfCode(sampler["wrapT"]));
    map.nearest = sampler["magFilter"].toIndex() == nearestCode;
}

void applyTextureTransform(TextureMap& map, const Json& transform)
{
    map.scale = {asFloat(transform["scale"].at(0).toNumber(1)), asFloat(transform["scale"].at(1).toNumber(1))};
    map.rotation = asFloat(glm::degrees(asFloat(transform["rotation"].toNumber(0))));
    map.offset = {0, 0};
    const glm::dvec2 topLeft(transform["offset"].at(0).toNumber(0), 1 - transform["offset"].at(1).toNumber(0));
    const glm::dvec2 offset = topLeft - map.placed({0, 1});
    map.offset = {asFloat(offset.x), asFloat(offset.y)};
}

} // namespace burnish
