#include "core/formats/open_file.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/model_file.h"
#include "core/formats/native/examples.h"
#include "core/formats/native/preset_file.h"

#include <QSet>

namespace burnish {
namespace {

/// What the opened file itself says, before its model is loaded.
struct Stored {
    SceneFile file;
    std::optional<Material> preset;
    Report report;
    std::optional<QByteArray> content;
};

Stored readStored(const QString& path)
{
    Stored stored;
    if (path.startsWith(examplePrefix)) {
        stored.file = readExample(path);
    } else if (const FileKind kind = kindOfFile(path); kind == FileKind::Scene) {
        stored.content = readFile(path, limits::textBytes);
        stored.file = parseScene(*stored.content, path, stored.report);
    } else if (kind == FileKind::Preset) {
        stored.content = readFile(path, limits::textBytes);
        stored.preset = parsePreset(*stored.content, path, stored.report);
    } else {
        stored.file.scene.model = path;
    }
    return stored;
}

/// The ball, with a material for each that `overrides` names, so that they can still be seen and edited.
Imported placeholderModel(const Error& failure, const QString& model, const MaterialOverrides& overrides)
{
    Imported placeholder(model);
    placeholder.model = shapeModel(Scene().model);
    for (const MaterialOverride& replacement : overrides) {
        placeholder.add({.name = placeholder.claimName(replacement.target)});
    }
    if (overrides.empty()) {
        placeholder.add({.name = everyMaterial});
    }
    placeholder.report.push_back(
        {.kind = ReportLine::Missing,
         .place = {model},
         .text = tr("%1 The ball stands in for the model, and all edits are kept.").arg(failure.cause())});
    return placeholder;
}

void reportIdleOverrides(OpenedFile& opened)
{
    QSet<QString> names{everyMaterial};
    for (const Material& material : opened.stage.originals) {
        names << overrideTargetOf(material.name);
    }
    for (const MaterialOverride& replacement : opened.stage.overrides) {
        if (!names.contains(replacement.target)) {
            opened.report.push_back({ReportLine::LeftOut,
                                     {opened.path},
                                     replacement.target,
                                     tr("The model has no material of that name. Its values are kept on saving.")});
        }
    }
}

OpenedFile assemble(const QString& path, Stored stored, Imported imported, Progress& progress)
{
    OpenedFile opened{.path = path, .report = std::move(imported.report), .sources = std::move(imported.sources)};
    opened.content = std::move(stored.content);
    Stage& stage = opened.stage;
    stage.scene = std::move(stored.file.scene);
    stage.scene.up = kindOfFile(path) == FileKind::Scene ? stage.scene.up : imported.up;
    stage.overrides = std::move(stored.file.overrides);
    stage.originals = std::move(imported.materials);
    stage.materials = stored.preset ? std::vector{*stored.preset} : applyOverrides(stage.originals, stage.overrides);
    stage.model = std::make_shared<const Model>(std::move(imported.model));
    stage.followCoarseness();
    stage.images = std::move(imported.images);
    opened.report.insert(opened.report.end(), stored.report.begin(), stored.report.end());

    reportIdleOverrides(opened);
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, progress);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials);
    progress.advance(1);
    return opened;
}

/// With `placeholderNames`, a model that cannot be opened is no failure.
OpenedFile withModel(const QString& path, const Stored& stored, const MaterialOverrides* placeholderNames,
                     Progress& progress)
{
    const QString& model = stored.file.scene.model;
    if (const FileKind kind = kindOfFile(model); kind == FileKind::Scene || kind == FileKind::Preset) {
        throw Error(path, tr("model must be a model or an MTL, not %1.").arg(model));
    }
    try {
        return assemble(path, stored, readModel(model, progress), progress);
    } catch (const Error& error) {
        if (placeholderNames == nullptr) {
            throw model == path ? error : Error(path, tr("Its model cannot be opened. %1").arg(error.message()));
        }
        OpenedFile opened = assemble(path, stored, placeholderModel(error, model, *placeholderNames), progress);
        opened.lacksModel = true;
        return opened;
    }
}

/// Brings back the images of `earlier` that could not be read this time.
void keepLastGoodImages(OpenedFile& opened, const Stage& earlier, Progress& progress)
{
    ImageSet& images = opened.stage.images;
    Report unwanted;
    loadMapImages(earlier.allMaterials(), *opened.stage.model, images, unwanted, progress);
    for (auto image = images.begin(); image != images.end(); ++image) {
        *image = image->isNull() ? earlier.images.value(image.key()) : *image;
    }
}

} // namespace

FileKind kindOfFile(const QString& path)
{
    static const QHash<QString, FileKind> kinds{
        {"mtl", FileKind::Library}, {"bmat", FileKind::Preset}, {"bscene", FileKind::Scene}};
    return path.startsWith(builtinPrefix) ? FileKind::Shape : kinds.value(extensionOf(path), FileKind::Model);
}

QStringList OpenedFile::files() const
{
    QStringList all = QStringList{path, stage.scene.model} + sources.libraries + sources.parts + stage.images.keys();
    all.removeIf([](const QString& file) { return !isAbsoluteFilePath(file); });
    all.removeDuplicates();
    return all;
}

QStringList OpenedFile::sourceFiles() const
{
    QStringList all = files();
    if (path != stage.scene.model) {
        all.removeOne(path);
    }
    return all;
}

OpenedFile openFile(const QString& path, Progress& progress, MissingModel missing)
{
    const FileKind kind = kindOfFile(path);
    const QString absolute = kind == FileKind::Shape ? path : absolutePath(path);
    const Stored stored = readStored(absolute);
    const bool allowsPlaceholder = kind == FileKind::Scene && missing == MissingModel::UsePlaceholder;
    return withModel(absolute, stored, allowsPlaceholder ? &stored.file.overrides : nullptr, progress);
}

OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, Progress& progress)
{
    const Stage& old = earlier.stage;
    Stored stored = readStored(earlier.path);
    QString& model = stored.file.scene.model;
    model = kindOfFile(earlier.path) != FileKind::Scene || earlier.isRelocated ? old.scene.model : model;

    const QStringList geometry = QStringList{model} + earlier.sources.parts;
    const bool isSameModel = model == old.scene.model && !earlier.lacksModel;
    const bool isLibrary = kindOfFile(model) == FileKind::Library;
    const bool meshStands =
        isSameModel &&
        (isLibrary || std::ranges::none_of(geometry, [&](const QString& file) { return changed.contains(file); }));
    OpenedFile opened;
    if (meshStands && !isLibrary) {
        ImageSet images = old.images;
        images.removeIf(
            [&](const ImageSet::iterator& image) { return image->isNull() || changed.contains(image.key()); });
        opened = assemble(earlier.path, stored, rereadMaterials(old, earlier.sources, images, progress), progress);
    } else {
        const MaterialOverrides named = sceneFileOf(old).overrides;
        opened = withModel(earlier.path, stored, earlier.lacksModel ? &named : nullptr, progress);
    }
    opened.stage.model = meshStands ? old.model : opened.stage.model;
    opened.isRelocated = earlier.isRelocated;
    keepLastGoodImages(opened, old, progress);
    return opened;
}

OpenedFile openForWork(const QString& path, const SceneFile& work, Progress& progress)
{
    Stored stored;
    try {
        stored = readStored(path);
    } catch (const Error& error) {
        stored.report.push_back({.kind = ReportLine::Missing, .place = {path}, .text = error.cause()});
    }
    const FileKind kind = kindOfFile(path);
    const bool isRelocated = std::exchange(stored.file.scene.model, work.scene.model) != work.scene.model;
    const bool isModelItself = kind == FileKind::Model || kind == FileKind::Library;
    OpenedFile opened = withModel(isModelItself ? work.scene.model : path, stored, &work.overrides, progress);
    opened.isRelocated = isRelocated && kind == FileKind::Scene;
    return opened;
}

} // namespace burnish
