#include "core/formats/gltf/gltf_format.h"

#include "core/formats/gltf/glb_export.h"
#include "core/formats/gltf/gltf_reader.h"

#include <QFile>

namespace burnish {
namespace {

class GltfFormat : public Format {
public:
    using Format::Format;

    std::optional<Imported> readModelInChild(const QString& path, const ImportListener& listener) const override
    {
        return readGltf(openForReading(path)->readAll(), path, listener);
    }
};

class GlbFormat : public GltfFormat {
public:
    GlbFormat()
        : GltfFormat({.extensions = {"glb"},
                      .signature = "glTF",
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

const Format& gltfFormat()
{
    static const GltfFormat format({.extensions = {"gltf"}, .hasGeometry = true});
    return format;
}

} // namespace burnish
