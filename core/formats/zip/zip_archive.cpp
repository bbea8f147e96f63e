#include "core/formats/zip/zip_archive.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/report.h"
#include "core/base/text.h"

#include <QDir>
#include <QFile>

#include <zip.h>

namespace burnish {

ZipArchive::ZipArchive(const QString& path, const Progress& progress, qint64& unpackedBytes)
    : m_path(path), m_progress(progress), m_unpackedBytes(unpackedBytes),
      m_file(zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr), zip_discard)
{
    if (!m_file) {
        throw Error(path, tr("The file is not a ZIP archive, or it is cut short."));
    }
    const auto count = static_cast<quint64>(zip_get_num_entries(m_file.get(), 0));
    if (count > limits::archiveEntries) {
        throw PastLimit(
            path,
            tr("The archive holds more than %1 files, which is the limit.").arg(formatCount(limits::archiveEntries)));
    }
    for (quint64 index = 0; index < count; ++index) {
        const QByteArray spelled = zip_get_name(m_file.get(), index, ZIP_FL_ENC_RAW);
        if (const QString name = decodeText(spelled).replace('\\', '/'); !name.endsWith('/')) {
            m_entries[name] = index;
        }
    }
}

bool ZipArchive::isArchive(const QString& path)
{
    return openForReading(path)->read(2) == "PK";
}

QByteArray ZipArchive::read(const QString& name)
{
    zip_stat_t entry{};
    zip_stat_index(m_file.get(), m_entries.value(name), 0, &entry);
    if (entry.encryption_method != ZIP_EM_NONE) {
        throw Error(m_path, tr("The archive is protected by a password. Unpack it first."));
    }
    if (std::cmp_greater(entry.size, limits::unpackedBytes - m_unpackedBytes)) {
        throw PastLimit(m_path, tr("The archive unpacks to more than %1 MB, which is the limit. Unpack it first.")
                                    .arg(limits::unpackedBytes / 1'000'000));
    }
    const auto size = static_cast<qint64>(entry.size);
    m_unpackedBytes += size;
    m_progress.expectBytes(size);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_file.get(), entry.index, 0),
                                                                 zip_fclose);
    if (!file) {
        throw Error(m_path,
                    tr("\"%1\" in it is damaged, or compressed with something other than Deflate. Unpack it first.")
                        .arg(printable(name)));
    }
    QByteArray content(size, Qt::Uninitialized);
    char surplus = 0; // The checksum is compared by the read that meets the end.
    if (zip_fread(file.get(), content.data(), entry.size) != size || zip_fread(file.get(), &surplus, 1) != 0) {
        throw Error(m_path, tr("\"%1\" in it is damaged.").arg(printable(name)));
    }
    return content;
}

/// Only regular files are made, so a name that stays below `folder` cannot lead out through a link either.
QStringList ZipArchive::unpackInto(const QString& folder, Tally& refusedNames)
{
    QStringList paths;
    for (const QString& name : names()) {
        if (name.startsWith("__MACOSX/")) {
            continue;
        }
        QFile file(QDir::cleanPath(folder + '/' + name));
        if (name.split('/').contains("..") || name.contains(':') || !QDir().mkpath(QFileInfo(file).path()) ||
            !file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
            refusedNames.add();
        } else if (const QByteArray content = read(name); file.write(content) == content.size() && file.flush()) {
            paths << file.fileName();
        } else {
            throw Error(
                m_path,
                tr("The archive cannot be unpacked into a folder for temporary files: %1.").arg(file.errorString()));
        }
    }
    return paths;
}

QByteArray formatZip(const QMap<QString, QByteArray>& files, const QByteArray& comment, const QString& path)
{
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(buffer.get()); // The archive frees it too.
    std::unique_ptr<zip, void (*)(zip*)> archive(zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr),
                                                 zip_discard);
    bool isSound = archive && zip_set_archive_comment(archive.get(), comment.constData(),
                                                      static_cast<zip_uint16_t>(comment.size())) == 0;
    for (auto file = files.begin(); isSound && file != files.end(); ++file) {
        zip_source_t* source = zip_source_buffer(archive.get(), file->constData(), file->size(), 0);
        isSound = zip_file_add(archive.get(), file.key().toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) >= 0;
    }
    if (!isSound || zip_close(archive.get()) != 0) {
        throw Error(path, tr("There is not enough memory to make the archive."));
    }
    std::ignore = archive.release(); // Closing has freed it.

    zip_stat_t whole{};
    zip_source_stat(buffer.get(), &whole);
    QByteArray content(static_cast<qsizetype>(whole.size), Qt::Uninitialized);
    zip_source_open(buffer.get());
    const zip_int64_t read = zip_source_read(buffer.get(), content.data(), whole.size);
    zip_source_close(buffer.get());
    if (read != content.size() || !content.endsWith(comment)) {
        throw Error(path, tr("The archive could not be made whole. Nothing was written."));
    }
    return content;
}

} // namespace burnish
