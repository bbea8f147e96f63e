#include "core/formats/3mf/3mf_properties.h"

#include "core/formats/interface/imported_maps.h"
#include "core/formats/text/statements.h"
#include "core/formats/text/xml.h"

#include <QPainter>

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

glm::vec2 uvOfCoordinate(const pugi::xml_node& coordinate)
{
    return {coordinate.attribute("u").as_float(), coordinate.attribute("v").as_float()};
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
        if (localName(resource).ends_with("displayproperties")) {
            m_imported.note(ReportLine::LeftOut, {},
                            tr("The display properties <%1>, such as gloss or metal, are not shown.")
                                .arg(QString::fromUtf8(localName(resource))));
        }
    }
}

pugi::xml_node ThreeMfProperties::entryOf(unsigned id, unsigned index) const
{
    const auto group = m_groups.find(id);
    return group != m_groups.end() && index < group->second.entries.size() ? group->second.entries[index]
                                                                           : pugi::xml_node();
}

ThreeMfCorner ThreeMfProperties::furtherCorner(unsigned id, unsigned index)
{
    const pugi::xml_node entry = entryOf(id, index);
    if (localName(entry) != "multi") {
        return plainCorner(id, index);
    }
    const std::vector<unsigned> ids = idsIn(entry.parent().attribute("pids"));
    std::vector<unsigned> indices = idsIn(entry.attribute("pindices"));
    indices.resize(ids.size());
    const pugi::xml_node top = entryOf(ids.back(), indices.back());
    return localName(top) == "tex2coord" ? ThreeMfCorner{.uv = uvOfCoordinate(top)}
                                         : plainCorner(ids.back(), indices.back());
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
        return {.material = texturedMaterial({{textureOf(entry)}}), .uv = uvOfCoordinate(entry)};
    }
    return {};
}

void ThreeMfProperties::reportLostLayers()
{
    if (!std::exchange(m_hasReportedLayers, true)) {
        m_imported.note(ReportLine::LeftOut, {}, tr("Of some properties in layers, not every layer is shown."));
    }
}

/// The layers under a texture are blended into its image, unless they lie otherwise or would need many images.
ThreeMfCorner ThreeMfProperties::layeredCorner(const pugi::xml_node& group, const pugi::xml_node& entry)
{
    constexpr std::size_t mostBlendedImages = 32;
    const std::vector<unsigned> ids = idsIn(group.attribute("pids"));
    std::vector<unsigned> indices = idsIn(entry.attribute("pindices"));
    indices.resize(ids.size());
    const QByteArrayList methods = QByteArray(group.attribute("blendmethods").value()).simplified().split(' ');
    const pugi::xml_node top = entryOf(ids.back(), indices.back());

    std::vector<Layer> layers;
    for (std::size_t at = 0; at < ids.size() && !textureOf(top).empty(); ++at) {
        const pugi::xml_node own = entryOf(ids[at], indices[at]);
        const bool multiplies = methods.value(static_cast<qsizetype>(at) - 1) == "multiply";
        if (localName(own) == "color" || localName(own) == "base") {
            layers.push_back({own, multiplies});
        } else if (!textureOf(own).empty() && uvOfCoordinate(own) == uvOfCoordinate(top)) {
            layers.push_back({textureOf(own), multiplies});
        } else {
            reportLostLayers();
        }
    }
    if (layers.empty() || (m_texturedMaterials.size() >= mostBlendedImages && !m_texturedMaterials.contains(layers))) {
        reportLostLayers();
        return plainCorner(ids.back(), indices.back());
    }
    return {.material = texturedMaterial(layers), .uv = uvOfCoordinate(top)};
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

pugi::xml_node ThreeMfProperties::textureOf(const pugi::xml_node& coordinate) const
{
    const auto group = m_groups.find(coordinate.parent().attribute("texid").as_uint());
    return localName(coordinate) == "tex2coord" && group != m_groups.end() ? group->second.element : pugi::xml_node();
}

TextureMap ThreeMfProperties::mapOf(const pugi::xml_node& texture)
{
    const QByteArray uri = texture.attribute("path").value();
    const std::optional<QString> name = m_package.find(uri);
    TextureMap map{name ? embedImage(m_imported.model, *name, texture.attribute("id").as_uint(), m_package.read(*name))
                        : embeddedPrefix + QString::fromUtf8(uri)};
    map.setWraps(wrapOfTileStyle(texture.attribute("tilestyleu").value()),
                 wrapOfTileStyle(texture.attribute("tilestylev").value()));
    map.nearest = texture.attribute("filter").value() == std::string_view("nearest");
    return map;
}

/// An object is a solid, so the lowest layer is opaque whatever its alpha.
QImage ThreeMfProperties::blended(std::span<const Layer> layers, const QSize& size)
{
    QImage result(size, QImage::Format_RGB32);
    result.fill(Qt::white);
    QPainter painter(&result);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const auto& [element, multiplies] : layers) {
        QImage image(1, 1, QImage::Format_ARGB32);
        if (localName(element) == "texture2d") {
            image = peekImage(m_imported, mapOf(element));
        } else {
            const glm::vec4 color =
                colorOfHex(element.attribute(localName(element) == "base" ? "displaycolor" : "color"));
            image.fill(QColor::fromRgbF(color.r, color.g, color.b, color.a));
        }
        const bool isOpaque = multiplies || &element == &layers.front().element;
        painter.setCompositionMode(multiplies ? QPainter::CompositionMode_Multiply
                                              : QPainter::CompositionMode_SourceOver);
        painter.drawImage(result.rect(), isOpaque ? image.convertToFormat(QImage::Format_RGB32) : image);
    }
    painter.end();
    return result;
}

std::optional<std::uint32_t> ThreeMfProperties::texturedMaterial(const std::vector<Layer>& layers)
{
    const pugi::xml_node texture = layers.back().element;
    if (texture.empty()) {
        return std::nullopt;
    }
    if (!m_texturedMaterials.contains(layers)) {
        Material material{.name = m_imported.claimName(QString::number(texture.attribute("id").as_uint())),
                          .diffuse = Color(1),
                          .specular = Color(0)};
        TextureMap& map = material.maps[MapSlot::Diffuse] = mapOf(texture);
        if (const QImage image = peekImage(m_imported, map); layers.size() > 1 && !image.isNull()) {
            convertImage(m_imported, map, QString("layers-%1").arg(m_imported.materials.size()),
                         [&] { return blended(layers, image.size()); });
        } else {
            dropAlphaOfImage(m_imported, map, image);
        }
        m_texturedMaterials[layers] = m_imported.add(material);
    }
    return m_texturedMaterials[layers];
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
