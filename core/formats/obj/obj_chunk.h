#pragma once

#include "core/base/report.h"

#include <QByteArray>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <string_view>

namespace burnish {

/// A face's reference to a position, a UV or a normal.
class ObjIndex {
public:
    ObjIndex() = default;

    /// `written` is as in the file. `countSoFar` is how many of that kind the chunk has had.
    ObjIndex(std::int64_t written, std::size_t countSoFar);

    bool isGiven() const { return m_code != 0; }

    /// Counted from 0 in the whole file, for a chunk with `before` of that kind ahead of it. It may be out of range.
    std::size_t resolve(std::size_t before) const
    {
        return static_cast<std::size_t>(m_code >= 0 ? m_code - std::int64_t{1}
                                                    : m_code + relativeBias + static_cast<std::int64_t>(before));
    }

private:
    static constexpr std::int64_t relativeBias = 1 << 30;

    /// Positive: as written. Negative: counted from the chunk's start, less the bias.
    std::int32_t m_code = 0;
};

/// What one block of an OBJ holds. It depends on no other block, and its lines count from 1.
struct ObjChunk {
    struct Corner {
        ObjIndex position;
        ObjIndex uv;
        ObjIndex normal;
    };

    struct Face {
        std::uint32_t cornerCount; ///< 0 for one that is unreadable.
        std::uint32_t line;
    };

    /// A `usemtl`, an `s`, an `o`, a `g` or the first of a material's points and lines, and the face that follows it.
    struct Change {
        enum Kind { Material, SmoothingGroup, Object, Group, Lines };

        std::size_t face;
        Kind kind;
        std::uint32_t value; ///< The smoothing group, or a position in `materialNames` or `partNames`.
    };

    struct Statement {
        QByteArray text;
        std::size_t line;
    };

    std::vector<glm::dvec3> positions;    ///< NaN where the line was unreadable.
    std::vector<glm::vec3> colors;        ///< Of the first so many positions; NaN for one that has none.
    std::vector<glm::vec3> paintedColors; ///< ZBrush's, which belong to the file's positions in turn.
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero.
    std::vector<Corner> corners;
    std::vector<Face> faces;
    std::vector<Change> changes;
    std::vector<Statement> materialNames;
    std::string partNames; ///< Each ends in a line feed. Thousands of small allocations would fragment the heap.
    std::vector<Statement> libraries;
    std::vector<Statement> otherStatements; ///< The unknown statements may define materials.
    Tally pointsAndLines;
    Tally curves;
    Tally unreadableFaces;
    Tally unreadableUvs;
    std::size_t triangleCount = 0;
    std::size_t lineCount = 0;
    bool isUtf8 = true;

    std::string_view partNameAt(std::size_t position) const
    {
        return std::string_view(partNames).substr(position, partNames.find('\n', position) - position);
    }

    static ObjChunk parse(std::string_view text);
};

/// For what has a material and no face: points, lines, and free-form curves and surfaces.
inline bool isLineKeyword(std::string_view keyword)
{
    return keyword == "l" || keyword == "p" || keyword == "curv" || keyword == "surf";
}

inline bool isFaceKeyword(std::string_view keyword)
{
    return keyword == "f" || keyword == "fo";
}

} // namespace burnish
