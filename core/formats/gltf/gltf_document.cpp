#include "core/formats/gltf/gltf_document.h"

#include "core/assets/image_file.h"
#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_references.h"
#include "core/formats/json/json_patch.h"
#include "core/formats/remainder/remainder.h"

#include <QtEndian>

namespace burnish {
namespace {

constexpr qsizetype glbTextStart = 20;
constexpr qsizetype glbChunkHeader = 8;

bool isAddedImage(const Json& image)
{
    return image["extras"][addedImageKey].isTrue();
}

void collectStrings(const Json& value, QSet<QString>& strings)
{
    if (value.kind == Json::Kind::String) {
        strings << value.text;
    }
    for (const Json& item : value.items) {
        collectStrings(item, strings);
    }
}

std::size_t endOfRange(const Json& range)
{
    return range["byteOffset"].toIndex().value_or(0) + range["byteLength"].toIndex().value_or(0);
}

} // namespace

GltfDocument::GltfDocument(const QByteArray& content, Imported& imported)
    : m_content(content), m_asset(content, imported, m_progress), m_originalText(content), m_rootInText(m_asset.root())
{
    if (isBinary()) {
        m_endOfText = m_asset.endOfJsonChunk();
        const QByteArray chunk = content.first(m_endOfText).sliced(glbTextStart);
        m_originalText = chunk.left(chunk.contains('\0') ? chunk.indexOf('\0') : chunk.size()).trimmed();
        if (m_originalText.isEmpty()) {
            m_asset.refuse(tr("its first chunk is empty"));
        }
    }
    m_text = m_originalText;
}

std::size_t GltfDocument::embedImage(const QString& name, const QByteArray& content)
{
    const QString type = imageExtension(content) == "png" ? "image/png" : "image/jpeg";
    Json image = Json::object().add("name", Json::string(name));
    image.ensure("extras").add(addedImageKey, Json::boolean(true));
    if (!hasBinaryChunk()) {
        return appendToList(root(), "images",
                            image.add("uri", Json::string("data:" + type + ";base64," + content.toBase64())));
    }
    image.add("bufferView", Json::count(appendView(content)));
    return appendToList(root(), "images", image.add("mimeType", Json::string(type)));
}

bool GltfDocument::hasBinaryChunk() const
{
    const Json& buffer = m_asset.root()["buffers"].at(0);
    return m_asset.binaryChunk() && buffer.kind == Json::Kind::Object && buffer["uri"].isNull() &&
           m_content.mid(m_endOfText + 4, 3) == "BIN";
}

std::size_t GltfDocument::appendView(const QByteArray& data, const Json& view)
{
    Json whole = Json::object();
    if (hasBinaryChunk()) {
        if (m_grownBinary.isEmpty()) {
            m_grownBinary = m_asset.binaryChunk().value().toByteArray();
        }
        m_grownBinary += glbPaddingAfter(m_grownBinary, 0);
        whole.add("buffer", Json::count(0)).add("byteOffset", Json::count(m_grownBinary.size()));
        m_asset.setBinaryChunk(m_grownBinary += data);
        root().ensure("buffers", Json::array()).items.front().set("byteLength", Json::count(m_grownBinary.size()));
    } else {
        Json buffer = Json::object().add("byteLength", Json::count(data.size()));
        buffer.add("uri", Json::string("data:application/octet-stream;base64," + data.toBase64()));
        whole.add("buffer", Json::count(appendToList(root(), "buffers", buffer)));
    }
    whole.add("byteLength", Json::count(data.size()));
    std::ranges::copy(view.items, std::back_inserter(whole.items));
    return appendToList(root(), "bufferViews", whole);
}

/// An image is in use if a material reaches it through a texture, or if `names` has one of its names.
std::set<std::size_t> GltfDocument::replacedImages(const QSet<QString>& names)
{
    std::set<std::size_t> used;
    for (const Json* info : textureInfosIn(root())) {
        Json texture = root()["textures"].at((*info)["index"].toIndex());
        for (const Json* source : indicesNamed("source", texture)) {
            used.insert(source->toIndex().value_or(0));
        }
    }
    std::set<std::size_t> replaced;
    for (std::size_t index = 0; index < root()["images"].items.size(); ++index) {
        const Json& image = root()["images"].items[index];
        if (isAddedImage(image) && !used.contains(index) && !names.contains(image["name"].text) &&
            !names.contains(embeddedPrefix + image["name"].text) &&
            !names.contains(checksumName(m_asset.embeddedContent(image).value_or(QByteArray())))) {
            replaced.insert(index);
        }
    }
    return replaced;
}

bool GltfDocument::cutOutViews(const std::set<std::size_t>& views)
{
    const std::optional<QByteArrayView> binary = m_asset.binaryChunk();
    if (views.empty() || !binary || !root()["buffers"].at(0)["uri"].isNull()) {
        return views.empty();
    }
    std::set<std::size_t> ofAddedImages;
    for (const Json& image : root()["images"].items) {
        ofAddedImages.insert(isAddedImage(image) ? image["bufferView"].toIndex().value_or(SIZE_MAX) : SIZE_MAX);
    }
    std::vector<Json>& all = root().ensure("bufferViews", Json::array()).items;
    std::size_t start = SIZE_MAX;
    for (const std::size_t view : views) {
        start = std::min(start, all.at(view)["byteOffset"].toIndex().value_or(0));
    }
    std::vector<std::size_t> moved;
    for (std::size_t view = 0; view < all.size(); ++view) {
        const auto reachesTail = [&](const Json& range) {
            return range["buffer"].toIndex() == 0U && endOfRange(range) > start;
        };
        const bool isInTail = reachesTail(all[view]) || std::ranges::any_of(all[view]["extensions"].items, reachesTail);
        if (isInTail ? !ofAddedImages.contains(view) : views.contains(view)) {
            return false;
        }
        if (isInTail && !views.contains(view)) {
            moved.push_back(view);
        }
    }

    QByteArray chunk = binary->first(static_cast<qsizetype>(start)).toByteArray();
    for (const std::size_t view : moved) {
        const QByteArrayView content = m_asset.view(Json::count(view));
        chunk += glbPaddingAfter(chunk, 0);
        all[view].set("byteOffset", Json::count(chunk.size()));
        chunk.append(content);
    }
    m_asset.setBinaryChunk(m_grownBinary = chunk);
    root().ensure("buffers", Json::array()).items.front().set("byteLength", Json::count(chunk.size()));
    return true;
}

void GltfDocument::removeReplacedImages(QSet<QString> keptImages)
{
    if (std::ranges::none_of(root()["images"].items, isAddedImage)) {
        return;
    }
    collectStrings(root()["materials"], keptImages); // The remainders and the parked extensions name images too.
    const std::set<std::size_t> images = replacedImages(keptImages);
    std::set<std::size_t> textures;
    for (std::size_t index = 0; index < root()["textures"].items.size(); ++index) {
        if (images.contains(root()["textures"].items[index]["source"].toIndex().value_or(SIZE_MAX))) {
            textures.insert(index);
        }
    }
    std::set<std::size_t> views;
    for (const std::size_t image : images) {
        if (const std::optional<std::size_t> view = root()["images"].at(image)["bufferView"].toIndex()) {
            views.insert(*view);
        }
    }

    const std::set<std::size_t> unknown = numbersInUnknownExtensions(root());
    const auto mayMisleadOthers = [&](const char* list, const std::set<std::size_t>& gone) {
        return !gone.empty() && unknown.lower_bound(*gone.begin()) != unknown.lower_bound(root()[list].items.size());
    };
    if (images.empty() || mayMisleadOthers("images", images) || mayMisleadOthers("textures", textures) ||
        mayMisleadOthers("bufferViews", views) || !cutOutViews(views)) {
        return;
    }
    std::vector<Json*> textureIndices = textureInfosIn(root());
    std::ranges::transform(textureIndices, textureIndices.begin(), [](Json* info) { return info->member("index"); });
    removeFromList(root(), "textures", textures, textureIndices);
    Json* remaining = root().member("textures");
    removeFromList(root(), "images", images,
                   remaining != nullptr ? indicesNamed("source", *remaining) : std::vector<Json*>());
    removeFromList(root(), "bufferViews", views, indicesNamed("bufferView", root()));
}

bool GltfDocument::isAsInText() const
{
    return isSameValue(m_rootInText, m_asset.root());
}

void GltfDocument::patchText()
{
    if (!isAsInText()) {
        m_text = patchJson(m_text, m_rootInText, root());
        m_rootInText = root();
    }
}

QByteArray GltfDocument::content() const
{
    if (!isBinary()) {
        return m_text;
    }
    QByteArray rest = m_content.sliced(m_endOfText);
    if (!m_grownBinary.isEmpty()) {
        rest = glbChunk("BIN", m_grownBinary) + rest.mid(glbChunkHeader + qFromLittleEndian<quint32>(rest.constData()));
    }
    const QByteArray text = glbChunk("JSON", m_text);
    return glbHeader(text.size() + rest.size(), m_asset.path()) + text + rest;
}

} // namespace burnish
