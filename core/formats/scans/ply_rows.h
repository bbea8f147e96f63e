#pragma once

#include "core/formats/scans/ply_header.h"
#include "core/formats/text/statements.h"

#include <span>

class QIODevice;

namespace burnish {

/// Steps through the rows of a PLY file's data, in text or in binary. A copy goes on from the same place.
class PlyRows {
public:
    static constexpr qint64 blockBytes = 1 << 17;

    /// `start` is the whole file, unless a binary one goes on in `rest`, which is that file.
    PlyRows(QByteArray start, QIODevice* rest, const PlyHeader& header, QString path);

    /// How many rows `element` has. Throws an Error if the rest of the file could not hold them.
    std::size_t countOf(const PlyElement& element) const
    {
        return element.properties.empty() ? 0 : checked(element.count);
    }

    /// Throws an Error if the file ends first.
    void next(const PlyElement& element);

    /// A short way through the faces that scanners write: triangles in text or of 32-bit indices, and nothing else.
    /// Appends their corners until a row is of another kind or names an absent vertex, and returns how many it took.
    std::size_t takePlainTriangles(const PlyElement& element, std::size_t vertexCount,
                                   std::vector<std::uint32_t>& corners);

    // Of the current row, by the place of the property.
    double value(std::size_t place) const { return m_values[place]; }
    std::span<const double> list(std::size_t place) const { return m_lists[place]; }

    std::size_t bytesLeft() const { return m_data.size() + m_unreadBytes; }

private:
    [[noreturn]] void refuseAsShort() const;
    std::size_t checked(double count) const;

    /// Reads on if it must. Returns whether that many bytes are at hand.
    bool has(std::size_t bytes) { return m_data.size() >= bytes || (readBlock() && m_data.size() >= bytes); }
    bool readBlock();
    double take(const PlyType& type);
    double takeText();

    using Triangle = std::array<std::uint32_t, 3>;

    // Null unless the next row is a plain triangle with no index from `vertexCount` on. Only then is it taken.
    std::optional<Triangle> takeBinaryTriangle(std::size_t vertexCount);
    std::optional<Triangle> takeTextTriangle(std::size_t vertexCount);

    QString m_path;
    QByteArray m_block;
    std::string_view m_data; ///< What is left of the block.
    QIODevice* m_file;
    qint64 m_fileBytes;
    std::size_t m_unreadBytes;
    bool m_isText;
    bool m_isBigEndian;
    Words m_line{{}};
    std::size_t m_lineBytes = 0;
    std::vector<double> m_values;
    std::vector<std::vector<double>> m_lists;
};

} // namespace burnish
