#include "core/formats/scans/scan_format.h"

#include "core/assets/files.h"
#include "core/formats/scans/scan_readers.h"

#include <QFile>

namespace burnish {
namespace {

class ScanFormat : public Format {
public:
    ScanFormat(const QString& extension, const QByteArray& signature, ScanReader reader)
        : Format({.extensions = {extension}, .signature = signature, .hasGeometry = true}), m_reader(reader)
    {
    }

    std::optional<Imported> readModel(const QString& path, const Progress& progress) const override
    {
        return readScan(m_reader, *openForReading(path), path, progress);
    }

private:
    ScanReader m_reader;
};

} // namespace

const Format& plyFormat()
{
    static const ScanFormat format("ply", "ply", readPly);
    return format;
}

const Format& stlFormat()
{
    static const ScanFormat format("stl", {}, readBinaryStl);
    return format;
}

const Format& offFormat()
{
    static const ScanFormat format("off", "OFF", readOff);
    return format;
}

} // namespace burnish
