#pragma once

#include "core/assets/write_plan.h"
#include "core/formats/json/json.h"

#include <span>

namespace burnish {

/// The member of an image's `extras` that marks it as one which an edit has added, and a later edit may take out again.
inline constexpr const char* addedImageKey = "burnish_added";

/// What brings `bytes` to a multiple of four.
QByteArray glbPaddingAfter(const QByteArray& bytes, char filler);

/// `type` is "JSON" or "BIN".
QByteArray glbChunk(const QByteArray& type, const QByteArray& data);

/// For a file whose chunks have that size. Throws an Error if the format cannot hold as much.
QByteArray glbHeader(qsizetype chunkBytes, const QString& path);

/// Appends an entry to a top-level list of `root`, such as "materials", and returns its index.
std::size_t appendToList(Json& root, const char* list, Json entry);

/// The same, unless the list has such an entry already.
std::size_t findOrAppendToList(Json& root, const char* list, const Json& entry);

/// Collects the lists and the binary chunk of a GLB file. Each `add` returns the index of what it added.
class GlbFile {
public:
    GlbFile();

    Json& root() { return m_root; }
    std::size_t add(const char* list, Json entry) { return appendToList(m_root, list, std::move(entry)); }

    /// `content` must be a PNG or a JPEG.
    std::size_t addImage(const QString& name, const QByteArray& content);

    /// An accessor for vectors of `width` floats. Positions need their bounds stated.
    std::size_t addAttribute(std::span<const float> numbers, std::size_t width, bool withBounds = false);
    std::size_t addIndices(std::span<const std::uint32_t> indices);

    /// Throws an Error if the file is too large for the format, or cannot be written.
    void addTo(WritePlan& plan, const QString& path);

private:
    std::size_t addView(QByteArrayView bytes, std::size_t target = 0);

    Json m_root = Json::object();
    QByteArray m_binary;
};

} // namespace burnish
