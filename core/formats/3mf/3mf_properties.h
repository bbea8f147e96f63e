#pragma once

#include "core/formats/3mf/3mf_package.h"
#include "core/formats/interface/imported.h"

#include <pugixml.hpp>

#include <map>

namespace burnish {

/// What a 3MF property gives a corner of a triangle.
struct ThreeMfCorner {
    std::optional<std::uint32_t> material; ///< Null for the default one.
    std::optional<glm::vec4> color;
    std::optional<glm::vec2> uv;
};

/// The base materials, colour groups and textures among the resources of one model part.
class ThreeMfProperties {
public:
    ThreeMfProperties(const pugi::xml_node& resources, const ThreeMfPackage& package, Imported& imported);

    /// The entry `index` of the group `id`. Its material is added to the model when it is first asked for.
    ThreeMfCorner corner(unsigned id, unsigned index);
    /// The same for a triangle's second or third corner, whose material does not count.
    ThreeMfCorner furtherCorner(unsigned id, unsigned index);

    /// Adds the base materials that no triangle has used.
    void addUnused();

private:
    struct Group {
        pugi::xml_node element;
        std::vector<pugi::xml_node> entries;
    };

    /// A colour, a base material or a texture, as a layer of a surface.
    struct Layer {
        pugi::xml_node element;
        bool multiplies = false; ///< Otherwise it covers the layers below by its alpha.

        bool operator<(const Layer& other) const
        {
            return std::tie(element, multiplies) < std::tie(other.element, other.multiplies);
        }
    };

    ThreeMfCorner plainCorner(unsigned id, unsigned index);
    ThreeMfCorner layeredCorner(const pugi::xml_node& group, const pugi::xml_node& entry);
    glm::vec4 compositeColor(const pugi::xml_node& group, const pugi::xml_node& entry);
    pugi::xml_node entryOf(unsigned id, unsigned index) const;
    std::uint32_t baseMaterial(unsigned id, unsigned index);
    pugi::xml_node textureOf(const pugi::xml_node& coordinate) const;
    TextureMap mapOf(const pugi::xml_node& texture);
    QImage blended(std::span<const Layer> layers, const QSize& size);
    /// The last of `layers` is a texture.
    std::optional<std::uint32_t> texturedMaterial(const std::vector<Layer>& layers);
    void reportLostLayers();

    const ThreeMfPackage& m_package;
    Imported& m_imported;
    std::map<unsigned, Group> m_groups; ///< All resources but the objects, by their id.
    std::map<pugi::xml_node, std::uint32_t> m_materials;
    std::map<std::vector<Layer>, std::uint32_t> m_texturedMaterials;
    bool m_hasReportedLayers = false;
};

} // namespace burnish
