#include "core/formats/scans/ply_rows.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QIODevice>
#include <QtEndian>

#include <charconv>

namespace burnish {

namespace {

/// The search takes a stretch at a time, so that a file which has only one of the two line ends is not searched to its
/// end.
std::size_t firstLineBytes(std::string_view text)
{
    constexpr std::size_t stretch = 256;
    for (std::size_t start = 0; start < text.size(); start += stretch) {
        const std::string_view part = text.substr(start, stretch);
        const std::size_t feed = part.find('\n');
        if (const std::size_t end = std::min(feed, part.substr(0, feed).find('\r')); end != std::string_view::npos) {
            return start + end;
        }
    }
    return text.size();
}

} // namespace

PlyRows::PlyRows(QByteArray start, QIODevice* rest, const PlyHeader& header, QString path)
    : m_path(std::move(path)), m_block(std::move(start)), m_data(viewOf(m_block).substr(header.bytes)), m_file(rest),
      m_fileBytes(std::max<qint64>(rest != nullptr ? rest->size() : 0, m_block.size())),
      m_unreadBytes(m_fileBytes - m_block.size()), m_isText(header.isText()), m_isBigEndian(header.isBigEndian())
{
}

bool PlyRows::readBlock()
{
    const auto left = static_cast<qint64>(bytesLeft());
    if (m_unreadBytes == 0 || !m_file->seek(m_fileBytes - left)) {
        return false;
    }
    m_block = m_file->read(std::min(left, blockBytes));
    m_data = viewOf(m_block);
    m_unreadBytes = left - m_block.size();
    return true;
}

void PlyRows::refuseAsShort() const
{
    throw Error(m_path, tr("The file is cut short or damaged: it holds less than its header says."));
}

std::size_t PlyRows::checked(double count) const
{
    if (const bool couldBeThere = count >= 0 && count <= static_cast<double>(bytesLeft() + m_lineBytes);
        !couldBeThere) {
        refuseAsShort();
    }
    return static_cast<std::size_t>(count);
}

double PlyRows::takeText()
{
    for (;;) {
        if (const std::optional<double> number = m_line.number()) {
            return *number;
        }
        if (const std::string_view word = m_line.word(); m_data.empty() || (!word.empty() && word != "comment")) {
            refuseAsShort();
        }
        m_lineBytes = firstLineBytes(m_data);
        m_line = Words(m_data.substr(0, m_lineBytes));
        m_data.remove_prefix(std::min(m_lineBytes + 1, m_data.size()));
    }
}

inline double PlyRows::take(const PlyType& type)
{
    if (m_isText) {
        return takeText();
    }
    if (!has(type.size)) {
        refuseAsShort();
    }
    const bool isPlainFloat = type.size == sizeof(float) && type.full == 1 && !m_isBigEndian;
    const char* bytes = m_data.data();
    const double number = isPlainFloat ? qFromLittleEndian<float>(bytes) : type.read(bytes, m_isBigEndian);
    m_data.remove_prefix(type.size);
    return number;
}

inline std::optional<PlyRows::Triangle> PlyRows::takeBinaryTriangle(std::size_t vertexCount)
{
    constexpr std::size_t rowBytes = 13;
    if (!has(rowBytes) || m_data.front() != 3) {
        return std::nullopt;
    }
    const Triangle corners{qFromLittleEndian<quint32>(&m_data[1]), qFromLittleEndian<quint32>(&m_data[5]),
                           qFromLittleEndian<quint32>(&m_data[9])};
    if (std::ranges::max(corners) >= vertexCount) {
        return std::nullopt;
    }
    m_data.remove_prefix(rowBytes);
    return corners;
}

inline std::optional<PlyRows::Triangle> PlyRows::takeTextTriangle(std::size_t vertexCount)
{
    const char* const end = m_data.data() + m_data.size();
    const char* at = std::to_address(std::ranges::find_if_not(m_data, isBlank));
    std::array<std::uint32_t, 4> numbers{};
    for (std::uint32_t& number : numbers) {
        const std::from_chars_result read = std::from_chars(at, end, number);
        if (read.ec != std::errc()) {
            return std::nullopt;
        }
        at = std::find_if(read.ptr, end, [](char byte) { return byte != ' '; });
    }
    const Triangle corners{numbers[1], numbers[2], numbers[3]};
    if (numbers[0] != 3 || std::ranges::max(corners) >= vertexCount || at == end || (*at != '\n' && *at != '\r')) {
        return std::nullopt;
    }
    m_data = {at + 1, end};
    return corners;
}

std::size_t PlyRows::takePlainTriangles(const PlyElement& element, std::size_t vertexCount,
                                        std::vector<std::uint32_t>& corners)
{
    const PlyProperty& list = element.properties.front();
    if (element.properties.size() != 1 || !list.lengthType ||
        (!m_isText && (m_isBigEndian || list.lengthType->size != 1 || list.type.size != 4 || list.type.full == 1))) {
        return 0;
    }
    const std::size_t most = countOf(element);
    for (std::size_t taken = 0; taken < most; ++taken) {
        const std::optional triangle = m_isText ? takeTextTriangle(vertexCount) : takeBinaryTriangle(vertexCount);
        if (!triangle) {
            return taken;
        }
        for (const std::uint32_t vertex : *triangle) {
            corners.push_back(vertex);
        }
    }
    return most;
}

void PlyRows::next(const PlyElement& element)
{
    m_line = Words({}); // A row starts a line, and any surplus on the last one is ignored.
    m_values.resize(element.properties.size());
    m_lists.resize(element.properties.size());
    for (std::size_t place = 0; place < m_values.size(); ++place) {
        const PlyProperty& property = element.properties[place];
        if (property.lengthType) {
            m_lists[place].resize(checked(take(*property.lengthType)));
            for (double& item : m_lists[place]) {
                item = take(property.type);
            }
        } else {
            m_values[place] = take(property.type);
        }
    }
}

} // namespace burnish
