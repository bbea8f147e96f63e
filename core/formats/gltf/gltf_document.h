#pragma once

#include "core/formats/gltf/gltf_asset.h"

#include <QSet>

#include <set>

namespace burnish {

/// A glTF or GLB file that is being changed. All that is not changed keeps its bytes.
class GltfDocument {
public:
    /// `imported` collects what reading it gives.
    GltfDocument(const QByteArray& content, Imported& imported);

    GltfAsset& asset() { return m_asset; }
    Json& root() { return m_asset.editRoot(); }
    bool isBinary() const { return m_content.startsWith("glTF"); }

    /// Appends a PNG or a JPEG to the binary chunk, or where there is none, as a data URI.
    std::size_t embedImage(const QString& name, const QByteArray& content);

    /// Appends `data` to the binary chunk, or where there is none, as a buffer with a data URI. `view` has the other
    /// members of its buffer view, whose index is returned.
    std::size_t appendView(const QByteArray& data, const Json& view = Json::object());

    /// Takes out the images that `embedImage` has added, now or earlier, and that nothing uses any more. `keptImages`
    /// has checksum names. Nothing goes if that would move other data that has been added since.
    void removeReplacedImages(QSet<QString> keptImages);

    const Json& rootInText() const { return m_rootInText; }
    bool isAsInText() const;

    /// Writes the changes to the root into the text. Removals from a list need a call of their own.
    void patchText();

    const QByteArray& originalText() const { return m_originalText; }
    const QByteArray& text() const { return m_text; }

    /// The whole file, as of the last `patchText`.
    QByteArray content() const;

private:
    bool hasBinaryChunk() const;
    std::set<std::size_t> replacedImages(const QSet<QString>& names);
    /// Cuts those buffer views out of the binary chunk. Returns whether only added images come after them.
    bool cutOutViews(const std::set<std::size_t>& views);

    QByteArray m_content;
    Progress m_progress;
    GltfAsset m_asset;
    QByteArray m_originalText;
    QByteArray m_text;
    Json m_rootInText;
    qsizetype m_endOfText = 0; ///< Where a GLB's JSON chunk ends.
    QByteArray m_grownBinary;  ///< The binary chunk's data, once it has been changed.
};

} // namespace burnish
