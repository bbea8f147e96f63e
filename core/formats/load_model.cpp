#include "core/formats/load_model.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/assimp/assimp_format.h"
#include "core/formats/child/import_process.h"
#include "core/formats/registry.h"

#include <QFileInfo>
#include <QSet>

namespace burnish {
namespace {

Imported readInItsFormat(const QString& path, const Progress& progress)
{
    if (!isBuiltIn(path)) {
        openForReading(path); // This refuses a missing or empty file in the same words for every format.
    }
    std::optional<Imported> imported = readerOf(path).readModel(path, progress);
    return imported ? std::move(*imported) : importInChildProcess(path, progress);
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
        return imported.sources.libraries.contains(line.place.file) || inLibraries.contains(line.material);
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

} // namespace

Imported readModel(const QString& path, const Progress& progress)
try {
    const FileVersion version = FileVersion::of(path);
    Imported imported = readInItsFormat(path, progress);
    imported.sources.version = version;
    imported.sources.ownReport = linesOfModelItself(imported);
    imported.finishMaterials(progress);
    reportContents(imported, imported.model.mesh);
    return imported;
} catch (const std::bad_alloc&) {
    throw Error(path, tr("There is not enough memory to open it."));
}

Imported readModelInChild(const QString& path, const Progress& progress)
{
    progress.expectBytes(QFileInfo(path).size());
    for (const Format* format : {&readerOf(path), &assimpFormat()}) {
        if (std::optional<Imported> imported = format->readModelInChild(path, progress)) {
            return std::move(*imported);
        }
    }
    throw Error(path, tr("No format can read it."));
}

Imported rereadMaterials(const OpenedFile& earlier, ImageSet images, const Progress& progress)
{
    const Model& model = *earlier.stage.model;
    const Report& ownReport = earlier.sources.ownReport;
    Imported imported = formatOf(earlier.stage.scene.model).rereadMaterials(earlier);
    imported.report.insert(imported.report.begin(), ownReport.begin(), ownReport.end());
    imported.sources = earlier.sources;
    imported.model.embeddedImages = model.embeddedImages;
    imported.images = std::move(images);
    imported.finishMaterials(progress);
    reportContents(imported, model.mesh);
    return imported;
}

} // namespace burnish
