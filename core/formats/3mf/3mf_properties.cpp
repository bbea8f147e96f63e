#include "core/formats/3mf/3mf_properties.h"

#include "core/formats/interface/imported_maps.h"
#include "core/formats/text/statements.h"
#include "core/formats/text/xml.h"

namespace burnish {
namespace {

/// From "#RRGGBB" or "#RRGGBBAA".
glm::vec4 colorOfHex(const pugi::xml_attribute& attribute)
{
    const QByteArray levels = QByteArray::fromHex(attribute.value()).leftJustified(4, '\xFF');
    const auto level = [&](int channel) { return static_cast<float>(static_cast<uchar>(levels[channel])) / UINT8_MAX; };
    return {level(0), level(1), level(2), level(3)};
}

std::vector<unsigned> idsIn(const pugi::xml_attribute& attribute)
{
    std::vector<unsigned> ids;
    for (const QByteArray& word : QByteArray(attribute.value()).simplified().split(' ')) {
        ids.push_back(word.toUInt());
    }
    return ids;
}

Wrap wrapOfTileStyle(std::string_view style)
{
    if (style == "mirror") {
        return Wrap::Mirror;
    }
    return style == "clamp" || style == "none" ? Wrap::Clamp : Wrap::Repeat;
}

} // namespace

ThreeMfProperties::ThreeMfProperties(const pugi::xml_node& resources, const ThreeMfPackage& package, Imported& imported)
    : m_package(package), m_imported(imported)
{
    for (const pugi::xml_node& resource : resources) {
        if (localName(resource) != "object") {
            m_groups[resource.attribute("id").as_uint()] = {resource, {resource.begin(), resource.end()}};
        }
    }
}

pugi::xml_node ThreeMfProperties::entryOf(unsigned id, unsigned index) const
{
    const auto group = m_groups.find(id);
    return group != m_groups.end() && index < group->second.entries.size() ? group->second.entries[index]
                                                                           : pugi::xml_node();
}

ThreeMfCorner ThreeMfProperties::corner(unsigned id, unsigned index)
{
    const pugi::xml_node entry = entryOf(id, index);
    return localName(entry) == "multi" ? layeredCorner(entry.parent(), entry) : plainCorner(id, index);
}

ThreeMfCorner ThreeMfProperties::plainCorner(unsigned id, unsigned index)
{
    const pugi::xml_node entry = entryOf(id, index);
    const std::string_view kind = localName(entry);
    if (kind == "base") {
        return {.material = baseMaterial(id, index)};
    }
    if (kind == "color") {
        return {.color = colorOfHex(entry.attribute("color"))};
    }
    if (kind == "composite") {
        return {.color = compositeColor(entry.parent(), entry)};
    }
    if (kind == "tex2coord") {
        return {.material = texturedMaterial(entry.parent().attribute("texid").as_uint()),
                .uv = glm::vec2(entry.attribute("u").as_float(), entry.attribute("v").as_float())};
    }
    return {};
}

ThreeMfCorner ThreeMfProperties::layeredCorner(const pugi::xml_node& group, const pugi::xml_node& entry)
{
    if (!std::exchange(m_hasReportedLayers, true)) {
        m_imported.note(ReportLine::LeftOut, {}, tr("Of properties in layers, only the top one is shown."));
    }
    const std::vector<unsigned> ids = idsIn(group.attribute("pids"));
    std::vector<unsigned> indices = idsIn(entry.attribute("pindices"));
    indices.resize(ids.size());
    return plainCorner(ids.back(), indices.back());
}

glm::vec4 ThreeMfProperties::compositeColor(const pugi::xml_node& group, const pugi::xml_node& entry)
{
    glm::dvec4 sum(0);
    Words shares(entry.attribute("values").value());
    for (const unsigned index : idsIn(group.attribute("matindices"))) {
        const glm::vec3 color =
            colorOfHex(entryOf(group.attribute("matid").as_uint(), index).attribute("displaycolor"));
        sum += shares.number().value_or(0) * glm::dvec4(color, 1);
    }
    return sum.w > 0 ? sum / sum.w : glm::dvec4(1);
}

std::uint32_t ThreeMfProperties::baseMaterial(unsigned id, unsigned index)
{
    const pugi::xml_node entry = entryOf(id, index);
    if (!m_materials.contains(entry)) {
        const pugi::xml_attribute ownName = entry.attribute("name");
        const QString name = QString("id%1_").arg(id) + (ownName.empty() ? "basemat_" + QString::number(index)
                                                                         : QString::fromUtf8(ownName.value()));
        const glm::vec4 color = colorOfHex(entry.attribute("displaycolor"));
        m_materials[entry] = m_imported.add({.name = m_imported.claimName(name),
                                             .diffuse = {widen(color.r), widen(color.g), widen(color.b)},
                                             .specular = Color(0),
                                             .opacity = color.a > 0 ? widen(color.a) : 1});
    }
    return m_materials[entry];
}

std::optional<std::uint32_t> ThreeMfProperties::texturedMaterial(unsigned textureId)
{
    const auto group = m_groups.find(textureId);
    if (group == m_groups.end()) {
        return std::nullopt;
    }
    const pugi::xml_node texture = group->second.element;
    if (!m_materials.contains(texture)) {
        Material material{
            .name = m_imported.claimName(QString::number(textureId)), .diffuse = Color(1), .specular = Color(0)};
        TextureMap& map = material.maps[MapSlot::Diffuse];
        const QByteArray uri = texture.attribute("path").value();
        const std::optional<QString> name = m_package.find(uri);
        map.file = name ? embedImage(m_imported.model, *name, textureId, m_package.read(*name))
                        : embeddedPrefix + QString::fromUtf8(uri);
        map.setWraps(wrapOfTileStyle(texture.attribute("tilestyleu").value()),
                     wrapOfTileStyle(texture.attribute("tilestylev").value()));
        map.nearest = texture.attribute("filter").value() == std::string_view("nearest");
        m_materials[texture] = m_imported.add(material);
    }
    return m_materials[texture];
}

void ThreeMfProperties::addUnused()
{
    for (const auto& [id, group] : m_groups) {
        for (unsigned index = 0; index < group.entries.size() && m_imported.hasRoomForMaterial(); ++index) {
            if (localName(group.entries[index]) == "base" && !m_materials.contains(group.entries[index])) {
                const std::uint32_t material = baseMaterial(id, index);
                m_imported.materials[material].origin.isUsed = false;
            }
        }
    }
}

} // namespace burnish
