#include "core/formats/gltf/gltf_material_writer.h"

#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_textures.h"
#include "core/formats/json/json_patch.h"
#include "core/lighting/equation.h"
#include "core/lighting/pbr.h"

#include <glm/geometric.hpp>
#include <glm/glm.hpp>

namespace burnish {
namespace {

constexpr const char* glossyExtension = "KHR_materials_pbrSpecularGlossiness";
constexpr const char* specularExtension = "KHR_materials_specular";

Color preciseLinearOf(const Color& display)
{
    return equation::decodeSrgb(glm::min(display, 1e7));
}

/// An empty object is removed.
void setOrRemove(Json& owner, const char* key, const Json& object)
{
    owner.set(key, object.items.empty() ? Json() : object);
}

class GltfMaterialWriter {
public:
    GltfMaterialWriter(Json entry, const GltfEdit& edit, Json& root)
        : m_entry(std::move(entry)), m_edit(edit), m_root(root)
    {
    }

    Json write()
    {
        const Json factorsBefore = m_factors;
        writeMetalness();
        writeBaseColor();
        writeAlpha();
        if (differ(&Material::shininess) || m_meanOfRoughnessMap != m_edit.stated.meanOfRoughnessMap) {
            writeRoughness();
        }
        if (!m_edit.isNew || !m_after.unlit) {
            writeHighlight();
            writeEmission();
            writeTexture(m_entry, "normalTexture", MapSlot::Normal);
        }
        if (differ(&Material::doubleSided)) {
            setUnlessDefault(m_entry, "doubleSided", Json::boolean(m_after.doubleSided), Json::boolean(false));
        }
        if (differ(&Material::unlit)) {
            setExtension(m_entry, "KHR_materials_unlit", m_after.unlit ? Json::object() : Json());
        }
        if (m_isGlossy) {
            setExtension(m_entry, glossyExtension, m_factors);
        } else if (!isSameValue(m_factors, factorsBefore)) {
            m_entry.set("pbrMetallicRoughness", m_factors);
        }
        return m_entry;
    }

private:
    /// A factor that is read back has the digits that it takes to find the five that were typed.
    Json factorOf(double number) const
    {
        return Json::number(roundToDigits(std::clamp(number, 0.0, 1e30), m_edit.isExact ? 5 : 7));
    }

    Json factorsOf(const Color& color) const
    {
        return Json::array({factorOf(color.r), factorOf(color.g), factorOf(color.b)});
    }

    /// In an edit, a property that is absent stays so while it has its default.
    void setUnlessDefault(Json& owner, const char* key, const Json& value, const Json& usual) const
    {
        if (m_edit.isNew || !owner[key].isNull() || !isSameValue(value, usual)) {
            owner.set(key, value);
        }
    }

    template <class Member>
    bool differ(Member Material::*member) const
    {
        return m_edit.isNew || m_before.*member != m_after.*member;
    }

    bool imageDiffers(MapSlot slot) const { return m_before.maps[slot].file != m_after.maps[slot].file; }

    /// A null `extension` removes it.
    void setExtension(Json& owner, const char* name, const Json& extension)
    {
        Json extensions = owner["extensions"];
        if (isSameValue(extensions[name], extension)) {
            return;
        }
        extensions.set(name, extension);
        setOrRemove(owner, "extensions", extensions);
        if (!extension.isNull()) {
            findOrAppendToList(m_root, "extensionsUsed", Json::string(name));
        }
    }

    void setBaseChannels(std::size_t first, const std::vector<Json>& values)
    {
        const char* key = m_isGlossy ? "diffuseFactor" : "baseColorFactor";
        const Json white = Json::array(std::vector(4, Json::count(1)));
        Json color =
            m_factors[key].kind == Json::Kind::Array && m_factors[key].items.size() == 4 ? m_factors[key] : white;
        std::ranges::copy(values, color.items.begin() + static_cast<std::ptrdiff_t>(first));
        setUnlessDefault(m_factors, key, color, white);
    }

    /// A map that leaves parts of the surface no metal goes, if the whole is to be more of one than it allows.
    void writeMetalness()
    {
        if (m_isGlossy || m_before.metalness == m_after.metalness) {
            return;
        }
        m_metalness = m_after.metalness;
        double factor = m_metalness / std::max(m_edit.stated.meanOfMetalnessMap, 1e-6);
        if (factor > 1.02) {
            m_factors.set("metallicRoughnessTexture", {});
            m_meanOfRoughnessMap = 1;
            factor = m_metalness;
        }
        m_factors.set("metallicFactor", factorOf(std::min(factor, 1.0)));
    }

    /// A metal that comes from glTF has its colour as the diffuse one. One that comes from Phong values, as from a
    /// preset, has it in its highlight too, and the file then keeps the two apart.
    bool isMetalOfPhongValues() const
    {
        if (m_after.metalness == 0 || m_edit.isNew) {
            return m_after.metalness > 0 && !m_edit.reflectance;
        }
        const bool wasSo = m_before.metalness > 0 &&
                           glm::distance(m_edit.stated.values.diffuse, glm::min(m_before.diffuse, 1.0)) > 0.002;
        return wasSo || differ(&Material::metalness) || (differ(&Material::diffuse) && differ(&Material::specular));
    }

    Color baseColor() const
    {
        if (m_isGlossy) {
            return glm::min(preciseLinearOf(m_after.diffuse), 1.0) * (1 - m_after.metalness);
        }
        return glm::min(preciseLinearOf(isMetalOfPhongValues() ? colorAsMetal(m_after) : m_after.diffuse), 1.0);
    }

    void writeBaseColor()
    {
        // Other programs multiply by the vertex colours, so these take the place of the diffuse one only under white.
        const bool canBeReplaced = m_edit.users.showColors && (m_edit.isExact || m_edit.users.haveColors);
        const bool isReplaced =
            canBeReplaced && m_after.diffuseSource != ColorSource::Material && !m_after.vertexColorMultiplies;
        if (differ(&Material::diffuse) || differ(&Material::metalness) ||
            (isMetalOfPhongValues() && colorAsMetal(m_before) != colorAsMetal(m_after)) ||
            (canBeReplaced && (differ(&Material::diffuseSource) || differ(&Material::vertexColorMultiplies)))) {
            setBaseChannels(0, factorsOf(isReplaced ? Color(1) : baseColor()).items);
        }
        writeTexture(m_factors, m_isGlossy ? "diffuseTexture" : "baseColorTexture", MapSlot::Diffuse);
    }

    void writeAlpha()
    {
        const bool gainsAlpha =
            imageDiffers(MapSlot::Diffuse) && m_edit.diffuseHasAlpha && !m_edit.stated.blendsOrMasks;
        if (!differ(&Material::opacity) && !differ(&Material::alphaCutoff) && !differ(&Material::vertexAlpha) &&
            !gainsAlpha) {
            return;
        }
        const double alpha = std::min(m_after.opacity / m_edit.stated.opacityOfTransmission, 1.0);
        const bool masks = m_after.alphaCutoff && alpha == 1;
        const bool blends = alpha < 1 || m_edit.diffuseHasAlpha || m_after.vertexAlpha ||
                            (m_edit.isExact && m_after.maps[MapSlot::Opacity].isSet());
        setBaseChannels(3, {factorOf(alpha)});
        if (masks || blends || !m_entry["alphaMode"].isNull()) {
            const char* unmasked = blends ? "BLEND" : "OPAQUE";
            m_entry.set("alphaMode", Json::string(masks ? "MASK" : unmasked));
        }
        setUnlessDefault(m_entry, "alphaCutoff", masks ? factorOf(*m_after.alphaCutoff) : Json(), factorOf(0.5));
    }

    void writeRoughness()
    {
        const double roughness = std::pow(2 / (std::max(m_after.shininess, 0.0) + 2), 0.25);
        const double share = (m_isGlossy ? 1 - roughness : roughness) / std::max(m_meanOfRoughnessMap, 1e-6);
        m_factors.set(m_isGlossy ? "glossinessFactor" : "roughnessFactor", factorOf(std::min(share, 1.0)));
    }

    /// A material that is as rough as can be has no highlight in Phong, but still reflects.
    static double strengthOf(const Material& material)
    {
        return material.specularEnabled || material.shininess == 0 ? material.specularIntensity : 0;
    }

    /// What the surface must reflect head on to have the specular colour, before the intensity.
    Color wantedReflectance() const
    {
        if (m_edit.reflectance || m_after.shininess <= 0) {
            return m_edit.reflectance.value_or(preciseLinearOf(m_after.specular));
        }
        return glm::min(m_after.specular, 1e9) * 8.0 / (m_after.shininess + 1);
    }

    void writeHighlight()
    {
        const double strength = std::min(strengthOf(m_after), 1e9);
        const bool reflectanceDiffers = differ(&Material::specular) || differ(&Material::metalness) ||
                                        (m_edit.isExact && (differ(&Material::shininess) || differ(&Material::unlit)));
        const bool changes = reflectanceDiffers || strengthOf(m_before) != strengthOf(m_after);
        if (m_isGlossy) {
            if (changes) {
                const Color dielectric = glm::min(wantedReflectance() * strength, 1.0);
                m_factors.set("specularFactor", factorsOf(glm::mix(dielectric, preciseLinearOf(colorAsMetal(m_after)),
                                                                   m_after.metalness)));
            }
            return; // The specular map holds the glossiness too, so the map stays.
        }
        Json specular = m_entry["extensions"][specularExtension];
        const double factor = specular["specularFactor"].toNumber(1);
        const double scaled = strength == 0 ? 0 : factor * strength / strengthOf(m_before);
        const bool isWritten = changes && !isPureMetal({.metalness = m_metalness});
        if (isWritten && (strength == 0 || (!reflectanceDiffers && scaled <= 1))) {
            specular.set("specularFactor", factorOf(scaled));
            if (m_edit.isNew) { // The colour is there for whoever turns the highlight on.
                specular.set("specularColorFactor", factorsOf(wantedReflectance() / reflectanceOfIor(m_entry)));
            }
        } else if (isWritten) {
            const bool keepsFactor = !m_edit.isNew && factor > 0 && strengthOf(m_before) == strengthOf(m_after);
            const double newFactor = keepsFactor ? factor : std::min(strength, 1.0);
            const Color dielectric = (wantedReflectance() * strength - m_metalness * baseColor()) / (1 - m_metalness);
            setUnlessDefault(specular, "specularFactor", keepsFactor ? specular["specularFactor"] : factorOf(newFactor),
                             factorOf(1));
            specular.set("specularColorFactor",
                         factorsOf(dielectric / std::max(newFactor * reflectanceOfIor(m_entry), 1e-9)));
        }
        writeTexture(specular, "specularColorTexture", MapSlot::Specular);
        if (!isSameValue(specular, m_entry["extensions"][specularExtension])) {
            setExtension(m_entry, specularExtension, specular.items.empty() ? Json() : specular);
        }
    }

    void writeEmission()
    {
        if (differ(&Material::emissive)) {
            const Color emissive = preciseLinearOf(m_after.emissive);
            const double strength = std::max({1.0, emissive.r, emissive.g, emissive.b});
            setUnlessDefault(m_entry, "emissiveFactor", factorsOf(emissive / strength), factorsOf(Color(0)));
            setExtension(m_entry, "KHR_materials_emissive_strength",
                         strength > 1 ? Json::object().add("emissiveStrength", factorOf(strength)) : Json());
        }
        writeTexture(m_entry, "emissiveTexture", MapSlot::Emissive);
    }

    /// A texture that other materials may use is never changed. Null if the file cannot hold the image.
    std::optional<std::size_t> textureFor(const Json& info, MapSlot slot, bool keepsImage)
    {
        const TextureMap& map = m_after.maps[slot];
        const Json old = m_root["textures"].at(info["index"].toIndex());
        const bool keepsSampler = !old.isNull() && isSameValue(samplerOf(m_before.maps[slot]), samplerOf(map));
        Json texture = keepsImage ? old : Json::object();
        if (!keepsImage) {
            const std::optional<std::size_t> image = m_edit.imageIndexOf(map.file);
            if (!image) {
                return std::nullopt;
            }
            texture.set("source", Json::count(*image));
        }
        const Json sampler = samplerOf(map);
        const bool needsSampler = !keepsSampler && !sampler.items.empty();
        texture.set("sampler", needsSampler ? Json::count(findOrAppendToList(m_root, "samplers", sampler))
                                            : (keepsSampler ? old["sampler"] : Json()));
        return keepsImage && keepsSampler ? info["index"].toIndex() : findOrAppendToList(m_root, "textures", texture);
    }

    void writeTexture(Json& owner, const char* key, MapSlot slot)
    {
        const TextureMap& map = m_after.maps[slot];
        // An export has joined the opacity map to this image.
        const bool losesOpacity = m_edit.isExact && slot == MapSlot::Diffuse && imageDiffers(MapSlot::Opacity);
        if (map == m_before.maps[slot] && !losesOpacity) {
            return;
        }
        const UvChannels& channels = m_edit.stated.uvChannels;
        const std::size_t channel = map.uvSet == UvSet::Second ? channels.second : channels.first;
        const bool canBeShown = channel < m_edit.users.uvSets && (slot != MapSlot::Normal || m_edit.users.haveNormals);
        Json info = owner[key];
        const bool keepsImage = !imageDiffers(slot) && !losesOpacity && !info.isNull();
        const std::optional<std::size_t> texture =
            map.isSet() && canBeShown ? textureFor(info, slot, keepsImage) : std::nullopt;
        if (!texture) {
            if (!info.isNull()) {
                owner.set(key, {});
            }
            return;
        }
        const bool movesChannel = GltfTextures::channelOf(info) != channel;
        info.set("index", Json::count(*texture));
        if (movesChannel) {
            info.set("texCoord", Json::count(channel));
        }
        if (slot == MapSlot::Normal && (owner[key].isNull() || map.strength != m_before.maps[slot].strength)) {
            setUnlessDefault(info, "scale", Json::number(map.strength), Json::count(1));
        }
        Json transform = textureTransformOf(map);
        if (owner[key].isNull() || movesChannel || !isSameValue(transform, textureTransformOf(m_before.maps[slot]))) {
            if (!movesChannel) {
                transform.set("texCoord", info["extensions"]["KHR_texture_transform"]["texCoord"]);
            }
            setExtension(info, "KHR_texture_transform", transform.items.empty() ? Json() : transform);
        }
        owner.set(key, info);
    }

    Json m_entry;
    const GltfEdit& m_edit;
    Json& m_root;
    const Material& m_before = m_edit.before;
    const Material& m_after = m_edit.after;
    double m_metalness = m_edit.stated.metalness;
    double m_meanOfRoughnessMap = m_edit.stated.meanOfRoughnessMap;
    bool m_isGlossy = !m_entry["extensions"][glossyExtension].isNull();
    Json m_factors = m_isGlossy ? m_entry["extensions"][glossyExtension] : m_entry["pbrMetallicRoughness"];
};

} // namespace

bool isPureMetal(const GltfMaterial& material)
{
    return material.metalness > 0.99;
}

Json withEditWritten(Json entry, const GltfEdit& edit, Json& root)
{
    return GltfMaterialWriter(std::move(entry), edit, root).write();
}

} // namespace burnish
