#include "core/formats/obj/obj_chunk.h"

#include "core/assets/limits.h"
#include "core/formats/mtl/mtl_map.h"
#include "core/formats/text/statements.h"
#include "core/mesh/normals.h"

#include <QHash>

#include <charconv>
#include <cmath>

namespace burnish {
namespace {

constexpr float notANumber = std::numeric_limits<float>::quiet_NaN();

/// Takes the integer at the front of `text`, and any slash after it. Where there is none, it is 0.
inline std::int64_t takeIndex(std::string_view& text)
{
    constexpr std::uint64_t pastAnyCount = 1'000'000'000;
    const char* at = text.data();
    const char* const end = at + text.size();
    const bool negative = text.starts_with('-');
    at += negative || text.starts_with('+') ? 1 : 0;
    std::uint64_t digits = 0;
    const std::from_chars_result read = std::from_chars(at, end, digits);
    const auto value = static_cast<std::int64_t>(
        read.ec == std::errc::result_out_of_range ? pastAnyCount : std::min(pastAnyCount, digits));
    at = read.ptr;
    text = {at != end && *at == '/' ? at + 1 : at, end};
    return negative ? -value : value;
}

bool definesMaterial(std::string_view keyword)
{
    static const QByteArrayList keywords{"newmtl", "ka", "kd", "ks", "ke", "ns", "d", "tr", "illum"};
    const QByteArray lower = bytesOf(keyword).toLower();
    return keywords.contains(lower) || slotOfKeyword(lower).has_value();
}

class ChunkParser {
public:
    explicit ChunkParser(std::string_view text) : m_reader(text) {}

    /// The parser's helpers must be inlined, which a compiler stops doing by itself in a large batch of sources.
    [[gnu::flatten]] ObjChunk parse()
    {
        while (m_reader.next()) {
            Words words(m_reader.statement());
            const std::string_view keyword = words.word();
            if (keyword == "v") {
                readPosition(words);
            } else if (isFaceKeyword(keyword)) {
                readFace(words);
            } else if (keyword == "vt") {
                readUv(words);
            } else if (keyword == "vn") {
                m_chunk.normals.push_back(usableNormal(takeVector(words)));
            } else {
                readRareStatement(keyword, words);
            }
        }
        m_chunk.lineCount = m_reader.nextLine() - 1;
        return std::move(m_chunk);
    }

private:
    /// NaN where numbers are lacking or too large.
    static glm::dvec3 takeVector(Words& words)
    {
        glm::dvec3 vector{0};
        for (int axis = 0; axis < 3; ++axis) {
            vector[axis] = words.number().value_or(notANumber);
            if (!(std::abs(vector[axis]) <= limits::coordinate)) {
                return glm::dvec3(notANumber);
            }
        }
        return vector;
    }

    void readPosition(Words& words)
    {
        m_chunk.positions.push_back(takeVector(words));
        if (const glm::dvec3 color = takeVector(words); !std::isnan(color.r)) {
            m_chunk.colors.resize(m_chunk.positions.size() - 1, glm::vec3(notANumber));
            m_chunk.colors.emplace_back(glm::max(color, 0.0));
        }
    }

    void readUv(Words& words)
    {
        const double u = words.number().value_or(notANumber);
        const double v = words.number().value_or(0);
        const bool usable = std::abs(u) <= limits::coordinate && std::abs(v) <= limits::coordinate;
        m_chunk.uvs.emplace_back(usable ? u : 0, usable ? v : 0);
        if (!usable) {
            m_chunk.unreadableUvs.add(m_reader.line());
        }
    }

    void readFace(Words& words)
    {
        const std::size_t first = m_chunk.corners.size();
        std::string_view unread = words.rest();
        for (bool isReadable = true; isReadable && !unread.empty() && !unread.starts_with('#');
             unread = trimmed(unread)) {
            const ObjIndex position(takeIndex(unread), m_chunk.positions.size());
            const ObjIndex uv(takeIndex(unread), m_chunk.uvs.size());
            m_chunk.corners.push_back({position, uv, ObjIndex(takeIndex(unread), m_chunk.normals.size())});
            isReadable = unread.empty() || isBlank(unread.front());
        }
        const std::size_t count = m_chunk.corners.size() - first;
        if (count >= 3 && (unread.empty() || unread.starts_with('#'))) {
            m_chunk.faces.push_back({static_cast<std::uint32_t>(count), static_cast<std::uint32_t>(m_reader.line())});
            m_chunk.triangleCount += count - 2;
        } else {
            m_chunk.corners.resize(first);
            m_chunk.faces.push_back({0, static_cast<std::uint32_t>(m_reader.line())});
            m_chunk.unreadableFaces.add(m_reader.line());
        }
    }

    [[gnu::noinline]] void readRareStatement(std::string_view keyword, Words& words)
    {
        if (keyword == "usemtl") {
            useMaterial(bytesOf(words.rest()));
        } else if (keyword == "s") {
            std::string_view group = words.word();
            m_chunk.changes.push_back({m_chunk.faces.size(), ObjChunk::Change::SmoothingGroup,
                                       group == "on" ? 1 : static_cast<std::uint32_t>(takeIndex(group))});
        } else if (keyword == "o" || keyword == "g") {
            m_chunk.changes.push_back({m_chunk.faces.size(),
                                       keyword == "o" ? ObjChunk::Change::Object : ObjChunk::Change::Group,
                                       static_cast<std::uint32_t>(m_chunk.partNames.size())});
            m_chunk.partNames.append(viewWithoutComment(words.rest())).push_back('\n');
        } else if (keyword == "mtllib") {
            m_chunk.libraries.push_back({bytesOf(words.rest()), m_reader.line()});
        } else if (keyword == "#MRGB") {
            readPaint(words.word());
        } else if (isLineKeyword(keyword)) {
            (keyword.size() == 1 ? m_chunk.pointsAndLines : m_chunk.curves).add(m_reader.line());
            if (m_chunk.changes.empty() || m_chunk.changes.back().kind != ObjChunk::Change::Lines) {
                m_chunk.changes.push_back({m_chunk.faces.size(), ObjChunk::Change::Lines, 0});
            }
        } else if (!keyword.empty() && !keyword.starts_with('#') && definesMaterial(keyword)) {
            m_chunk.otherStatements.push_back({bytesOf(m_reader.statement()), m_reader.line()});
        }
    }

    void useMaterial(const QByteArray& name)
    {
        if (!m_materialIndices.contains(name)) {
            m_materialIndices[name] = static_cast<std::uint32_t>(m_chunk.materialNames.size());
            m_chunk.materialNames.push_back({name, m_reader.line()});
        }
        m_chunk.changes.push_back({m_chunk.faces.size(), ObjChunk::Change::Material, m_materialIndices[name]});
    }

    /// Eight hex digits for each vertex: a mask, red, green and blue.
    void readPaint(std::string_view digits)
    {
        for (; digits.size() >= 8; digits.remove_prefix(8)) {
            std::uint32_t packed = 0xFFFFFF;
            const std::string_view color = digits.substr(0, 8);
            std::from_chars(color.data(), color.data() + color.size(), packed, 16);
            m_chunk.paintedColors.push_back(glm::vec3((packed >> 16U) & 255U, (packed >> 8U) & 255U, packed & 255U) /
                                            255.0F);
        }
    }

    StatementReader m_reader;
    ObjChunk m_chunk;
    QHash<QByteArray, std::uint32_t> m_materialIndices;
};

} // namespace

ObjIndex::ObjIndex(std::int64_t written, std::size_t countSoFar)
    : m_code(static_cast<std::int32_t>(written >= 0 ? written
                                                    : static_cast<std::int64_t>(countSoFar) + written - relativeBias))
{
}

ObjChunk ObjChunk::parse(std::string_view text)
{
    ObjChunk chunk = ChunkParser(text).parse();
    chunk.isUtf8 = QByteArrayView(text).isValidUtf8();
    return chunk;
}

} // namespace burnish
