#include "core/formats/gltf/gltf_document.h"

#include "core/assets/image_file.h"
#include "core/formats/gltf/glb_file.h"
#include "core/formats/json/json_patch.h"

#include <QtEndian>

namespace burnish {
namespace {

constexpr qsizetype glbTextStart = 20;
constexpr qsizetype glbChunkHeader = 8;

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
    const std::optional<QByteArrayView> binary = m_asset.binaryChunk();
    const Json& buffer = root()["buffers"].at(0);
    if (!binary || buffer.kind != Json::Kind::Object || !buffer["uri"].isNull() ||
        m_content.mid(m_endOfText + 4, 3) != "BIN") {
        return appendToList(root(), "images",
                            image.add("uri", Json::string("data:" + type + ";base64," + content.toBase64())));
    }
    if (m_grownBinary.isEmpty()) {
        m_grownBinary = binary->toByteArray();
    }
    m_grownBinary += glbPaddingAfter(m_grownBinary, 0);
    Json view = Json::object().add("buffer", Json::count(0)).add("byteOffset", Json::count(m_grownBinary.size()));
    m_asset.setBinaryChunk(m_grownBinary += content);
    root().ensure("buffers", Json::array()).items.front().set("byteLength", Json::count(m_grownBinary.size()));
    image.add("bufferView",
              Json::count(appendToList(root(), "bufferViews", view.add("byteLength", Json::count(content.size())))));
    return appendToList(root(), "images", image.add("mimeType", Json::string(type)));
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
