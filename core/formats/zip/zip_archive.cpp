#include "core/formats/zip/zip_archive.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/report.h"
#include "core/base/text.h"

#include <QFile>

#include <unzip.h>

namespace burnish {

ZipArchive::ZipArchive(const QString& path, const Progress& progress, qint64& unpackedBytes)
    : m_path(path), m_progress(progress), m_unpackedBytes(unpackedBytes),
      m_file(unzOpen64(QFile::encodeName(path).constData()), unzClose)
{
    if (!m_file) {
        throw Error(path, tr("The file is not a ZIP archive, or it is cut short."));
    }
    std::size_t count = 0;
    for (int status = unzGoToFirstFile(m_file.get()); status == UNZ_OK; status = unzGoToNextFile(m_file.get())) {
        if (++count > limits::archiveEntries) {
            throw PastLimit(path, tr("The archive holds more than %1 files, which is the limit.")
                                      .arg(formatCount(limits::archiveEntries)));
        }
        std::array<char, 4096> bytes{};
        unz_file_info64 info{};
        unz64_file_pos place{};
        unzGetCurrentFileInfo64(m_file.get(), &info, bytes.data(), bytes.size() - 1, nullptr, 0, nullptr, 0);
        unzGetFilePos64(m_file.get(), &place);
        if (const QString name = decodeText(QByteArray(bytes.data())).replace('\\', '/'); !name.endsWith('/')) {
            m_entries[name] = {place.pos_in_zip_directory, place.num_of_file, info.uncompressed_size,
                               (info.flag & 1U) != 0};
        }
    }
}

bool ZipArchive::isArchive(const QString& path)
{
    return openForReading(path)->read(2) == "PK";
}

QByteArray ZipArchive::read(const QString& name)
{
    const Entry entry = m_entries.value(name);
    if (entry.isEncrypted) {
        throw Error(m_path, tr("The archive is protected by a password. Unpack it first."));
    }
    if (std::cmp_greater(entry.bytes, limits::unpackedBytes - m_unpackedBytes)) {
        throw PastLimit(m_path, tr("The archive unpacks to more than %1 MB, which is the limit. Unpack it first.")
                                    .arg(limits::unpackedBytes / 1'000'000));
    }
    const auto size = static_cast<qint64>(entry.bytes);
    m_unpackedBytes += size;
    m_progress.expectBytes(size);
    const unz64_file_pos place{entry.directoryOffset, entry.number};
    if (unzGoToFilePos64(m_file.get(), &place) != UNZ_OK || unzOpenCurrentFile(m_file.get()) != UNZ_OK) {
        throw Error(m_path,
                    tr("\"%1\" in it is damaged, or compressed with something other than Deflate. Unpack it first.")
                        .arg(printable(name)));
    }
    QByteArray content(size, Qt::Uninitialized);
    const bool isWhole = unzReadCurrentFile(m_file.get(), content.data(), static_cast<unsigned>(size)) == size;
    if (unzCloseCurrentFile(m_file.get()) != UNZ_OK || !isWhole) {
        throw Error(m_path, tr("\"%1\" in it is damaged.").arg(printable(name)));
    }
    return content;
}

} // namespace burnish
