#include "core/formats/native/native_formats.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/formats/native/examples.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"

namespace burnish {
namespace {

class PresetFormat : public Format {
public:
    PresetFormat()
        : Format({.extensions = {"bmat"},
                  .hasOneMaterial = true,
                  .savesInPlace = true,
                  .exports = true,
                  .fileType = tr("Burnish presets")})
    {
    }

    StoredFile read(const QString& path) const override
    {
        const QByteArray content = readFile(path, limits::textBytes);
        StoredFile stored{.content = content};
        stored.soleMaterial = parsePreset(content, path, stored.report);
        return stored;
    }

    SavePlan planSave(const OpenedFile& file, const SaveOptions& /*options*/) const override
    {
        SavePlan plan{planPreset(file.path, file.stage.materials.front(), *file.stage.model, file.content),
                      tr("Saved the preset %1").arg(file.path)};
        plan.writes.protect(file.sourceFiles());
        return plan;
    }

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override
    {
        return {{path}, {}, planPreset(path, file.stage.materials[options.material.value_or(0)], *file.stage.model)};
    }
};

class SceneFormat : public Format {
public:
    SceneFormat()
        : Format({.extensions = {"bscene"},
                  .hasScene = true,
                  .savesInPlace = true,
                  .exports = true,
                  .exportLabel = tr("&Scene…"),
                  .fileType = tr("Burnish scenes")})
    {
    }

    StoredFile read(const QString& path) const override
    {
        const QByteArray content = readFile(path, limits::textBytes);
        Report report;
        const SceneFile file = parseScene(content, path, report);
        return {.scene = file.scene, .materials = file.materials, .report = report, .content = content};
    }

    SavePlan planSave(const OpenedFile& file, const SaveOptions& /*options*/) const override
    {
        SavePlan plan{planScene(file.path, file.stage, file.content), tr("Saved the scene %1").arg(file.path)};
        plan.writes.protect(file.sourceFiles());
        return plan;
    }

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& /*options*/) const override
    {
        return {{path}, {}, planScene(path, file.stage)};
    }
};

class ExampleFormat : public Format {
public:
    ExampleFormat() : Format({.prefix = examplePrefix, .hasScene = true}) {}

    StoredFile read(const QString& path) const override
    {
        const SceneFile file = readExample(path);
        return {file.scene, file.materials};
    }
};

class ShapeFormat : public Format {
public:
    ShapeFormat() : Format({.prefix = builtinPrefix}) {}

    std::optional<Imported> readModel(const QString& path, const Progress& /*progress*/) const override
    {
        Imported imported(path);
        imported.model = shapeModel(path);
        while (imported.materials.size() < imported.model.mesh.materialRanges.size()) {
            imported.add({.name = imported.claimName(Material().name)});
        }
        return imported;
    }
};

} // namespace

const Format& bmatFormat()
{
    static const PresetFormat format;
    return format;
}

const Format& bsceneFormat()
{
    static const SceneFormat format;
    return format;
}

const Format& exampleFormat()
{
    static const ExampleFormat format;
    return format;
}

const Format& shapeFormat()
{
    static const ShapeFormat format;
    return format;
}

} // namespace burnish
