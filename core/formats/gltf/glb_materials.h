#pragma once

#include "core/base/report.h"
#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/edit/editable_stage.h"
#include "core/formats/gltf/glb_file.h"

namespace burnish {

/// Where each of a primitive's COLOR_n comes from. glTF multiplies the base colour by the first, so that is the
/// diffuse colour's source; `ColorSource::Material` stands for white.
std::vector<ColorSource> colorSetsOf(const Material& material, const Mesh& mesh);

/// Adds Phong materials to a GLB file as metallic-roughness ones, with their exact values in `extras`.
class GlbMaterials {
public:
    GlbMaterials(GlbFile& file, const EditableStage& stage, QString path, Report& report)
        : m_file(file), m_stage(stage), m_path(std::move(path)), m_report(report)
    {
    }

    std::size_t add(const MaterialRecord& record);

private:
    struct Image {
        std::size_t index = 0;
        QString name;
    };

    Material withoutWhatIsMissing(Material material);
    TextureMap baseColorMapOf(const Material& material);
    Json extrasOf(const Material& material);
    const Image& imageOf(const QString& file);

    GlbFile& m_file;
    const EditableStage& m_stage;
    QString m_path;
    Report& m_report;
    std::map<QString, Image> m_images;
    UniqueNames m_imageNames;
};

} // namespace burnish
