#include "core/formats/assimp/glb_survey.h"

#include "core/base/error.h"
#include "core/formats/json/json_material.h"
#include "core/lighting/pbr.h"

#include <QIODevice>
#include <QtEndian>

namespace burnish {
namespace {

/// These give null for whatever is absent.
const Json& memberAt(const Json& object, const char* key)
{
    static const Json absent;
    const Json* member = object.find(key);
    return member != nullptr ? *member : absent;
}

const Json& itemAt(const Json& array, qsizetype index)
{
    static const Json absent;
    return index >= 0 && index < std::ssize(array.items) ? array.items[index] : absent;
}

double numberOr(const Json& json, double otherwise)
{
    return json.kind == Json::Kind::Number ? json.text.toDouble() : otherwise;
}

bool factorsAgree(const Json& entry, const ExactMaterial& exact)
{
    constexpr double tolerance = 1e-3;
    const Json& pbr = memberAt(entry, "pbrMetallicRoughness");
    const ColorSource source = exact.material.diffuseSource;
    const PbrFactors expected =
        pbrFactorsOf(exact.material, source != ColorSource::Material && exact.colorSets.at(colorSetOf(source)) == 0);
    const glm::dvec4 base(expected.base, expected.alpha);
    double gap = std::abs(numberOr(memberAt(pbr, "roughnessFactor"), 1) - expected.roughness) +
                 std::abs(numberOr(memberAt(pbr, "metallicFactor"), 1));
    for (int i = 0; i < glm::dvec4::length(); ++i) {
        gap += std::abs(numberOr(itemAt(memberAt(pbr, "baseColorFactor"), i), 1) - base[i]);
    }
    return gap < tolerance;
}

void readImages(QIODevice& file, const Json& root, SourceFacts& facts)
{
    constexpr qint64 chunkHeaderBytes = 8;
    const qint64 start = file.pos() + chunkHeaderBytes;
    for (const Json& image : memberAt(root, "images").items) {
        const Json& view = itemAt(memberAt(root, "bufferViews"), memberAt(image, "bufferView").text.toLongLong());
        const qint64 offset = memberAt(view, "byteOffset").text.toUInt();
        const qint64 length = memberAt(view, "byteLength").text.toUInt();
        if (start + offset + length <= file.size() && file.seek(start + offset)) {
            facts.exactImages[embeddedPrefix + memberAt(image, "name").text] = file.read(length);
        }
    }
}

void readExactMaterial(const Json& entry, const QString& path, SourceFacts& facts)
{
    const Json& extras = memberAt(entry, "extras");
    if (extras.find("burnish") == nullptr) {
        return;
    }
    Report unwanted;
    PathResolver resolver({});
    ExactMaterial exact{readMaterial(JsonCursor(memberAt(extras, "burnish"), path, unwanted), resolver).values};
    exact.material.name = memberAt(entry, "name").text;
    for (std::size_t set = 0; set < exact.colorSets.size(); ++set) {
        bool isGiven = false;
        const unsigned number =
            itemAt(memberAt(extras, "burnish_color_sets"), static_cast<qsizetype>(set)).text.toUInt(&isGiven);
        exact.colorSets.at(set) = isGiven ? number : std::numeric_limits<unsigned>::max();
    }
    const auto isThere = [&](const TextureMap& map) { return !map.isSet() || facts.exactImages.contains(map.file); };
    if (factorsAgree(entry, exact) && std::ranges::all_of(exact.material.maps.items, isThere)) {
        facts.exactMaterials[exact.material.name] = exact;
    }
}

/// By KHR_materials_ior and KHR_materials_specular.
Color reflectanceOf(const Json& entry)
{
    const Json& extensions = memberAt(entry, "extensions");
    const Json& specular = memberAt(extensions, "KHR_materials_specular");
    const double ior = std::abs(numberOr(memberAt(memberAt(extensions, "KHR_materials_ior"), "ior"), 1.5));
    Color reflectance(std::pow((ior - 1) / (ior + 1), 2));
    for (int channel = 0; channel < Color::length(); ++channel) {
        reflectance[channel] *= numberOr(itemAt(memberAt(specular, "specularColorFactor"), channel), 1);
    }
    return glm::clamp(reflectance, 0.0, 1.0) * std::clamp(numberOr(memberAt(specular, "specularFactor"), 1), 0.0, 1.0);
}

} // namespace

void surveyGltf(const QByteArray& text, const QString& path, SourceFacts& facts)
try {
    if (!text.contains("KHR_materials_specular") && !text.contains("KHR_materials_ior")) {
        return;
    }
    const Json root = parseJson(text, path);
    for (const Json& entry : memberAt(root, "materials").items) {
        // Assimp tells materials apart only by name, so namesakes that disagree all get the usual value.
        const QString& name = memberAt(entry, "name").text;
        const Color reflectance = reflectanceOf(entry);
        const bool agrees = facts.reflectances.value(name, reflectance) == reflectance;
        facts.reflectances[name] = agrees ? reflectance : Color(dielectricReflectance);
    }
} catch (const Error&) {
    facts.reflectances.clear();
}

void surveyGlb(QIODevice& file, const QString& path, SourceFacts& facts)
try {
    constexpr qsizetype headerBytes = 20;
    const QByteArray header = file.read(headerBytes);
    if (header.size() != headerBytes || !header.startsWith("glTF") || !header.endsWith("JSON")) {
        return;
    }
    const QByteArray text =
        file.read(std::min<qint64>(qFromLittleEndian<quint32>(header.constData() + 12), file.size()));
    surveyGltf(text, path, facts);
    if (text.contains("\"burnish\"")) {
        const Json root = parseJson(text, path);
        readImages(file, root, facts);
        for (const Json& entry : memberAt(root, "materials").items) {
            readExactMaterial(entry, path, facts);
        }
    }
} catch (const Error&) {
    facts.exactMaterials.clear();
}

} // namespace burnish
