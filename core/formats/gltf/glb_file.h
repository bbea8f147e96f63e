#pragma once

#include "core/assets/write_plan.h"
#include "core/formats/json/json.h"

#include <QMap>

#include <span>

namespace burnish {

/// What brings `bytes` to a multiple of four.
QByteArray glbPaddingAfter(const QByteArray& bytes, char filler);

/// `type` is "JSON" or "BIN".
QByteArray glbChunk(const QByteArray& type, const QByteArray& data);

/// For a file whose chunks have that size. Throws an Error if the format cannot hold as much.
QByteArray glbHeader(qsizetype chunkBytes, const QString& path);

/// Collects the lists and the binary chunk of a GLB file. Each `add` returns the index of what it added.
class GlbFile {
public:
    /// `list` is a top-level key, such as "materials".
    std::size_t add(const QString& list, Json entry);

    /// `content` must be a PNG or a JPEG.
    std::size_t addImage(const QString& name, const QByteArray& content);

    /// An accessor for vectors of `width` floats. Positions need their bounds stated.
    std::size_t addAttribute(std::span<const float> numbers, std::size_t width, bool withBounds = false);
    std::size_t addIndices(std::span<const std::uint32_t> indices);

    /// Declares the extension `name`, and adds it to the extensions of `owner`.
    void extend(Json& owner, const QString& name, Json extension);

    /// Throws an Error if the file is too large for the format, or cannot be written.
    void addTo(WritePlan& plan, const QString& path) const;

private:
    std::size_t addView(QByteArrayView bytes, std::size_t target = 0);

    QMap<QString, std::vector<Json>> m_lists;
    QByteArray m_binary;
};

} // namespace burnish
