#pragma once

#include "core/assets/text_codec.h"
#include "core/formats/text/statements.h"

#include <vector>

namespace burnish {

/// One `newmtl` and the lines up to the next.
struct MtlBlock {
    QByteArray name; ///< As written, with any comment, in the file's own encoding.
    std::size_t line = 0;
    std::size_t start = 0;
    std::size_t end = 0;
};

/// An MTL file with every byte kept: `codec.fileOf(text)` is the file again.
struct MtlLibrary {
    QString path;
    TextCodec codec;
    QByteArray text;
    std::vector<MtlBlock> blocks;
    bool isUtf8 = true; ///< As ASCII is too.

    /// Throws an Error if there are more materials than the limit.
    static MtlLibrary parse(const QByteArray& content, const QString& path);
    static MtlLibrary read(const QString& path);

    std::string_view textBeforeBlocks() const
    {
        return viewOf(text).substr(0, blocks.empty() ? std::string_view::npos : blocks.front().start);
    }

    std::string_view textOf(const MtlBlock& block) const
    {
        return viewOf(text).substr(block.start, block.end - block.start);
    }
};

} // namespace burnish
