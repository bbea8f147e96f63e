#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

class QFile;

// Every failure here is an Error that names the file and the cause.
namespace burnish {

/// Enough of a file's state to tell that it has changed, without reading it.
struct FileVersion {
    qint64 size = -1; ///< −1 for a file that is not there.
    qint64 changedAt = 0;
    std::uint64_t number = 0; ///< Tells a file from one that replaced it within a tick of the system's clock.

    static FileVersion of(const QString& path);
    bool operator==(const FileVersion&) const = default;
};

/// From now on this process reads no named file outside `folder`. Call it before any other thread is started.
void confineReadingTo(const QString& folder);

/// Whether `confineReadingTo` allows it.
bool mayRead(const QString& path);

/// Opens a regular file that is not empty.
std::unique_ptr<QFile> openForReading(const QString& path);

/// The whole of a file of at most `limit` bytes. It may be empty.
QByteArray readFile(const QString& path, qint64 limit);

/// Whether `path` is a regular file with just that content.
bool fileHolds(const QString& path, const QByteArray& content);

/// Whether `path` starts at a root or a drive of this system. A built-in name or one of Qt's resources does not.
bool isAbsoluteFilePath(const QString& path);

/// `path` made absolute, with the links among its folders resolved so that ".." means what the system takes it for.
QString absolutePath(const QString& path);
QString folderOf(const QString& path);
QString fileNameOf(const QString& path);

/// A folder among the user's data, which may not exist yet.
QString dataFolder(const QString& name);

/// `name` without what a file's name cannot have on some system.
QString safeFileName(QString name);

/// Whether both exist and are one file, by whatever links.
bool isSameFile(const QString& one, const QString& other);

/// The same for all names of one file, whatever their links and their letter case. It is empty if there is no such
/// file.
QString identityOf(const QString& path);

/// The last extension, in lower case and without its dot.
QString extensionOf(const QString& path);

} // namespace burnish
