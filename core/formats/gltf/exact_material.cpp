#include "core/formats/gltf/exact_material.h"

#include "core/formats/interface/imported_maps.h"
#include "core/formats/remainder/remainder.h"
#include "core/lighting/pbr.h"

namespace burnish {
namespace {

bool factorsAgree(const Json& entry, const GltfMaterial& exact)
{
    constexpr double tolerance = 1e-3;
    const Json& pbr = entry["pbrMetallicRoughness"];
    const ColorSource source = exact.values.diffuseSource;
    const PbrFactors expected =
        pbrFactorsOf(exact.values, source != ColorSource::Material && exact.colorSets.at(colorSetOf(source)) == 0);
    const auto agreesWith = [&](const Color& color) {
        const glm::dvec4 base(color, expected.alpha);
        double gap = std::abs(pbr["roughnessFactor"].toNumber(1) - expected.roughness) +
                     std::abs(pbr["metallicFactor"].toNumber(1) - exact.values.metalness);
        for (int channel = 0; channel < glm::dvec4::length(); ++channel) {
            gap += std::abs(pbr["baseColorFactor"].at(channel).toNumber(1) - base[channel]);
        }
        return gap < tolerance;
    };
    return agreesWith(expected.base) ||
           (exact.values.metalness > 0 && agreesWith(linearColorOf(colorAsMetal(exact.values))));
}

/// Whether a textureInfo places its image as `map` does, up to what another program may have rounded.
bool isPlacedAsStated(const TextureMap& map, const Json& info, const Json& sampler)
{
    const auto readBack = [](const Json& transform, const Json& ofSampler) {
        TextureMap read;
        applySampler(read, ofSampler);
        applyTextureTransform(read, transform);
        return read;
    };
    const TextureMap own = readBack(textureTransformOf(map), samplerOf(map));
    const TextureMap stated = readBack(info["extensions"]["KHR_texture_transform"], sampler);
    const double tolerance = 1e-4 * (1 + glm::length(own.scale) + glm::length(own.offset));
    return own.wraps() == stated.wraps() && own.nearest == stated.nearest &&
           std::ranges::all_of(std::array<glm::dvec2, 3>{{{0, 0}, {1, 0}, {0, 1}}}, [&](const glm::dvec2& uv) {
               return glm::distance(own.placed(uv), stated.placed(uv)) <= tolerance;
           });
}

/// Whether a slot's textureInfo is other than Burnish has left it for these values.
bool hasOtherMap(const Json& info, MapSlot slot, const Material& values, GltfAsset& asset, const Model& model)
{
    const Json& root = asset.root();
    const TextureMap& map = values.maps[slot];
    const auto imageOf = [&](const Json& texture) -> const Json& {
        return root["images"].at(texture["source"].toIndex());
    };
    const auto showsMap = [&](const Json& texture) {
        return embeddedPrefix + imageOf(texture)["name"].text == map.file;
    };
    if (info.isNull()) {
        // A map that glTF could not hold has never had a texture.
        return map.isSet() && (slot == MapSlot::Diffuse || !values.unlit) &&
               std::ranges::any_of(root["textures"].items, showsMap);
    }
    const Json& texture = root["textures"].at(info["index"].toIndex());
    if (slot == MapSlot::Diffuse && values.maps[MapSlot::Opacity].isSet() &&
        imageOf(texture)["name"].text.startsWith(joinedImageName)) {
        return false;
    }
    return !map.isSet() || !isPlacedAsStated(map, info, root["samplers"].at(texture["sampler"].toIndex())) ||
           (!showsMap(texture) && asset.embeddedContent(imageOf(texture)) != model.embeddedImages.value(map.file));
}

void takeOutsideChanges(const Json& entry, Material& values, GltfAsset& asset, GltfTextures& textures,
                        Imported& imported)
{
    std::optional<Material> approximation; // Working it out decodes images, so it waits until it is needed.
    const auto stated = [&]() -> const Material& {
        return approximation
                   ? *approximation
                   : approximation.emplace(approximatePbr(entry, entry["name"].text, textures, imported).values);
    };
    const Json& extensions = entry["extensions"];
    for (const auto& [slot, info] : {std::pair(MapSlot::Diffuse, &entry["pbrMetallicRoughness"]["baseColorTexture"]),
                                     {MapSlot::Specular, &extensions["KHR_materials_specular"]["specularColorTexture"]},
                                     {MapSlot::Emissive, &entry["emissiveTexture"]},
                                     {MapSlot::Normal, &entry["normalTexture"]}}) {
        if (hasOtherMap(*info, slot, values, asset, imported.model)) {
            values.maps[slot] = stated().maps[slot];
            values.maps[slot].uvSet = GltfTextures::channelOf(*info) == 1 ? UvSet::Second : UvSet::First;
        }
    }
    const Color emission = linearColorOf(values.emissive);
    const double strength = glm::length(emission);
    if (!values.unlit && !entry["emissiveFactor"].isNull() && strength < 1e9 &&
        glm::distance(emissionOf(entry), emission) > 1e-3 * (1 + strength)) {
        values.emissive = stated().emissive;
    }
    // All cut-offs above 1 mean the same, and a huge one is not written as it is.
    const double cutoff = std::min(values.alphaCutoff.value_or(-1), 2.0);
    if (entry["alphaMode"].text == "MASK" &&
        std::abs(cutoff - std::min(entry["alphaCutoff"].toNumber(0.5), 2.0)) > 1e-3) {
        values.alphaCutoff = stated().alphaCutoff;
    }
    values.unlit = !extensions["KHR_materials_unlit"].isNull();
    values.doubleSided = entry["doubleSided"].isTrue();
}

} // namespace

std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, GltfTextures& textures,
                                              Imported& imported)
{
    const Json& extras = entry["extras"];
    PathResolver resolver({});
    Report unwanted; // Without these values, the material is approximated like any other.
    const std::optional<MaterialOverride> whole =
        extras["burnish"].isNull() ? std::nullopt
                                   : readRemainder(extras["burnish"], {{imported.path}, {}, resolver, unwanted});
    if (!whole) {
        return std::nullopt;
    }
    GltfMaterial exact{.values = whole->values,
                       .reflectance = dielectricReflectanceOf(entry),
                       .blendsOrMasks = whole->values.vertexAlpha};
    for (std::size_t set = 0; set < exact.colorSets.size(); ++set) {
        exact.colorSets.at(set) = extras["burnish_color_sets"].at(set).toIndex().value_or(UINT32_MAX);
    }
    if (!factorsAgree(entry, exact)) {
        return std::nullopt;
    }
    const std::vector<Json>& images = asset.root()["images"].items;
    for (const TextureMap& map : exact.values.maps.items) {
        if (map.isSet() && !imported.model.embeddedImages.contains(map.file)) {
            const auto image = std::ranges::find_if(
                images, [&](const Json& each) { return embeddedPrefix + each["name"].text == map.file; });
            const std::optional<QByteArray> content =
                image == images.end() ? std::nullopt : asset.embeddedContent(*image);
            if (!content) {
                return std::nullopt;
            }
            imported.model.embeddedImages[map.file] = *content;
        }
    }
    takeOutsideChanges(entry, exact.values, asset, textures, imported);
    return exact;
}

void applyRemainderOf(const Json& entry, GltfAsset& asset, ImportedMaterial& material, Imported& imported)
{
    applyRemainder(entry["extras"][remainderKey], material, imported, [&](const QString& name) {
        const std::vector<Json>& images = asset.root()["images"].items;
        for (std::size_t index = 0; index < images.size(); ++index) {
            if (const std::optional<QByteArray> content = asset.embeddedContent(images[index]);
                content && checksumName(*content) == name) {
                return embedImage(imported.model, images[index]["name"].text, index, *content);
            }
        }
        return QString();
    });
}

} // namespace burnish
