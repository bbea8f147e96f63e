#include "core/assets/map_images.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/assets/own_images.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace burnish {
namespace {

struct ImageJob {
    QString file;
    QString material;
    MapImage image;
    QString failure;
};

} // namespace

QByteArray imageContent(const QString& file, const Model& model)
{
    if (!file.startsWith(embeddedPrefix)) {
        provideTexture(file);
        return readFile(file, limits::imageBytes);
    }
    if (!model.embeddedImages.contains(file)) {
        throw Error(file, tr("The model holds no such image."));
    }
    return model.embeddedImages[file];
}

MapImage readImage(const QString& file, const Model& model)
{
    const QByteArray content = imageContent(file, model);
    try {
        const QImage pixels = decodeImage(content);
        // Picking reads the alpha, so an image with one is kept. For an uncompressed file, nothing would be gained.
        constexpr qsizetype leastSaving = 8'000'000;
        const bool isKept = pixels.hasAlphaChannel() || pixels.sizeInBytes() - 2 * content.size() < leastSaving;
        return isKept ? MapImage(pixels) : MapImage(pixels, [content] { return decodeImage(content); });
    } catch (const Error& error) {
        throw Error(file, tr("The image cannot be shown. %1").arg(error.message()));
    }
}

QString planImageCopy(WritePlan& plan, const QString& folder, const QString& prefix, const QString& file,
                      const Model& model)
{
    QByteArray content;
    try {
        content = imageContent(file, model);
        decodeImage(content);
    } catch (const Error&) {
        return file;
    }
    return plan.addUnderFreeName(folder + '/' + prefix + plainImageName(file, content), content);
}

QString unpackedBeside(WritePlan& plan, const QString& neighbour, const QString& file, const Model& model)
{
    if (isInDataFolder(file) && !isBuiltInTexture(file) && !isInDataFolder(neighbour)) {
        return planImageCopy(plan, folderOf(neighbour), {}, file, model);
    }
    return model.embeddedImages.contains(file)
               ? planImageCopy(plan, folderOf(neighbour), QFileInfo(neighbour).completeBaseName() + '-', file, model)
               : file;
}

QString imageBeside(WritePlan& plan, const QString& path, const QString& file, const Model& model)
{
    if (file.startsWith(embeddedPrefix) || (file.startsWith(folderOf(path) + '/') && !isInDataFolder(file))) {
        return unpackedBeside(plan, path, file, model);
    }
    return planImageCopy(plan, folderOf(path), {}, file, model);
}

QString plainImageName(const QString& file, const QByteArray& content)
{
    // The name comes from the model, so nothing in it may lead out of a folder.
    static const QRegularExpression unsafe(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption);
    constexpr qsizetype longestName = 40;
    const QString path = file.startsWith(embeddedPrefix) ? file.mid(embeddedPrefix.size()) : file;
    return QFileInfo(path).completeBaseName().replace(unsafe, "_").left(longestName) + '.' + imageExtension(content);
}

void loadMapImages(std::span<const Material> materials, const Model& model, ImageSet& images, Report& report,
                   const Progress& progress)
{
    std::vector<ImageJob> jobs;
    for (const Material& material : materials) {
        for (const TextureMap& map : material.maps.items) {
            if (map.isSet() && !images.contains(map.file)) {
                images.insert(map.file, {});
                jobs.push_back({map.file, material.name});
                provideTexture(map.file); // A pattern's two images are made together, and so not on two threads.
            }
        }
    }
    parallelFor(jobs.size(), [&](std::size_t index) {
        progress.checkpoint();
        ImageJob& job = jobs[index];
        try {
            job.image = readImage(job.file, model);
        } catch (const Error& error) {
            job.failure = error.cause();
        }
    });

    QSet<QString> reported;
    for (const ReportLine& line : report) {
        reported.insert(line.image);
    }
    for (const ImageJob& job : jobs) {
        images[job.file] = job.image;
        if (job.image.isNull() && !reported.contains(job.file)) {
            const auto kind = QFileInfo(job.file).isFile() ? ReportLine::LeftOut : ReportLine::Missing;
            report.push_back({kind, {job.file}, job.material, job.failure, job.file});
        }
    }
}

QString reportedImagePath(const ResolvedPath& resolved, const Place& place, const QString& material, Report& report)
{
    if (!resolved.found()) {
        report.push_back({ReportLine::Missing, place, material,
                          tr("The image \"%1\" was not found.").arg(fileNameOf(resolved.path)), resolved.path});
    } else if (resolved.guessed()) {
        report.push_back({ReportLine::Guessed, place, material,
                          tr("An image is not where its name says; %1 is used.").arg(resolved.path)});
    }
    if (const QString flaw = resolved.unportability(); !flaw.isEmpty()) {
        report.push_back(
            {.place = place,
             .material = material,
             .text = tr("The image path \"%1\" %2, so it will not work on every computer.").arg(resolved.name, flaw),
             .unportableImage = resolved.path});
    }
    return resolved.path;
}

std::vector<Material> withImageLocated(std::vector<Material> materials, const QString& missing, const QString& found,
                                       const ImageSet& images)
{
    const QString folder = folderOf(found);
    PathResolver resolver(folder);
    for (Material& material : materials) {
        for (TextureMap& map : material.maps.items) {
            if (map.file == missing) {
                map.file = found;
            } else if (images.contains(map.file) && images.value(map.file).isNull()) {
                const ResolvedPath resolved = resolver.find(fileNameOf(map.file), folder);
                map.file = resolved.found() ? resolved.path : map.file;
            }
        }
    }
    return materials;
}

Report withoutStaleImageLines(Report report, std::span<const Material> materials)
{
    QSet<QString> named{QString()};
    for (const Material& material : materials) {
        for (const TextureMap& map : material.maps.items) {
            named.insert(map.file);
        }
    }
    std::erase_if(report, [&](const ReportLine& line) { return !named.contains(line.image); });
    return report;
}

} // namespace burnish
