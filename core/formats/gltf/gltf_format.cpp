#include "core/formats/gltf/gltf_format.h"

#include "core/formats/gltf/glb_export.h"
#include "core/formats/gltf/gltf_editor.h"
#include "core/formats/gltf/gltf_reader.h"

#include <QFile>

namespace burnish {
namespace {

class GltfFormat : public InPlaceFormat {
public:
    using InPlaceFormat::InPlaceFormat;

    std::optional<Imported> readModelInChild(const QString& path, const Progress& progress) const override
    {
        // If the file is cut short while it is mapped, only the child process dies.
        const std::unique_ptr<QFile> file = openForReading(path);
        const qint64 size = file->size();
        const auto* mapped = file->peek(4) == "glTF" ? reinterpret_cast<const char*>(file->map(0, size)) : nullptr;
        return readGltf(mapped != nullptr ? QByteArray::fromRawData(mapped, size) : file->readAll(), path, progress);
    }

    FieldVisibility visibilityOf(const Material& material, const QString& key) const override
    {
        static const QHash<QString, FieldVisibility> fields{
            {"ambient", {false, tr("glTF has no ambient colour, so only Burnish shows it.")}},
            {"diffuse", {true, tr("Other viewers see it as the base colour.")}},
            {"specular",
             {true, tr("Other viewers see it and its intensity as the reflectance, unless this is a metal.")}},
            {"shininess", {true, tr("Other viewers see it as the roughness.")}}};
        for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Shininess, MapSlot::Opacity, MapSlot::Bump}) {
            if (key == "maps." + describe(slot).key && material.maps[slot].isSet()) {
                return {false, tr("glTF has no such map, so only Burnish shows it.")};
            }
        }
        if (key == "specular_source" && material.specularSource != ColorSource::Material) {
            return {false, tr("In glTF, vertex colours only multiply the base colour.")};
        }
        return fields.value(key);
    }

protected:
    std::unique_ptr<ModelEditor> makeEditor(const QByteArray& content, const EditableStage& stage,
                                            SavePlan& plan) const override
    {
        return std::make_unique<GltfEditor>(content, stage, plan);
    }
};

class GlbFormat : public GltfFormat {
public:
    GlbFormat()
        : GltfFormat({.extensions = {"glb"},
                      .signature = "glTF",
                      .materialFile = tr("GLB file"),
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

const InPlaceFormat& glbFormat()
{
    static const GlbFormat format;
    return format;
}

const InPlaceFormat& gltfFormat()
{
    static const GltfFormat format({.extensions = {"gltf"}, .materialFile = tr("glTF file")});
    return format;
}

} // namespace burnish
