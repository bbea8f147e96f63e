#pragma once

#include "core/assets/path_resolver.h"
#include "core/base/progress.h"
#include "core/formats/interface/imported.h"
#include "core/formats/json/json.h"

#include <map>

namespace burnish {

/// The JSON of a glTF or GLB file, and the bytes that it refers to. Whatever is flawed throws an Error.
class GltfAsset {
public:
    GltfAsset(QByteArray content, Imported& imported, const Progress& progress);

    const QString& path() const { return m_imported.path; }
    const Json& root() const { return m_root; }

    // For changing the file. The chunk that is set must outlive its use.
    Json& editRoot() { return m_root; }
    std::optional<QByteArrayView> binaryChunk() const { return m_binaryChunk; }
    void setBinaryChunk(QByteArrayView chunk) { m_binaryChunk = chunk; }

    /// Where the chunks after a GLB's JSON start.
    qsizetype endOfJsonChunk() const { return m_endOfJsonChunk; }

    /// glTF 1.0 is another format in all but name. Nothing else may be asked of such a file.
    bool isFirstVersion() const { return m_root["meshes"].kind == Json::Kind::Object; }

    /// The entry of a top-level list, such as "nodes", that `index` refers to.
    const Json& entry(const char* list, const Json& index) const;
    std::size_t indexIn(const char* list, const Json& index) const;

    /// The content of a buffer view, decompressed. It lasts as long as the asset.
    QByteArrayView view(const Json& index);

    /// The bytes of an image that is in the file itself, or null.
    std::optional<QByteArray> embeddedContent(const Json& image);

    ResolvedPath resolve(const QString& uri);

    /// Refuses an amount of data that not even a compressed file of this size could stand for.
    void checkBelievable(std::size_t bytes) const;

    [[noreturn]] void refuse(const QString& flaw) const;

private:
    QByteArray takeChunks();
    QByteArrayView buffer(const Json& index);
    QByteArrayView rangeIn(const Json& owner);
    QByteArray decompress(const Json& compression);

    QByteArray m_content;
    Imported& m_imported;
    const Progress& m_progress;
    PathResolver m_resolver;
    Json m_root;
    std::optional<QByteArrayView> m_binaryChunk;
    qsizetype m_endOfJsonChunk = 0;
    std::size_t m_bytesRead;
    std::map<std::size_t, QByteArray> m_buffers;
    std::map<std::size_t, QByteArray> m_decompressedViews;
};

} // namespace burnish
