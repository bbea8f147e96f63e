#include "core/formats/gltf/glb_format.h"

#include "core/formats/gltf/glb_export.h"

namespace burnish {
namespace {

class GlbFormat : public Format {
public:
    GlbFormat()
        : Format({.extensions = {"glb"},
                  .hasGeometry = true,
                  .exports = true,
                  .exportLabel = tr("&GLB…"),
                  .fileType = tr("GLB files")})
    {
    }

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override
    {
        return exportGlb(file, path, options);
    }
};

} // namespace

const Format& glbFormat()
{
    static const GlbFormat format;
    return format;
}

} // namespace burnish
