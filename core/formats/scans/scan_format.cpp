#include "core/formats/scans/scan_format.h"

#include "core/assets/files.h"
#include "core/formats/scans/plain_scan.h"

#include <QFile>

namespace burnish {
namespace {

class ScanFormat : public Format {
public:
    ScanFormat() : Format({.extensions = {"ply", "stl"}, .hasGeometry = true}) {}

    std::optional<Imported> readModel(const QString& path, Progress& progress) const override
    {
        return readPlainScan(*openForReading(path), path, progress);
    }
};

} // namespace

const Format& scanFormat()
{
    static const ScanFormat format;
    return format;
}

} // namespace burnish
