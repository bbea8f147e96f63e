#include "core/formats/collada/collada_format.h"

#include "core/formats/assimp/assimp_files.h"
#include "core/formats/collada/collada_editor.h"
#include "core/formats/collada/collada_export.h"
#include "core/formats/collada/collada_reader.h"
#include "core/formats/in_place/in_place_save.h"

namespace burnish {
namespace {

class ColladaFormat : public InPlaceFormat {
public:
    ColladaFormat()
        : InPlaceFormat({.extensions = {"dae"},
                         .signature = "<COLLADA",
                         .materialFile = tr("COLLADA file"),
                         .exports = true,
                         .exportLabel = tr("CO&LLADA with Images…"),
                         .fileType = tr("COLLADA files")})
    {
    }

    std::optional<Imported> readModelInChild(const QString& path, const Progress& progress) const override
    {
        return readCollada(contentForAssimp(path), path, progress);
    }

    FieldVisibility visibilityOf(const Material& material, const QString& key) const override
    {
        const std::optional<MapSlot> colored = findMapSlot(key);
        if (colored && *colored != MapSlot::Shininess && *colored != MapSlot::Opacity &&
            material.maps[*colored].isSet()) {
            return {false, tr("COLLADA holds either this colour or its map, so other programs see only the map.")};
        }
        if (key == "maps.shininess" && material.maps[MapSlot::Shininess].isSet()) {
            return {false, tr("COLLADA has no shininess map, so only Burnish shows it.")};
        }
        if (key == "maps.bump" && material.maps[MapSlot::Bump].isSet() && material.maps[MapSlot::Normal].isSet()) {
            return {false, tr("COLLADA holds either a normal or a bump map, so other programs see only the first.")};
        }
        return {};
    }

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override
    {
        return exportCollada(file, path, options);
    }

protected:
    std::unique_ptr<ModelEditor> makeEditor(const QByteArray& content, const EditableStage& stage,
                                            SavePlan& plan) const override
    {
        return std::make_unique<ColladaEditor>(content, stage.scene.model, stage, plan);
    }
};

} // namespace

const InPlaceFormat& colladaFormat()
{
    static const ColladaFormat format;
    return format;
}

} // namespace burnish
