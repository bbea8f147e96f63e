#include "core/formats/3mf/3mf_format.h"

#include "core/formats/3mf/3mf_reader.h"
#include "core/formats/zip/zip_archive.h"

namespace burnish {
namespace {

class ThreeMfFormat : public Format {
public:
    ThreeMfFormat() : Format({.extensions = {"3mf"}, .hasGeometry = true}) {}

    std::optional<Imported> readModelInChild(const QString& path, const Progress& progress) const override
    {
        qint64 unpackedBytes = 0;
        ZipArchive archive(path, progress, unpackedBytes);
        return readThreeMf({archive.names(), [&](const QString& name) { return archive.read(name); }}, path, progress);
    }
};

} // namespace

const Format& threeMfFormat()
{
    static const ThreeMfFormat format;
    return format;
}

} // namespace burnish
