#include "core/formats/mtl/mtl_library.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/report.h"
#include "core/base/text.h"

namespace burnish {

MtlLibrary MtlLibrary::parse(const QByteArray& content, const QString& path)
{
    MtlLibrary library{.path = path, .codec = TextCodec::of(content)};
    library.text = library.codec.textOf(content);
    library.isUtf8 = library.text.isValidUtf8();
    for (StatementReader reader(viewOf(library.text)); reader.next();) {
        Words words(reader.statement());
        if (QByteArrayView(words.word()).compare("newmtl", Qt::CaseInsensitive) == 0) {
            if (library.blocks.size() == limits::materials) {
                throw PastLimit(
                    path,
                    tr("There are more than %1 materials, which is the limit.").arg(formatCount(limits::materials)));
            }
            library.blocks.push_back({bytesOf(words.rest()), reader.line(), reader.start()});
        }
        if (!library.blocks.empty()) {
            library.blocks.back().end = reader.end();
        }
    }
    return library;
}

MtlLibrary MtlLibrary::read(const QString& path)
{
    return parse(readFile(path, limits::textBytes), path);
}

} // namespace burnish
