#pragma once

#include "core/assets/text_codec.h"

class QIODevice;

namespace burnish {

/// Reads a large text in blocks that end where a statement does, so that each can be parsed by itself.
/// Unlike a mapped file, it cannot bring the program down if someone shortens the file meanwhile.
class BlockReader {
public:
    static constexpr qint64 usualBlockBytes = 1 << 20;

    BlockReader(QIODevice& device, QString path, qint64 blockBytes = usualBlockBytes);

    /// Narrow text, and empty at the end. Throws an Error for a line past the limit, or if reading fails.
    QByteArray next();

    double shareRead() const;

    /// Whether the text is worth starting threads for.
    bool isLarge() const;

private:
    void readMoreInto(QByteArray& block);

    QIODevice& m_device;
    QString m_path;
    qint64 m_blockBytes;
    std::optional<QStringDecoder> m_wideDecoder;
    QByteArray m_leftOver;
};

} // namespace burnish
