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
    const glm::dvec4 base(expected.base, expected.alpha);
    double gap =
        std::abs(pbr["roughnessFactor"].toNumber(1) - expected.roughness) + std::abs(pbr["metallicFactor"].toNumber(1));
    for (int channel = 0; channel < glm::dvec4::length(); ++channel) {
        gap += std::abs(pbr["baseColorFactor"].at(channel).toNumber(1) - base[channel]);
    }
    return gap < tolerance;
}

} // namespace

std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, Imported& imported)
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
