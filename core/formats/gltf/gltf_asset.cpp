#include "core/formats/gltf/gltf_asset.h"

#include "core/assets/files.h"
#include "core/base/error.h"

#include <QFile>
#include <QtEndian>

#include <meshoptimizer.h>

namespace burnish {
namespace {

std::optional<QByteArray> contentOfDataUri(const QString& uri)
{
    if (!uri.startsWith("data:")) {
        return std::nullopt;
    }
    const qsizetype comma = uri.indexOf(',');
    const QByteArray payload = QStringView(uri).sliced(comma + 1).toLatin1();
    return uri.left(comma).endsWith(";base64") ? QByteArray::fromBase64(payload)
                                               : QByteArray::fromPercentEncoding(payload);
}

/// meshoptimizer only asserts these conditions, so they are checked here.
bool decodeMeshopt(QByteArray& decoded, std::size_t stride, const Json& compression, QByteArrayView coded)
{
    constexpr std::size_t widestVertex = 256;
    const std::size_t count = decoded.size() / stride;
    const auto* bytes = reinterpret_cast<const uchar*>(coded.data());
    const QString& mode = compression["mode"].text;
    if (mode != "ATTRIBUTES") {
        return (stride == 2 || stride == 4) && (mode != "TRIANGLES" || count % 3 == 0) &&
               (mode == "TRIANGLES"
                    ? meshopt_decodeIndexBuffer(decoded.data(), count, stride, bytes, coded.size())
                    : meshopt_decodeIndexSequence(decoded.data(), count, stride, bytes, coded.size())) == 0;
    }
    if (stride % 4 != 0 || stride > widestVertex ||
        meshopt_decodeVertexBuffer(decoded.data(), count, stride, bytes, coded.size()) != 0) {
        return false;
    }
    const QString& filter = compression["filter"].text;
    if (filter == "OCTAHEDRAL" && stride <= 8) {
        meshopt_decodeFilterOct(decoded.data(), count, stride);
    } else if (filter == "QUATERNION" && stride == 8) {
        meshopt_decodeFilterQuat(decoded.data(), count, stride);
    } else if (filter == "EXPONENTIAL") {
        meshopt_decodeFilterExp(decoded.data(), count, stride);
    } else {
        return filter.isEmpty() || filter == "NONE";
    }
    return true;
}

} // namespace

GltfAsset::GltfAsset(QByteArray content, Imported& imported, const Progress& progress)
    : m_content(std::move(content)), m_imported(imported), m_progress(progress), m_resolver(folderOf(imported.path)),
      m_bytesRead(m_content.size())
{
    const bool isBinary = m_content.startsWith("glTF");
    if (isBinary && m_content.mid(4, 1) == "\1") {
        throw Error(imported.path, tr("The file is binary glTF 1.0, which Burnish does not read. Convert it to glTF "
                                      "2.0, as gltf-pipeline can."));
    }
    try {
        m_root = parseJson(isBinary ? takeChunks() : std::exchange(m_content, {}), imported.path);
    } catch (const Error& error) {
        throw Error(imported.path, error.cause());
    }
}

/// Returns the JSON chunk.
QByteArray GltfAsset::takeChunks()
{
    constexpr qsizetype headerBytes = 12;
    constexpr qsizetype chunkHeaderBytes = 8;
    QByteArray text;
    QByteArrayView rest = QByteArrayView(m_content).sliced(std::min(headerBytes, m_content.size()));
    while (rest.size() >= chunkHeaderBytes && !m_binaryChunk) {
        const qsizetype length = qFromLittleEndian<quint32>(rest.data());
        if (length > rest.size() - chunkHeaderBytes) {
            refuse(tr("a chunk is longer than the file"));
        }
        if (const QByteArrayView chunk = rest.sliced(chunkHeaderBytes, length); text.isEmpty()) {
            text = chunk.toByteArray();
        } else if (rest.sliced(4).startsWith("BIN")) {
            m_binaryChunk = chunk;
        }
        rest = rest.sliced(chunkHeaderBytes + length);
        // Some writers leave a chunk's padding out of its length, and others leave out the padding itself.
        if (const qsizetype padding = -length & 3;
            rest.size() >= padding + chunkHeaderBytes && rest.sliced(padding + 4).startsWith("BIN")) {
            rest = rest.sliced(padding);
        }
        m_endOfJsonChunk = m_endOfJsonChunk == 0 ? m_content.size() - rest.size() : m_endOfJsonChunk;
    }
    if (text.isEmpty()) {
        refuse(tr("it has no JSON chunk"));
    }
    return text.left(text.indexOf('\0') < 0 ? text.size() : text.indexOf('\0')); // Some writers pad it with zeros.
}

void GltfAsset::refuse(const QString& flaw) const
{
    throw Error(m_imported.path, tr("The file is damaged or cut short: %1.").arg(flaw));
}

void GltfAsset::checkBelievable(std::size_t bytes) const
{
    constexpr std::size_t bestCompression = 10'000;
    if (bytes / bestCompression > m_bytesRead) {
        refuse(tr("it promises far more data than it holds"));
    }
}

std::size_t GltfAsset::indexIn(const char* list, const Json& index) const
{
    const std::optional<std::size_t> place = index.toIndex();
    if (!place || m_root[list].at(place).kind != Json::Kind::Object) {
        refuse(tr("it refers to an entry of \"%1\" that is not there").arg(list));
    }
    return *place;
}

const Json& GltfAsset::entry(const char* list, const Json& index) const
{
    return m_root[list].at(indexIn(list, index));
}

ResolvedPath GltfAsset::resolve(const QString& uri)
{
    const QString folder = folderOf(m_imported.path);
    const ResolvedPath resolved = m_resolver.find(uri, folder);
    const QString decoded = QString::fromUtf8(QByteArray::fromPercentEncoding(uri.toUtf8()));
    return resolved.found() || decoded == uri ? resolved : m_resolver.find(decoded, folder);
}

QByteArrayView GltfAsset::buffer(const Json& index)
{
    const Json& uri = entry("buffers", index)["uri"];
    if (uri.isNull()) {
        if (!m_binaryChunk) {
            refuse(tr("a buffer has no data"));
        }
        return *m_binaryChunk;
    }
    const auto [slot, isNew] = m_buffers.try_emplace(indexIn("buffers", index));
    if (!isNew) {
        return slot->second;
    }
    if (std::optional<QByteArray> content = contentOfDataUri(uri.text)) {
        return slot->second = std::move(*content);
    }
    const ResolvedPath file = resolve(uri.text);
    if (!file.found()) {
        throw Error(m_imported.path, tr("The file's geometry is in the file \"%1\", which was not found.")
                                         .arg(printable(fileNameOf(file.path))));
    }
    m_imported.dependencies << file.path;
    try {
        const std::unique_ptr<QFile> opened = openForReading(file.path);
        m_progress.expectBytes(opened->size());
        m_bytesRead += opened->size();
        return slot->second = opened->readAll();
    } catch (const Error& error) {
        throw Error(m_imported.path, tr("The file's geometry cannot be read. %1").arg(error.message()));
    }
}

QByteArrayView GltfAsset::rangeIn(const Json& owner)
{
    const QByteArrayView whole = buffer(owner["buffer"]);
    const auto offset = static_cast<qsizetype>(owner["byteOffset"].toIndex().value_or(0));
    const auto length = static_cast<qsizetype>(owner["byteLength"].toIndex().value_or(0));
    if (offset + length > whole.size()) {
        refuse(tr("a buffer view reaches past the end of its buffer"));
    }
    return whole.sliced(offset, length);
}

QByteArray GltfAsset::decompress(const Json& compression)
{
    const QByteArrayView coded = rangeIn(compression);
    const std::size_t stride = compression["byteStride"].toIndex().value_or(0);
    const std::size_t bytes = stride * compression["count"].toIndex().value_or(0);
    checkBelievable(bytes);
    m_progress.expectBytes(static_cast<qint64>(bytes));
    QByteArray decoded(static_cast<qsizetype>(bytes), 0);
    if (bytes == 0 || !decodeMeshopt(decoded, stride, compression, coded)) {
        throw Error(
            m_imported.path,
            tr("The file's meshopt data cannot be decoded. It is damaged, or newer than EXT_meshopt_compression. "
               "Export it without compression."));
    }
    return decoded;
}

QByteArrayView GltfAsset::view(const Json& index)
{
    const Json& own = entry("bufferViews", index);
    for (const char* extension : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
        if (const Json& compression = own["extensions"][extension]; !compression.isNull()) {
            QByteArray& decoded = m_decompressedViews[indexIn("bufferViews", index)];
            return decoded.isEmpty() ? decoded = decompress(compression) : decoded;
        }
    }
    return rangeIn(own);
}

std::optional<QByteArray> GltfAsset::embeddedContent(const Json& image)
{
    return image["bufferView"].isNull() ? contentOfDataUri(image["uri"].text) : view(image["bufferView"]).toByteArray();
}

} // namespace burnish
