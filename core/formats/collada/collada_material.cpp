#include "core/formats/collada/collada_material.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/collada/collada_material_text.h"
#include "core/formats/interface/imported_maps.h"
#include "core/formats/remainder/remainder.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

QImage opacityImageOf(const QImage& image, const ColladaTransparency& transparency)
{
    QImage levels = image.convertToFormat(QImage::Format_ARGB32);
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(levels.bits()), levels.sizeInBytes() / sizeof(QRgb))) {
        const double level = transparency.usesAlpha
                                 ? qAlpha(pixel)
                                 : glm::dot(Color(qRed(pixel), qGreen(pixel), qBlue(pixel)), colladaLuminance);
        const int grey = qRound(UINT8_MAX * transparency.opacityAt(level / UINT8_MAX));
        pixel = qRgb(grey, grey, grey);
    }
    return levels.convertToFormat(QImage::Format_Grayscale8);
}

/// A value that Maya, or an exporter that follows it, puts into a texture's <extra>.
QByteArray placementValue(const XmlElement& texture, const QByteArray& name)
{
    const std::vector<XmlElement> found = texture.parent().descendants(name);
    return found.empty() ? QByteArray() : found.back().text().toLower();
}

double placementNumber(const XmlElement& texture, const QByteArray& name, double otherwise)
{
    const auto number = static_cast<float>(Words(viewOf(placementValue(texture, name))).number().value_or(NAN));
    return std::isfinite(number) ? widen(number) : otherwise;
}

Wrap wrapOfSampler(const XmlElement& mode)
{
    if (mode.text().startsWith("MIRROR")) {
        return Wrap::Mirror;
    }
    return mode.text() == "CLAMP" || mode.text() == "BORDER" ? Wrap::Clamp : Wrap::Repeat;
}

Wrap wrapOfPlacement(const XmlElement& texture, char axis)
{
    const QByteArray wraps = placementValue(texture, QByteArray("wrap") + axis);
    const QByteArray mirrors = placementValue(texture, QByteArray("mirror") + axis);
    if (wraps == "0" || wraps == "false") {
        return Wrap::Clamp;
    }
    return mirrors == "1" || mirrors == "true" ? Wrap::Mirror : Wrap::Repeat;
}

/// What is absent has the value that Assimp gives it, and so most robot simulators. A slot with a texture is white.
void readColors(const ColladaEffect& effect, Material& material)
{
    const auto colorOf = [&](MapSlot slot, double otherwise) {
        std::vector<double> numbers = effect.numbersIn(effect.slot(slot));
        if (effect.slot(slot)["texture"] || numbers.empty()) {
            return Color(effect.slot(slot)["texture"] ? 1 : otherwise);
        }
        numbers.resize(3, numbers.back());
        return glm::max(Color(numbers[0], numbers[1], numbers[2]), 0.0);
    };
    material.unlit = effect.isConstant();
    material.ambient = colorOf(MapSlot::Ambient, 0.1);
    material.diffuse = colorOf(MapSlot::Diffuse, material.unlit ? 0 : 0.6);
    material.emissive = material.unlit ? Color(0) : colorOf(MapSlot::Emissive, 0);
    material.specular = effect.hasHighlight() ? colorOf(MapSlot::Specular, 0.4) : Color(0);
    if (const XmlElement shininess = effect.slot(MapSlot::Shininess); effect.hasHighlight()) {
        const std::vector<double> numbers = effect.numbersIn(shininess);
        const double otherwise = shininess ? 0 : 10;
        material.shininess = numbers.empty() ? otherwise : numbers.front();
    }
    material.specularEnabled = material.shininess != 0;
}

/// Exporters leave either element at some filler while the other is zero or absent, so it takes both to make a mirror.
double reflectivityOf(const ColladaEffect& effect)
{
    const std::vector<double> color = effect.numbersIn(effect.shader()["reflective"]);
    const std::vector<double> amount = effect.numbersIn(effect.shader()["reflectivity"]);
    if (color.size() < 3 || amount.empty()) {
        return 0;
    }
    return roundToDigits(std::clamp(std::max({color[0], color[1], color[2], 0.0}) * amount.front(), 0.0, 1.0), 6);
}

} // namespace

XmlElement remainderElementOf(const XmlElement& material)
{
    for (const XmlElement& extra : material.children("extra")) {
        if (const XmlElement technique = extra.childWith("technique", "profile", burnishProfile)) {
            return technique["remainder"];
        }
    }
    return {};
}

ColladaMaterialReader::ColladaMaterialReader(const ColladaDocument& document, Imported& imported)
    : m_document(document), m_imported(imported), m_resolver(folderOf(imported.path))
{
    m_resolver.setCodec(document.codec());
}

StatedMaterial ColladaMaterialReader::read(const QByteArray& material, const QString& name)
{
    const ColladaEffect effect(m_document, material);
    StatedMaterial stated{{.values = {.name = name}, .origin = {.name = material}}};
    if (!effect.shader()) {
        m_imported.note(
            ReportLine::Guessed, name,
            tr("The material's effect is missing, or has no shader of the common profile. It is shown grey."));
    }
    if (effect.shader()["reflective"]["texture"]) {
        m_imported.note(ReportLine::LeftOut, name, tr("The material's reflection map is not shown."));
    }
    stated.uvChannels = readMaps(effect, stated.values);
    readColors(effect, stated.values);
    stated.values.reflectivity = hasHighlight(stated.values) ? reflectivityOf(effect) : 0;
    readOpacity(effect, stated);
    return stated;
}

void ColladaMaterialReader::applyRemainderOf(const QByteArray& material, ImportedMaterial& stated)
{
    const XmlElement remainder = remainderElementOf(m_document.materials().value(material));
    try {
        applyRemainder(remainder ? parseJson(remainder.text(), m_imported.path) : Json(), stated, m_imported);
    } catch (const Error& error) {
        m_imported.report.push_back(unreadableRemainder({m_imported.path}, stated.values.name, error));
    }
}

QString ColladaMaterialReader::fileNamed(const QByteArray& uri, const QString& name)
{
    const QString folder = folderOf(m_imported.path);
    const ResolvedPath decoded = m_resolver.findEncoded(QByteArray::fromPercentEncoding(uri), folder);
    const ResolvedPath plain = decoded.found() || !uri.contains('%') ? decoded : m_resolver.findEncoded(uri, folder);
    return reportedImagePath(plain.found() ? plain : decoded, {m_imported.path}, name, m_imported.report);
}

QString ColladaMaterialReader::fileOf(const XmlElement& image, const QString& name)
{
    const XmlElement source = image["init_from"];
    if (const XmlElement digits = image["data"] ? image["data"] : source["hex"]) {
        return embedImage(m_imported.model, decodeText(image.attribute("id")), 0, QByteArray::fromHex(digits.text()));
    }
    for (const QByteArray& uri : {source["ref"].text(), source.text(), image.attribute("name")}) {
        if (!uri.isEmpty()) {
            return fileNamed(uri, name);
        }
    }
    return fileNamed(image.attribute("id"), name);
}

TextureMap ColladaMaterialReader::readMap(const ColladaEffect& effect, const XmlElement& texture, const QString& name)
{
    const ColladaSampler way = effect.samplerOf(texture);
    TextureMap map{way.image ? fileOf(way.image, name) : fileNamed(way.lastName + ".jpg", name)};
    if (way.sampler["wrap_s"] || way.sampler["wrap_t"]) {
        map.setWraps(wrapOfSampler(way.sampler["wrap_s"]), wrapOfSampler(way.sampler["wrap_t"]));
    } else {
        map.setWraps(wrapOfPlacement(texture, 'U'), wrapOfPlacement(texture, 'V'));
    }
    map.nearest = way.sampler["magfilter"].text() == "NEAREST";
    map.scale = {placementNumber(texture, "repeatU", 1), placementNumber(texture, "repeatV", 1)};
    map.offset = {placementNumber(texture, "offsetU", 0), placementNumber(texture, "offsetV", 0)};
    if (placementNumber(texture, "rotateUV", 0) != 0) {
        m_imported.note(ReportLine::LeftOut, name, tr("The rotation of a map is not shown."));
    }
    return map;
}

UvChannels ColladaMaterialReader::readMaps(const ColladaEffect& effect, Material& material)
{
    // A bump map becomes a normal map later if its image is not grey.
    const bool isNormalMap = effect.slot(MapSlot::Normal).attribute("bumptype") == "NORMALMAP";
    PerSlot<std::size_t> channels;
    for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Diffuse, MapSlot::Specular, MapSlot::Emissive,
                               MapSlot::Opacity, isNormalMap ? MapSlot::Normal : MapSlot::Bump}) {
        const XmlElement texture = effect.slot(slot)["texture"];
        if (!texture.attribute("texture").isEmpty() && (slot != MapSlot::Emissive || !effect.isConstant())) {
            material.maps[slot] = readMap(effect, texture, material.name);
            channels[slot] = effect.uvChannelOf(texture.attribute("texcoord"));
        }
    }
    return chooseUvChannels(material, channels, m_imported);
}

void ColladaMaterialReader::readOpacity(const ColladaEffect& effect, StatedMaterial& stated)
{
    Material& material = stated.values;
    const ColladaTransparency transparency = effect.transparency();
    if (material.maps[MapSlot::Opacity].isSet()) {
        applyTransparentMap(transparency, material);
    } else {
        material.opacity = std::clamp(std::round(transparency.opacityAt(transparency.level) * 1e6) / 1e6, 0.0, 1.0);
    }
    if (transparency.isModeGuessed) {
        m_imported.note(ReportLine::Guessed, material.name,
                        tr("The file writes a transparency of 0 for opaque, so this one is read that way too."));
    }
    if (material.opacity <= 0) {
        stated.guessedKeys << "opacity";
        material.opacity = 1;
        m_imported.note(
            ReportLine::Guessed, material.name,
            tr("The material's transparency would make it invisible. Some exporters write that for opaque, so it is "
               "taken as that."));
    }
}

void ColladaMaterialReader::applyTransparentMap(const ColladaTransparency& transparency, Material& material)
{
    TextureMap& map = material.maps[MapSlot::Opacity];
    TextureMap& diffuse = material.maps[MapSlot::Diffuse];
    const bool isDiffuseImage = map.file == diffuse.file;
    const QImage image = peekImage(m_imported, map);
    material.opacity = transparency.isInverted ? 1 : transparency.factor;
    if (transparency.usesAlpha && !transparency.isInverted) {
        // The diffuse map's alpha counts anyway. An image without alpha is solid, unless it can only be meant as a
        // mask.
        const bool isSolid =
            !image.isNull() && !image.hasAlphaChannel() && (hadOpaqueAlpha(image) || !looksGrey(image));
        map = isDiffuseImage || isSolid ? TextureMap() : map;
    } else if (!image.isNull()) {
        const QString kind = QString("opacity-%1%2-%3")
                                 .arg(transparency.usesAlpha ? "a" : "rgb", transparency.isInverted ? "0" : "1")
                                 .arg(transparency.factor);
        convertImage(m_imported, map, kind, [&] { return opacityImageOf(image, transparency); });
        material.opacity = 1;
        if (isDiffuseImage) {
            dropAlphaOfImage(m_imported, diffuse, image);
        }
    }
}

ColladaMaterials::ColladaMaterials(ColladaDocument& document, Imported& imported) : m_imported(imported)
{
    ColladaMaterialReader reader(document, imported);
    for (const ColladaPrimitive& primitive : document.primitives()) {
        m_assigned << primitive.material;
    }
    for (const QByteArray& url : document.materials().keys()) {
        Entry& entry = m_entries[url];
        entry.stated = reader.read(url, reader.nameOf(url));
        reader.applyRemainderOf(url, entry.stated);
        entry.stated.values.name = reader.nameOf(url); // An image's name may have revealed the code page.
        entry.stated.origin.text = textOfColladaMaterial(document, url);
        entry.report = std::exchange(imported.report, {});
    }
    for (const XmlElement& image : document.root().descendants("image")) {
        imported.otherImages << reader.fileOf(image, {});
    }
    imported.report.clear();
}

MaterialUsage ColladaMaterials::use(std::uint32_t primitive)
{
    if (m_assigned.value(primitive).isEmpty()) {
        return {m_imported.defaultMaterial()};
    }
    Entry& entry = m_entries[m_assigned[primitive]];
    if (!entry.index) {
        entry.index = add(entry.stated);
        for (const ReportLine& line : entry.report) {
            m_imported.report.emplace_back(line).material = entry.stated.values.name;
        }
    }
    return {*entry.index, entry.stated.uvChannels};
}

void ColladaMaterials::addUnused()
{
    for (Entry& entry : m_entries) {
        if (!entry.index && m_imported.hasRoomForMaterial()) {
            entry.stated.origin.isUsed = false;
            add(entry.stated);
        }
    }
}

std::uint32_t ColladaMaterials::add(StatedMaterial& stated)
{
    stated.values.name = m_imported.claimName(stated.values.name);
    const std::uint32_t index = m_imported.add(stated.values, stated.explicitValues, stated.origin);
    m_imported.materials[index].guessedKeys = stated.guessedKeys;
    return index;
}

} // namespace burnish
