#include "core/formats/gltf/gltf_editor.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/unique_names.h"
#include "core/formats/gltf/exact_material.h"
#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_assigning.h"
#include "core/formats/gltf/gltf_material_text.h"
#include "core/formats/gltf/gltf_splitting.h"
#include "core/formats/json/json_material.h"
#include "core/formats/json/json_spans.h"
#include "core/formats/remainder/remainder.h"

namespace burnish {
namespace {

/// Changed lines are listed under the material, or else the list, that they are in. JSON that is all on one line, as
/// in a GLB, is laid out for that.
HeadedText withJsonHeadings(const QByteArray& content, bool laysOut)
{
    const Json root = parseJson(content, {});
    HeadedText headed{laysOut ? formatJson(root) : textOfFile(content)};
    for (const JsonSpan& list : findJsonSpans(headed.text).items) {
        headed.headings[list.memberStart] = list.key;
        for (std::size_t index = 0; index < list.items.size() && list.key == "materials"; ++index) {
            const QString& name = root["materials"].at(index)["name"].text;
            headed.headings[list.items[index].start] = name.isEmpty() ? tr("Material %1").arg(index) : name;
        }
    }
    return headed;
}

bool isPngOrJpeg(const QByteArray& content)
{
    return imageExtension(content) == "png" || imageExtension(content) == "jpg";
}

} // namespace

std::vector<std::uint32_t> GltfEditor::storedPrimitives()
{
    return storedGltfPrimitives(m_document.root());
}

std::size_t GltfEditor::triangleCountOf(std::uint32_t primitive)
{
    return triangleCountOfGltfPrimitive(m_document.asset(), primitive);
}

bool GltfEditor::split(const PrimitivePieces& primitives)
{
    splitGltfPrimitives(m_document, primitives);
    return true;
}

Json& GltfEditor::entryOf(const QByteArray& key)
{
    const std::size_t index = m_document.asset().indexIn("materials", Json::count(indexInKey(key)));
    return m_document.root().member("materials")->items[index];
}

Json GltfEditor::entryOfText(const QByteArray& text, const QString& name)
{
    QStringList lostMaps;
    Json entry = gltfMaterialOfText(text, m_document.root(), lostMaps);
    const bool isBlank = entry.isNull();
    entry.set("name", name.isEmpty() ? Json() : Json::string(name));
    if (isBlank) {
        entry.ensure("pbrMetallicRoughness").add("metallicFactor", Json::count(0));
    }
    for (const QString& map : lostMaps) {
        noteLoss(name, tr("The file no longer has the image of the material's %1.").arg(map));
    }
    return entry;
}

QByteArray GltfEditor::add(const QString& name, const QByteArray& text)
{
    const Json entry = entryOfText(text, name);
    return QByteArray::number(appendToList(m_document.root(), "materials", entry));
}

void GltfEditor::restore(const QByteArray& key, const QByteArray& text)
{
    const Json entry = entryOfText(text, QString(entryOf(key)["name"].text));
    entryOf(key) = entry;
}

void GltfEditor::setName(const QByteArray& key, const QString& name)
{
    entryOf(key).set("name", Json::string(name));
}

void GltfEditor::assign(const PrimitiveMaterials& keys)
{
    std::map<std::uint32_t, std::optional<std::size_t>> materials;
    for (const auto& [number, ofParts] : keys) {
        const QByteArray& key = ofParts.front();
        if (ofParts.count(key) != ofParts.size()) {
            throw Error(path(), tr("One of its nodes has two parents, and cannot have a material for each. Nothing was "
                                   "written. An export can hold them."));
        }
        materials[number] = key.isEmpty() ? std::nullopt : std::optional(indexInKey(key));
    }
    const Json& root = m_document.root();
    if (stage().assignments != stage().originalAssignments || !m_document.isAsInText()) {
        assignToPrimitives(m_document.root(), materials);
    }
    std::uint32_t number = 0;
    for (const Json& node : root["nodes"].items) {
        for (const Json& primitive : root["meshes"].at(node["mesh"].toIndex())["primitives"].items) {
            const Json& attributes = primitive["attributes"];
            GltfMaterialUsers& users = m_users[primitive["material"].toIndex().value_or(SIZE_MAX)];
            const bool showsColors = keys.contains(number++) && !attributes["COLOR_0"].isNull();
            const bool hasAlpha = root["accessors"].at(attributes["COLOR_0"].toIndex())["type"].text == "VEC4";
            users = {std::min(users.uvSets, uvSetCountOf(primitive)),
                     users.haveNormals && !attributes["NORMAL"].isNull(), users.showColors || showsColors,
                     users.showAlphas || (showsColors && hasAlpha),
                     users.haveColors && !attributes["COLOR_0"].isNull()};
        }
    }
}

QByteArrayList GltfEditor::remove(const QByteArrayList& keys)
{
    for (const QByteArray& key : keys) {
        m_removed.insert(indexInKey(key));
    }
    for (const std::size_t index : materialsInUse(m_document.root(), m_removed)) {
        m_removed.erase(index);
    }
    QByteArrayList kept = keys;
    kept.removeIf([this](const QByteArray& key) { return m_removed.contains(indexInKey(key)); });
    return kept;
}

QHash<QString, std::size_t>& GltfEditor::imageIndices()
{
    if (!m_imageIndices) {
        m_imageIndices.emplace();
        GltfAsset& asset = m_document.asset();
        for (std::size_t index = asset.root()["images"].items.size(); index-- > 0;) {
            const Json& image = asset.root()["images"].at(index);
            const std::optional<QByteArray> content = asset.embeddedContent(image);
            m_imageIndices->insert(content ? checksumName(*content) : asset.resolve(image["uri"].text).path, index);
        }
    }
    return *m_imageIndices;
}

/// A GLB takes its images in, and a glTF names them. Either must have a PNG or a JPEG.
QString GltfEditor::placeImage(const QString& image)
{
    const MapImage shown = stage().images.value(image);
    const bool isEmbedded = stage().model->embeddedImages.contains(image);
    QString known = isEmbedded ? checksumName(stage().model->embeddedImages[image]) : image;
    if (shown.isNull() || imageIndices().contains(known)) {
        return known;
    }
    const QByteArray own = imageContent(image, *stage().model);
    const QByteArray content = isPngOrJpeg(own) ? own : encodePng(shown.pixels());
    const QString fileName = plainImageName(image, content);
    if (!isEmbedded && !m_document.isBinary()) {
        return content == own ? fileBeside(image)
                              : plan().writes.addUnderFreeName(folderOf(path()) + '/' + fileName, content);
    }
    if (!imageIndices().contains(checksumName(content))) {
        UniqueNames names;
        for (const Json& other : m_document.root()["images"].items) {
            names.claim(other["name"].text);
        }
        imageIndices().insert(checksumName(content), m_document.embedImage(names.claim(fileName), content));
    }
    return checksumName(content);
}

std::optional<std::size_t> GltfEditor::imageIndexOf(const QString& image)
{
    const QString stored = store(image);
    if (!imageIndices().contains(stored)) {
        if (stored.startsWith(embeddedPrefix)) {
            return std::nullopt;
        }
        imageIndices().insert(
            stored, appendToList(m_document.root(), "images", Json::object().add("uri", Json::string(uriOf(stored)))));
    }
    return imageIndices().value(stored);
}

GltfMaterial GltfEditor::approximate(const QByteArray& key)
{
    GltfTextures textures(m_document.asset(), readBack());
    return approximatePbr(entryOf(key), {}, textures, readBack());
}

std::optional<GltfMaterial> GltfEditor::exact(const QByteArray& key)
{
    GltfTextures textures(m_document.asset(), readBack());
    return readExactMaterial(entryOf(key), m_document.asset(), textures, readBack());
}

/// The exact values name only embedded images with a name. Any other map is read from the material's own textures.
void GltfEditor::updateExactValues(const QByteArray& key, Material values)
{
    for (TextureMap& map : values.maps.items) {
        const std::optional<std::size_t> index = map.isSet() ? imageIndexOf(map.file) : std::nullopt;
        const Json& image = m_document.root()["images"].at(index);
        const bool isNamed = !image["name"].text.isEmpty() && store(map.file).startsWith(embeddedPrefix);
        map.file = isNamed ? embeddedPrefix + image["name"].text : QString();
    }
    entryOf(key).ensure("extras").set("burnish", materialToJson(values, std::identity()));
}

/// The extensions that another program has left beside KHR_materials_unlit stay there.
void GltfEditor::write(const QByteArray& key, const Material& before, const Material& after)
{
    const bool wasUnlit = !entryOf(key)["extensions"]["KHR_materials_unlit"].isNull();
    const QStringList tolerated = wasUnlit ? extensionsForLitMaterial(entryOf(key)) : QStringList();
    Json entry = entryOf(key);
    unparkExtensions(entry, m_document.root());
    entryOf(key) = entry;

    writeLit(key, before, after);

    QStringList excluded = after.unlit ? extensionsForLitMaterial(entryOf(key)) : QStringList();
    excluded.removeIf([&](const QString& name) { return tolerated.contains(name); });
    parkExtensions(entryOf(key), excluded, m_document.root());
}

/// Writes an edit into a material that has all of its extensions.
void GltfEditor::writeLit(const QByteArray& key, const Material& before, const Material& after)
{
    GltfEdit edit{.before = before,
                  .after = after,
                  .stated = approximate(key),
                  .users = m_users[indexInKey(key)],
                  .isExact = exact(key).has_value(),
                  .diffuseHasAlpha = stage().images.value(after.maps[MapSlot::Diffuse].file).hasAlphaChannel(),
                  .imageIndexOf = [this](const QString& image) { return imageIndexOf(image); }};
    edit.stated.uvChannels = edit.isExact ? UvChannels() : edit.stated.uvChannels;
    entryOf(key) = withEditWritten(entryOf(key), edit, m_document.root());
    if (edit.isExact) {
        updateExactValues(key, after);
    } else if (before.opacity != after.opacity || before.alphaCutoff != after.alphaCutoff) {
        // The image's alpha, which an opaque material ignored, would now show.
        const TextureMap stated = withChecksumNames(approximate(key).values, readBack().model).maps[MapSlot::Diffuse];
        if (stated.isSet() && stated.file != withStoredNames(after).maps[MapSlot::Diffuse].file) {
            edit.before = after;
            edit.before.maps[MapSlot::Diffuse].file = stated.file;
            entryOf(key) = withEditWritten(entryOf(key), edit, m_document.root());
        }
    }
    if (isPureMetal(edit.stated) && isPureMetal({.metalness = after.metalness}) && before.diffuse == after.diffuse &&
        (before.specular != after.specular || before.specularIntensity != after.specularIntensity)) {
        noteLoss(after.name,
                 tr("The material is a metal, whose highlight has its base colour in other programs. They will not "
                    "see its specular colour or intensity."));
    }
}

void GltfEditor::rewritePath(const QString& file)
{
    for (std::size_t index = 0; index < m_document.root()["images"].items.size(); ++index) {
        Json& image = m_document.root().member("images")->items[index];
        if (!image["uri"].isNull() && m_document.asset().resolve(image["uri"].text).path == file) {
            image.set("uri", Json::string(uriOf(file)));
        }
    }
}

void GltfEditor::keepImage(const QString& file)
{
    if (const QByteArray content = stage().model->embeddedImages.value(file); !content.isEmpty()) {
        m_keptImages[checksumName(content)] = file.sliced(embeddedPrefix.size());
    }
}

StatedMaterial GltfEditor::read(const QByteArray& key)
{
    const std::optional<GltfMaterial> exact = this->exact(key);
    GltfMaterial material = exact ? *exact : approximate(key);
    if (const GltfMaterialUsers& users = m_users[indexInKey(key)]; !exact && users.showColors) {
        multiplyByVertexColors(material.values);
    }
    StatedMaterial stated{{material.values, exact ? allExplicit : ExplicitValues()}, material.uvChannels};
    // The reader goes by the alphas themselves, and those may be compressed.
    stated.isVertexAlphaUnknown = !exact && material.blendsOrMasks && m_users[indexInKey(key)].showAlphas;
    return stated;
}

void GltfEditor::applyKeptRemainder(const QByteArray& key, ImportedMaterial& material)
{
    applyRemainderOf(entryOf(key), m_document.asset(), material, readBack());
}

void GltfEditor::keepRemainder(const QByteArray& key, const Json& remainder)
{
    Json& entry = entryOf(key);
    Json extras = entry["extras"];
    if (remainder.isNull() && extras[remainderKey].isNull()) {
        return;
    }
    if (!extras.isNull() && extras.kind != Json::Kind::Object) {
        noteLoss(entry["name"].text, tr("The material's extras are no object, so what glTF cannot hold is not kept."));
        return;
    }
    extras.set(remainderKey, remainder);
    entry.set("extras", extras.items.empty() ? Json() : extras);
}

bool GltfEditor::blockMapsWithoutUvs()
{
    for (const std::size_t index : materialsWithoutUvs(m_document.rootInText(), m_document.root())) {
        plan().isBlocked = true;
        plan().unwritable.push_back(
            {ReportLine::LeftOut,
             {path()},
             m_document.root()["materials"].at(index)["name"].text,
             tr("The material has a map, and glTF allows none on faces without texture coordinates.")});
    }
    return plan().isBlocked;
}

void GltfEditor::finish(const FileVersion& version)
{
    if ((m_document.isAsInText() && m_removed.empty()) || blockMapsWithoutUvs()) {
        return;
    }
    // An image without a name is known by a number, which may change with the materials.
    for (const auto& [checksum, name] : std::as_const(m_keptImages).asKeyValueRange()) {
        if (const std::size_t index = imageIndices().value(checksum, SIZE_MAX);
            index != SIZE_MAX && m_document.root()["images"].at(index)["name"].text.isEmpty()) {
            m_document.root().member("images")->items[index].set("name", Json::string(name));
        }
    }
    m_document.patchText();
    removeGltfMaterials(m_document.root(), m_removed);
    m_document.patchText();
    m_document.removeReplacedImages({m_keptImages.keyBegin(), m_keptImages.keyEnd()});
    m_document.patchText();
    const QByteArray& before = m_document.originalText();
    if (m_document.text() == before) {
        return;
    }
    const bool laysOut = !before.trimmed().contains('\n');
    plan().files.push_back(
        changedLines(path(), withJsonHeadings(before, laysOut), withJsonHeadings(m_document.text(), laysOut)));
    plan().writes.rewrite(path(), version, writerOf(m_document.content()));
}

FieldVisibility GltfEditor::visibilityOf(const Material& material, const QString& key)
{
    static const QHash<QString, FieldVisibility> fields{
        {"ambient", {false, tr("glTF has no ambient colour, so only Burnish shows it.")}},
        {"diffuse", {true, tr("Other viewers see it as the base colour.")}},
        {"specular", {true, tr("Other viewers see it and its intensity as the reflectance, unless this is a metal.")}},
        {"shininess", {true, tr("Other viewers see it as the roughness.")}}};
    for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Shininess, MapSlot::Opacity, MapSlot::Bump}) {
        if (key == "maps." + describe(slot).key && material.maps[slot].isSet()) {
            return {false, tr("glTF has no such map, so only Burnish shows it.")};
        }
    }
    if (key == "specular_source" && material.specularSource != ColorSource::Material) {
        return {false, tr("In glTF, vertex colours only multiply the base colour.")};
    }
    return fields.value(key);
}

} // namespace burnish
