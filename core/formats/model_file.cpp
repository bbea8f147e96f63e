#include "core/formats/model_file.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/assimp/import_process.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/obj/obj_reader.h"
#include "core/formats/scans/plain_scan.h"

#include <QFile>
#include <QSet>

namespace burnish {
namespace {

Imported readLibraryAlone(const QString& path)
{
    Imported imported(path);
    PathResolver resolver(folderOf(path));
    const MtlCatalog catalog({MtlLibrary::read(path)}, resolver, imported.report);
    if (catalog.definitions().empty()) {
        throw Error(path, tr("The file defines no material: it has no newmtl line."));
    }
    for (const MtlCatalog::Definition& definition : catalog.definitions()) {
        const QString name = imported.claimName(catalog.decode(withoutComment(definition.block->name)));
        addDefined(imported, definition, name, resolver, {path, definition.block->name});
    }
    imported.sources.libraries << path;
    imported.model = shapeModel(Scene().model);
    return imported;
}

Imported readAnyFormat(const QString& path, Progress& progress)
{
    if (path.startsWith(builtinPrefix)) {
        Imported imported(path);
        imported.model = shapeModel(path);
        while (imported.materials.size() < imported.model.mesh.parts.size()) {
            imported.add({.name = imported.claimName(Material().name)});
        }
        return imported;
    }
    const std::unique_ptr<QFile> file = openForReading(path);
    if (extensionOf(path) == "mtl") {
        return readLibraryAlone(path);
    }
    if (extensionOf(path) == "obj") {
        Imported imported = readObj(*file, path, progress);
        imported.finishMesh(progress);
        return imported;
    }
    if (std::optional<Imported> scan = readPlainScan(*file, path, progress)) {
        return std::move(*scan);
    }
    return importInChildProcess(path, progress);
}

/// The lines that reading the libraries again would not bring back.
Report linesOfModelItself(const Imported& imported)
{
    QSet<QString> inLibraries;
    for (std::size_t index = 0; index < imported.materials.size(); ++index) {
        if (!imported.sources.origins[index].library.isEmpty()) {
            inLibraries << imported.materials[index].name;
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
    const bool colorsShow = std::ranges::count(imported.materials, ColorSource::Color1, &Material::diffuseSource) > 0;
    const QString colors = mesh.colors[0].empty() || colorsShow
                               ? QString()
                               : tr(" It has vertex colours, which \"Diffuse from\" can show.");
    const QString text = tr("Triangles: %1. Materials: %2. Images: %3.")
                             .arg(formatCount(mesh.triangleCount()), formatCount(imported.materials.size()),
                                  formatCount(std::ranges::count_if(
                                      imported.images, [](const QImage& image) { return !image.isNull(); })));
    imported.report.insert(imported.report.begin(), {.place = {imported.path}, .text = text + colors});
}

} // namespace

Imported readModel(const QString& path, Progress& progress)
try {
    Imported imported = readAnyFormat(path, progress);
    imported.sources.ownReport = linesOfModelItself(imported);
    imported.finishMaterials(progress);
    reportContents(imported, imported.model.mesh);
    return imported;
} catch (const std::bad_alloc&) {
    throw Error(path, tr("There is not enough memory to open it."));
}

Imported rereadMaterials(const Stage& stage, const ModelSources& sources, ImageSet images, Progress& progress)
{
    Report report = sources.ownReport;
    std::vector<MtlLibrary> libraries;
    for (const QString& path : sources.libraries) {
        if (std::optional<MtlLibrary> library = readReported(path, report)) {
            libraries.push_back(std::move(*library));
        }
    }
    MtlReading reading(stage.scene.model, std::move(libraries));
    Imported imported = reading.materials(sources.origins, stage.originals, MtlComments::Count);
    imported.report.insert(imported.report.begin(), report.begin(), report.end());
    imported.sources.libraries = sources.libraries;
    imported.sources.parts = sources.parts;
    imported.sources.ownReport = sources.ownReport;
    imported.model.embeddedImages = stage.model->embeddedImages;
    imported.images = std::move(images);
    imported.finishMaterials(progress);
    reportContents(imported, stage.model->mesh);
    return imported;
}

QString modelPatterns()
{
    return "*.obj *.mtl *.fbx *.gltf *.glb *.dae *.zae *.3ds *.ply *.stl *.off *.3mf *.x *.blend *.lwo *.ase *.ac "
           "*.dxf *.ifc *.ms3d *.md2 *.x3d *.amf";
}

} // namespace burnish
