#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"

#include <QByteArray>
#include <QMap>

#include <memory>

struct zip;

namespace burnish {

/// Reads a ZIP file with libzip. Every failure is an Error that names the file.
class ZipArchive {
public:
    /// `unpackedBytes` counts all that is read, which may not pass the limit. Archives within each other share it.
    ZipArchive(const QString& path, const Progress& progress, qint64& unpackedBytes);

    static bool isArchive(const QString& path);

    /// Of its files, as they are written but with forward slashes.
    QStringList names() const { return m_entries.keys(); }

    QByteArray read(const QString& name);

    /// Writes its files into `folder`, and returns their paths. A name that would lead out of the folder, or that no
    /// file can have, is counted in `refusedNames`.
    QStringList unpackInto(const QString& folder, Tally& refusedNames);

private:
    QString m_path;
    const Progress& m_progress;
    qint64& m_unpackedBytes;
    std::unique_ptr<zip, void (*)(zip*)> m_file;
    QMap<QString, quint64> m_entries; ///< The index of each file, by its name.
};

/// The bytes of a ZIP file with these files, by their names. `path` is for messages.
QByteArray formatZip(const QMap<QString, QByteArray>& files, const QByteArray& comment, const QString& path);

} // namespace burnish
