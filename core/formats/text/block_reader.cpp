#include "core/formats/text/block_reader.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <QIODevice>

namespace burnish {
namespace {

/// The length of the longest start of `text` that holds only whole statements.
std::size_t wholeStatementsIn(std::string_view text)
{
    constexpr std::string_view lineEnds = "\r\n";
    if (text.ends_with('\r')) {
        text.remove_suffix(1); // The carriage return's line feed may be still to come.
    }
    for (std::size_t last = text.find_last_of(lineEnds); last != std::string_view::npos;) {
        const bool isPair = last > 0 && text[last] == '\n' && text[last - 1] == '\r';
        const std::string_view before = text.substr(0, isPair ? last - 1 : last);
        const std::size_t earlier = before.find_last_of(lineEnds);
        if (!isContinued(before.substr(earlier + 1))) {
            return last + 1;
        }
        last = earlier;
    }
    return 0;
}

} // namespace

BlockReader::BlockReader(QIODevice& device, QString path, qint64 blockBytes)
    : m_device(device), m_path(std::move(path)), m_blockBytes(blockBytes)
{
    const TextCodec codec = TextCodec::of(device.peek(16));
    device.skip(codec.byteOrderMark.size());
    if (codec.wideEncoding) {
        m_wideDecoder.emplace(*codec.wideEncoding);
    }
}

QByteArray BlockReader::next()
{
    QByteArray block = std::exchange(m_leftOver, {});
    while (!m_device.atEnd()) {
        if (block.size() > limits::lineBytes) {
            throw PastLimit(m_path,
                            tr("A line is longer than %1 MB, which is the limit.").arg(limits::lineBytes / 1'000'000));
        }
        readMoreInto(block);
        if (const auto whole = static_cast<qsizetype>(wholeStatementsIn(viewOf(block))); whole > 0) {
            m_leftOver = block.mid(whole);
            block.truncate(whole);
            break;
        }
    }
    return block;
}

void BlockReader::readMoreInto(QByteArray& block)
{
    const qsizetype before = block.size();
    const qint64 wanted = std::max<qint64>(m_blockBytes, before / 2);
    block.resize(before + wanted);
    const qint64 count = m_device.read(block.data() + before, wanted);
    if (count <= 0) {
        throw Error(m_path, tr("The file cannot be read to its end: %1.").arg(m_device.errorString()));
    }
    block.truncate(before + count);
    if (m_wideDecoder) {
        block.replace(before, count, QString(m_wideDecoder->decode(QByteArrayView(block).sliced(before))).toUtf8());
    }
}

bool BlockReader::isLarge() const
{
    return m_device.size() > usualBlockBytes;
}

double BlockReader::shareRead() const
{
    return static_cast<double>(m_device.pos()) / static_cast<double>(std::max<qint64>(1, m_device.size()));
}

} // namespace burnish
