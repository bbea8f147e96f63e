#include "core/formats/assimp/source_facts.h"
#include "core/formats/text/statements.h"

#include <pugixml.hpp>

#include <set>
#include <sstream>

namespace burnish {
namespace {

pugi::xml_node descendant(const pugi::xml_node& root, std::string_view name)
{
    return root.find_node([name](const pugi::xml_node& node) { return node.name() == name; });
}

std::string_view textOf(const pugi::xml_node& node)
{
    return trimmed(node.child_value());
}

std::optional<Wrap> wrapOfSampler(const pugi::xml_node& mode)
{
    if (mode.empty()) {
        return std::nullopt;
    }
    if (textOf(mode).starts_with("MIRROR")) {
        return Wrap::Mirror;
    }
    return textOf(mode) == "CLAMP" || textOf(mode) == "BORDER" ? Wrap::Clamp : Wrap::Repeat;
}

class ColladaSurvey {
public:
    explicit ColladaSurvey(const pugi::xml_node& root) : m_root(root)
    {
        for (const pugi::xpath_node& found : root.select_nodes("*/effect | */geometry | */controller")) {
            m_byUrl['#' + std::string(found.node().attribute("id").value())] = found.node();
        }
        for (const pugi::xpath_node& found : root.select_nodes(".//instance_material[bind_vertex_input]")) {
            m_bindings.try_emplace(found.node().attribute("target").value(), found.node());
        }
        // Old exporters name no mode, and mean the transparency as its name says. Their solid materials give them away.
        const pugi::xpath_node_set factors = root.select_nodes("library_effects//transparency/float");
        m_hasZeroForOpaque = !root.select_node("library_effects//transparent[@opaque]") &&
                             std::any_of(factors.begin(), factors.end(), [](const pugi::xpath_node& factor) {
                                 return Words(factor.node().child_value()).number() == 0;
                             });
    }

    void describeMaterials(SourceFacts& facts)
    {
        std::map<std::string, pugi::xml_node> materials; // Assimp orders them by id too.
        for (const pugi::xpath_node& found : m_root.select_nodes("library_materials/material")) {
            materials[found.node().attribute("id").value()] = found.node();
        }
        for (const auto& [id, material] : materials) {
            if (const pugi::xml_node effect = m_byUrl[material.child("instance_effect").attribute("url").value()]) {
                const QByteArray name = material.attribute("name").value();
                facts.materials[name.isEmpty() ? bytesOf(id) : name].push_back(factsOf(effect, m_bindings['#' + id]));
            }
        }
    }

    /// Assimp refuses a file with such an image. With a name, it is looked for and reported like any other.
    bool nameEmptyImages()
    {
        bool changed = false;
        for (const pugi::xpath_node& found :
             m_root.select_nodes("library_images/image[not(data) and not(normalize-space(init_from))]")) {
            pugi::xml_node image = found.node();
            image.remove_child("init_from");
            pugi::xml_node source = image.append_child("init_from");
            source = std::string_view(m_root.attribute("version").value()).starts_with("1.5")
                         ? source.append_child("ref")
                         : source;
            source.text() = (*image.attribute("name").value() != 0 ? image.attribute("name") : image.attribute("id"))
                                .as_string("image");
            changed = true;
        }
        return changed;
    }

    /// Assimp refuses or misreads many values that start with a blank. It copes with the large arrays of a mesh.
    bool trimValues()
    {
        bool changed = false;
        for (const pugi::xpath_node& found :
             m_root.select_nodes("*[not(self::library_geometries)]//text() | library_geometries//vcount/text()")) {
            if (const std::string_view text = found.node().value(); !text.empty() && isBlank(text.front())) {
                changed = found.node().set_value(std::string(trimmed(text)).c_str());
            }
        }
        return changed;
    }

    /// They are not used, so a flaw in one should not stop the model from opening. Returns how many there were.
    std::size_t removeAnimations()
    {
        const std::size_t count = m_root.select_nodes("library_animations/animation").size();
        while (m_root.remove_child("library_animations") || m_root.remove_child("library_animation_clips")) {
        }
        return count;
    }

    /// Assimp skips a polygon with holes. It becomes a plain one, as SourceFacts::marksHoles describes.
    bool markHoles()
    {
        const pugi::xpath_node_set polygons = m_root.select_nodes("library_geometries/geometry/mesh/polygons/ph");
        for (const pugi::xpath_node& found : polygons) {
            pugi::xml_node parent = found.parent();
            std::size_t indicesPerCorner = 1;
            for (const pugi::xml_node& input : parent.children("input")) {
                indicesPerCorner =
                    std::max<std::size_t>(indicesPerCorner, input.attribute("offset").as_uint() + std::size_t{1});
            }
            QByteArray indices = found.node().child_value("p");
            for (const pugi::xml_node& hole : found.node().children("h")) {
                const QByteArrayList words = QByteArray(hole.child_value()).simplified().split(' ');
                if (std::cmp_greater_equal(words.size(), 3 * indicesPerCorner)) {
                    indices += (' ' + words.first(static_cast<qsizetype>(indicesPerCorner)).join(' ')).repeated(2) +
                               ' ' + words.join(' ');
                }
            }
            parent.insert_child_before("p", found.node()).text() = indices.constData();
            parent.remove_child(found.node());
        }
        return !polygons.empty();
    }

private:
    static pugi::xml_node parameterOf(const pugi::xml_node& effect, std::string_view sid)
    {
        return effect.find_node([sid](const pugi::xml_node& node) {
            return node.name() == std::string_view("newparam") && node.attribute("sid").value() == sid;
        });
    }

    /// The numbers of a slot, which holds them itself or refers to a parameter.
    static Words numbersIn(const pugi::xml_node& slot, const pugi::xml_node& effect)
    {
        const pugi::xml_node reference = slot.child("param");
        return Words(reference.empty()
                         ? slot.first_child().child_value()
                         : parameterOf(effect, reference.attribute("ref").value()).last_child().child_value());
    }

    static ColladaTransparency transparencyOf(const pugi::xml_node& shader, const pugi::xml_node& effect)
    {
        const std::string_view mode = shader.child("transparent").attribute("opaque").as_string("A_ONE");
        ColladaTransparency result{.usesAlpha = !mode.starts_with("RGB"), .isInverted = mode.ends_with("ZERO")};
        const auto shareIn = [](Words& words) { return std::fmax(0.0, std::fmin(words.number().value_or(1), 1.0)); };
        Words factor = numbersIn(shader.child("transparency"), effect);
        result.factor = shareIn(factor);
        Words words = numbersIn(shader.child("transparent"), effect);
        const glm::dvec4 color{shareIn(words), shareIn(words), shareIn(words), shareIn(words)};
        result.level = result.usesAlpha ? color.a : glm::dot(Color(color), colladaLuminance);
        return result;
    }

    /// Assimp numbers the sets of a primitive from 0, in the order of the numbers that the file gives them.
    std::optional<std::size_t> uvChannelOf(const char* semantic, const pugi::xml_node& binding)
    {
        const pugi::xml_attribute set =
            binding.find_child_by_attribute("bind_vertex_input", "semantic", semantic).attribute("input_set");
        if (set.empty()) {
            return std::nullopt;
        }
        pugi::xml_node geometry = m_byUrl[binding.parent().parent().parent().attribute("url").value()];
        geometry =
            geometry.child("skin").empty() ? geometry : m_byUrl[geometry.child("skin").attribute("source").value()];
        std::set<unsigned> sets;
        for (const pugi::xml_node& input :
             geometry.child("mesh").find_child_by_attribute("material", binding.attribute("symbol").value())) {
            if (input.attribute("semantic").value() == std::string_view("TEXCOORD")) {
                sets.insert(input.attribute("set").as_uint());
            }
        }
        return sets.contains(set.as_uint()) ? std::distance(sets.begin(), sets.find(set.as_uint())) : 0;
    }

    MaterialFacts factsOf(const pugi::xml_node& effect, const pugi::xml_node& binding)
    {
        constexpr PerSlot<const char*> elements{
            {"ambient", "diffuse", "specular", "shininess", "emission", "transparent", "bump", "bump"}};
        const pugi::xml_node shader =
            effect.child("profile_COMMON").child("technique").find_child([](const pugi::xml_node& node) {
                return std::set<std::string_view>{"constant", "lambert", "phong", "blinn"}.contains(node.name());
            });
        const pugi::xml_node bump = descendant(effect, "bump");
        MaterialFacts facts{.bumpIsNormalMap = bump.attribute("bumptype").value() == std::string_view("NORMALMAP")};
        if (!shader.child("transparent").first_child().empty()) {
            facts.transparency = transparencyOf(shader, effect);
            if (m_hasZeroForOpaque && facts.transparency->factor > 0 && facts.transparency->factor < 1) {
                facts.transparency->isInverted = facts.transparency->isModeGuessed = true;
            }
        }
        for (const MapSlot slot : mapSlots) {
            const pugi::xml_node texture =
                (slot < MapSlot::Normal ? shader.child(elements[slot]) : bump).child("texture");
            if (texture.empty()) {
                continue;
            }
            const pugi::xml_node sampler = parameterOf(effect, texture.attribute("texture").value()).child("sampler2D");
            const std::optional<Wrap> alongU = wrapOfSampler(sampler.child("wrap_s"));
            const std::optional<Wrap> alongV = wrapOfSampler(sampler.child("wrap_t"));
            if (alongU || alongV) {
                facts.maps[slot].wraps = {alongU.value_or(Wrap::Repeat), alongV.value_or(Wrap::Repeat)};
            }
            facts.maps[slot].nearest = textOf(sampler.child("magfilter")) == "NEAREST";
            facts.maps[slot].uvChannel = uvChannelOf(texture.attribute("texcoord").value(), binding);
        }
        return facts;
    }

    pugi::xml_node m_root;
    bool m_hasZeroForOpaque = false;
    std::map<std::string, pugi::xml_node> m_byUrl;
    std::map<std::string, pugi::xml_node> m_bindings; ///< The first <instance_material> for each material's URL.
};

} // namespace

void surveyCollada(const QByteArray& content, SourceFacts& facts)
{
    // The bytes are taken as they are, so that a declared encoding still holds for the repaired text.
    pugi::xml_document document;
    if (!document.load_buffer(content.constData(), content.size(), pugi::parse_default | pugi::parse_declaration,
                              pugi::encoding_utf8)) {
        return;
    }
    ColladaSurvey survey(document.document_element());
    survey.describeMaterials(facts);
    facts.marksHoles = survey.markHoles();
    facts.removedAnimations = survey.removeAnimations();
    const bool hasTrimmed = survey.trimValues();
    if (survey.nameEmptyImages() || hasTrimmed || facts.marksHoles || facts.removedAnimations > 0) {
        std::ostringstream text;
        document.save(text, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
        facts.repairedContent = QByteArray::fromStdString(text.str());
    }
}

} // namespace burnish
