#include "core/formats/zip/zip_archive.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/report.h"
#include "core/base/text.h"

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

} // namespace burnish
