#include "core/formats/load_model.h"

#include "core/assets/files.h"
#include "core/base/system.h"
#include "core/formats/child/import_process.h"
#include "core/formats/registry.h"
#include "core/formats/robot/description.h"

#include <QSet>
#include <QTemporaryDir>

namespace burnish {
namespace {

Imported readInChild(const QString& path, Importer importer, const Progress& progress)
{
    if (formatOf(path).content != FileContent::Archive) {
        return importInChildProcess({path, importer}, progress);
    }
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Error(path, tr("There is no folder to unpack it into: %1.").arg(folder.errorString()));
    }
    return importInChildProcess({path, importer, folder.path()}, progress);
}

/// A file that is still being written gets no fallback, since Assimp might take its first half for the whole.
Imported readOrFallBack(const QString& path, const Format& format, Fallback fallback, const Progress& progress)
{
    try {
        std::optional<Imported> imported = format.reader.runsInChild || format.content == FileContent::Archive
                                               ? readInChild(path, Importer::Burnish, progress)
                                               : format.reader.readModel(path, progress);
        if (imported) {
            return std::move(*imported);
        }
    } catch (const PastLimit&) {
        throw;
    } catch (const Error& refusal) {
        if (fallback == Fallback::None || !format.hasGeometry() || format.isRobot || system::isBeingWritten(path)) {
            throw;
        }
        try {
            Imported imported = readInChild(path, Importer::Assimp, progress);
            imported.note(ReportLine::Guessed, {},
                          tr("Assimp has read it, since Burnish's own reader refused it. %1").arg(refusal.cause()));
            return imported;
        } catch (const Error&) {
            throw Error(refusal); // Burnish's own reason is the more precise.
        }
    }
    return readInChild(path, Importer::Assimp, progress);
}

Imported readWith(const QString& path, Importer importer, Fallback fallback, const Progress& progress)
{
    if (!isBuiltIn(path)) {
        openForReading(path); // A missing or empty file is refused here, in the same words for every format.
    }
    refuseOtherDescriptions(path);
    const Format& format = formatByContent(path);
    const bool hasOwnReader = format.reader.readModel != nullptr || format.content == FileContent::Archive;
    if (!hasOwnReader) {
        return readInChild(path, Importer::Assimp, progress);
    }
    if (format.hasGeometry() && importer == Importer::Assimp) {
        try {
            return readInChild(path, importer, progress);
        } catch (const Error& error) {
            throw Error(path, tr("Assimp cannot read it, although Burnish's own reader may. %1").arg(error.cause()));
        }
    }
    Imported imported = readOrFallBack(path, format, fallback, progress);
    if (importer == Importer::Assimp) {
        imported.note(ReportLine::Guessed, {}, tr("Assimp reads only the files of models, so Burnish has read this."));
    }
    return imported;
}

/// The lines that reading the libraries again would not bring back.
Report linesOfModelItself(const Imported& imported)
{
    QSet<QString> inLibraries;
    for (const ImportedMaterial& material : imported.materials) {
        if (!material.origin.library.isEmpty()) {
            inLibraries << material.values.name;
        }
    }
    Report lines = imported.report;
    std::erase_if(lines, [&](const ReportLine& line) {
        return imported.libraries.paths.contains(line.place.file) || inLibraries.contains(line.material);
    });
    return lines;
}

void reportContents(Imported& imported, const Mesh& mesh)
{
    const bool colorsShow = std::ranges::any_of(imported.materials, [](const ImportedMaterial& material) {
        return material.origin.isUsed && material.values.diffuseSource == ColorSource::Color1;
    });
    const QString colors = mesh.colors[0].empty() || colorsShow
                               ? QString()
                               : tr(" It has vertex colours, which \"Diffuse from\" can show.");
    const bool alphaShows = std::ranges::any_of(
        imported.materials, [](const ImportedMaterial& material) { return material.values.vertexAlpha; });
    const QString alpha = mesh.alphas.empty() || alphaShows
                              ? QString()
                              : tr(" Its vertices have an alpha, which \"Vertex alpha\" can show.");
    const QString text =
        tr("Triangles: %1. Materials: %2. Images: %3.")
            .arg(formatCount(mesh.triangleCount()),
                 formatCount(std::ranges::count_if(
                     imported.materials, [](const ImportedMaterial& material) { return material.origin.isUsed; })),
                 formatCount(
                     std::ranges::count_if(imported.images, [](const MapImage& image) { return !image.isNull(); })));
    imported.report.insert(imported.report.begin(), {.place = {imported.path}, .text = text + colors + alpha});
}

/// A material that `earlier` has under the same original name keeps its id.
std::vector<MaterialRecord> recordsOf(const Imported& imported, const EditableStage& earlier)
{
    QHash<QString, MaterialId> ids;
    for (const MaterialRecord& record : earlier.allRecords()) {
        if (record.isInModel) {
            ids[record.original.name] = record.id;
        }
    }
    std::vector<MaterialRecord> records;
    records.reserve(imported.materials.size());
    for (const auto& [values, explicitValues, origin, guessedKeys] : imported.materials) {
        records.push_back({{.original = values,
                            .origin = origin,
                            .guessedKeys = guessedKeys,
                            .deferredMaps = origin.isUsed ? std::nullopt : std::optional(explicitValues)},
                           values,
                           ids.contains(values.name) ? ids[values.name] : newMaterialId()});
    }
    return records;
}

/// Where `imported` has no mesh, that of `earlier` still stands.
LoadedModel loadedFrom(Imported imported, const LoadedModel& earlier)
{
    LoadedModel loaded{static_cast<const ModelFile&>(imported)};
    loaded.report = std::move(imported.report);
    loaded.renames = earlier.renames;
    EditableStage& stage = loaded.stage;
    stage.setRecords(recordsOf(imported, earlier.stage));
    stage.images = std::move(imported.images);
    stage.scene.up = imported.up;
    if (imported.model.mesh.indices.empty()) {
        stage.model = earlier.stage.model;
        stage.baseModel = earlier.stage.baseModel;
        stage.originalAssignments = earlier.stage.originalAssignments;
        return loaded;
    }
    if (earlier.stage.model && formatOf(loaded).holdsMaterials()) {
        // Undo can bring back a map whose image a save has left unused.
        QMap<QString, QByteArray> images = earlier.stage.model->embeddedImages;
        images.insert(imported.model.embeddedImages);
        imported.model.embeddedImages = images;
    }
    stage.model = std::make_shared<const Model>(std::move(imported.model));
    if (stage.model->shape.isEmpty()) {
        stage.baseModel = stage.model;
        stage.originalAssignments =
            stage.model->mesh.layout.materials.mapped([&](std::size_t index) { return stage.materials.idOf(index); });
    }
    return loaded;
}

/// The materials of a model that has no libraries, and whose file is unchanged.
Imported materialsAsRead(const LoadedModel& earlier)
{
    Imported imported(earlier.path);
    for (const MaterialRecord& record : earlier.stage.allRecords()) {
        if (record.isInModel) {
            imported.materials.push_back(
                {record.original, record.deferredMaps.value_or(allExplicit), record.origin, record.guessedKeys});
        }
    }
    return imported;
}

LoadedModel reloadMaterials(const LoadedModel& earlier, const QStringList& changed, const Progress& progress)
{
    const auto readLibraries = formatOf(earlier).reader.readLibraries;
    Imported imported = readLibraries != nullptr ? readLibraries(earlier) : materialsAsRead(earlier);
    const QStringList otherImages = imported.otherImages + earlier.otherImages;
    static_cast<ModelFile&>(imported) = static_cast<const ModelFile&>(earlier);
    imported.otherImages = otherImages;
    imported.otherImages.removeDuplicates();
    imported.report.insert(imported.report.begin(), earlier.ownReport.begin(), earlier.ownReport.end());
    imported.model.embeddedImages = earlier.stage.model->embeddedImages;
    imported.images = earlier.stage.images;
    imported.images.removeIf(
        [&](const ImageSet::iterator& image) { return image->isNull() || changed.contains(image.key()); });
    imported.finishMaterials(progress);
    reportContents(imported, earlier.stage.model->mesh);
    return loadedFrom(std::move(imported), earlier);
}

bool hasChangedDependency(const ModelFile& model)
{
    return std::ranges::any_of(model.dependencyVersions.keys(), [&](const QString& file) {
        return FileVersion::of(file) != model.dependencyVersions[file];
    });
}

bool hasGeometryChanged(const ModelFile& model, const QStringList& changed)
{
    const auto isChanged = [&](const QString& file) { return changed.contains(file); };
    // Materials in the model's own file decide which of its attributes count, so any change to that file matters.
    return isChanged(model.path) || std::ranges::any_of(model.dependencies, isChanged) || hasChangedDependency(model) ||
           (formatOf(model).holdsMaterials() && FileVersion::of(model.path) != model.version);
}

} // namespace

LoadedModel loadModel(const QString& path, Importer importer, const Progress& progress, const LoadedModel& earlier,
                      Fallback fallback)
try {
    const FileVersion version = FileVersion::of(path);
    Imported imported = readWith(path, importer, fallback, progress);
    imported.version = version;
    imported.ownReport = linesOfModelItself(imported);
    imported.finishMaterials(progress);
    reportContents(imported, imported.model.mesh);
    return loadedFrom(std::move(imported), earlier);
} catch (const std::bad_alloc&) {
    throw Error(path, tr("There is not enough memory to open it."));
}

LoadedModel reloadModel(const LoadedModel& earlier, const QStringList& changed, Fallback fallback,
                        const Progress& progress)
{
    const bool isLibrary = formatOf(earlier).content == FileContent::Library;
    if (!isLibrary && !hasGeometryChanged(earlier, changed)) {
        return reloadMaterials(earlier, changed, progress);
    }
    LoadedModel fresh = loadModel(earlier.path, earlier.stage.scene.importer, progress, earlier,
                                  earlier.importer == Importer::Assimp ? Fallback::ToAssimp : fallback);
    if (isLibrary) {
        fresh.stage.model = earlier.stage.model; // The preview shape that has been picked stays.
    }
    return fresh;
}

void noteSaved(LoadedModel& model, const SavePlan& plan, QStringList& written)
{
    EditableStage& stage = model.stage;
    QHash<QString, QString> renames;
    QSet<QString> inLibraries;
    std::vector<MaterialRecord> records = stage.records();
    for (std::size_t index = 0; index < records.size(); ++index) {
        MaterialRecord& record = records[index];
        if (record.isInModel) {
            std::ranges::replace(model.libraries.namesOfLines, record.origin.name, plan.origins.at(index).name);
        }
        record.origin = plan.origins.at(index);
        record.isInModel = true;
        if (!record.origin.library.isEmpty()) {
            inLibraries << record.original.name;
        }
        if (record.isRenamed()) {
            renames[std::exchange(record.original.name, record.values.name)] = record.values.name;
        }
    }
    for (QString& name : model.renames) {
        name = renames.value(name, name);
    }
    model.renames.insert(renames);
    stage.setRecords(records);
    stage.originalAssignments = stage.assignments;
    stage.baseModel = stage.baseModel ? stage.model : nullptr;

    MaterialLibraries& libraries = model.libraries;
    if (written.contains(plan.libraryForNew) && !libraries.paths.contains(plan.libraryForNew)) {
        libraries.paths << plan.libraryForNew;
    }
    if (!formatOf(model).holdsMaterials() && written.removeOne(model.path)) {
        model.version = FileVersion::of(model.path);
        libraries.forNew = plan.libraryForNew;
        libraries.areNamed = libraries.areNamed || libraries.paths.contains(plan.libraryForNew);
        std::erase_if(model.ownReport, [&](const ReportLine& line) { return inLibraries.contains(line.material); });
    }
}

LoadedModel placeholderModel(const QString& path, const Error& failure, const MaterialOverrides& overrides)
{
    Imported placeholder(path);
    placeholder.isMissing = true;
    placeholder.model = shapeModel(Scene().model);
    for (const MaterialOverride& replacement : overrides) {
        placeholder.add({.name = placeholder.claimName(replacement.target)});
    }
    if (overrides.empty()) {
        placeholder.add({.name = everyMaterial});
    }
    placeholder.note(ReportLine::Missing, {},
                     tr("%1 The ball stands in for the model, and all edits are kept.").arg(failure.cause()));
    return loadedFrom(std::move(placeholder), {});
}

} // namespace burnish
