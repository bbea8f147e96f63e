#include "core/formats/archive_reader.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/interface/imported_maps.h"
#include "core/formats/registry.h"
#include "core/formats/zip/zip_archive.h"

#include <QDir>
#include <QXmlStreamReader>

namespace burnish {
namespace {

/// Unpacks an archive into a temporary folder, and reads the model in it.
class ArchiveReader {
public:
    ArchiveReader(QString path, const QString& folder, const Progress& progress)
        : m_path(std::move(path)), m_folder(QFileInfo(folder).canonicalFilePath()), m_progress(progress)
    {
    }

    Imported read(const ModelReading& readModel)
    try {
        unpack(m_path, m_folder);
        // Model libraries pack the author's own archive into theirs.
        for (const QString& file : models().isEmpty() ? m_files : QStringList()) {
            if (formatOf(file).content == FileContent::Archive) {
                unpack(file, folderOf(file));
            }
        }
        const QStringList candidates = models();
        if (candidates.isEmpty()) {
            throw Error(tr("The archive holds no model in any format that Burnish reads."));
        }
        confineReadingTo(m_folder);
        Imported imported = readInnerModel(candidates.front(), readModel);
        embedImages(imported);
        report(imported, candidates);
        imported.dependencies.clear();
        imported.otherImages.clear();
        return imported;
    } catch (const PastLimit& error) {
        throw PastLimit(m_path, asInArchive(error.cause()));
    } catch (const Error& error) {
        throw Error(m_path, asInArchive(error.cause()));
    }

private:
    void unpack(const QString& archivePath, const QString& folder)
    {
        m_files << ZipArchive(archivePath, m_progress, m_unpackedBytes).unpackInto(folder, m_refusedNames);
    }

    /// The model that a ZAE's manifest names, if there is one.
    QString namedRoot() const
    {
        const QString manifest = m_folder + "/manifest.xml";
        QXmlStreamReader xml(m_files.contains(manifest) ? readFile(manifest, limits::textBytes) : QByteArray());
        xml.readNextStartElement();
        const QByteArray uri = xml.readElementText().trimmed().section('#', 0, 0).toUtf8();
        return QDir::cleanPath(m_folder + '/' + QString::fromUtf8(QByteArray::fromPercentEncoding(uri)));
    }

    /// The best first: one whose format has materials, then the nearest to the top, then the largest.
    QStringList models() const
    {
        static const QStringList bare{"stl", "ply", "off", "blend"};
        const QStringList known = extensionsWhere(&Format::hasGeometry);
        QStringList found = m_files;
        found.removeIf([&](const QString& file) {
            return !known.contains(extensionOf(file)) || formatOf(file).content == FileContent::Archive;
        });
        std::ranges::stable_sort(found, {}, [root = namedRoot()](const QString& file) {
            return std::tuple(file != root, bare.contains(extensionOf(file)), file.count('/'), -QFileInfo(file).size());
        });
        return found;
    }

    Imported readInnerModel(const QString& file, const ModelReading& readModel) const
    try {
        return readModel(file);
    } catch (const Error& error) {
        throw Error(tr("The model \"%1\" in it cannot be opened. %2").arg(printable(nameOf(file)), error.cause()));
    }

    /// An image that the archive lacks becomes one that the model does not hold, so that nothing looks for it outside.
    void embedImages(Imported& imported) const
    {
        QHash<QString, QString> embedded;
        for (ImportedMaterial& material : imported.materials) {
            for (TextureMap& map : material.values.maps.items) {
                if (!map.isSet() || map.file.startsWith(embeddedPrefix)) {
                    continue;
                }
                if (!embedded.contains(map.file)) {
                    embedded[map.file] = mayRead(map.file) && QFileInfo(map.file).isFile()
                                             ? embedImage(imported.model, map.file, embedded.size(),
                                                          readFile(map.file, limits::imageBytes))
                                             : embeddedPrefix + nameOf(map.file);
                }
                map.file = embedded[map.file];
            }
        }
        for (ReportLine& line : imported.report) {
            line.image = embedded.value(line.image, line.image);
        }
    }

    void report(Imported& imported, const QStringList& candidates) const
    {
        for (ReportLine& line : imported.report) {
            line.place.file = asInArchive(line.place.file);
            line.text = asInArchive(line.text);
        }
        imported.path = m_path;
        imported.note(ReportLine::Loaded, {},
                      tr("The file is an archive, and its model is \"%1\".").arg(nameOf(candidates.front())));
        QStringList others;
        std::ranges::transform(candidates.sliced(1), std::back_inserter(others),
                               [this](const QString& file) { return nameOf(file); });
        if (!others.isEmpty()) {
            imported.note(
                ReportLine::LeftOut, {},
                tr("The archive holds other models too, which open once it is unpacked: %1.").arg(quotedList(others)));
        }
        m_refusedNames.reportTo(imported.report, ReportLine::LeftOut, m_path,
                                tr("Files whose names lead out of the archive, or cannot be used: %1."));
    }

    QString nameOf(const QString& file) const
    {
        return file.startsWith(m_folder + '/') ? file.sliced(m_folder.size() + 1) : fileNameOf(file);
    }
    QString asInArchive(QString text) const { return text.replace(m_folder, m_path); }

    QString m_path;
    QString m_folder;
    const Progress& m_progress;
    qint64 m_unpackedBytes = 0;
    QStringList m_files;
    Tally m_refusedNames;
};

} // namespace

Imported readArchive(const QString& path, const QString& folder, const ModelReading& readModel,
                     const Progress& progress)
{
    progress.expectBytes(QFileInfo(path).size());
    return ArchiveReader(path, folder, progress).read(readModel);
}

} // namespace burnish
