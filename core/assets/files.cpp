#include "core/assets/files.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace burnish {
namespace {

/// Ends in a slash. Empty where any file may be read.
QString& readableFolder()
{
    static QString folder;
    return folder;
}

std::unique_ptr<QFile> openRegular(const QString& path)
{
    const QFileInfo info(absolutePath(path));
    if (!info.exists() || !mayRead(path)) {
        throw Error(path, tr("There is no such file."));
    }
    if (!info.isFile()) {
        throw Error(path, info.isDir() ? tr("This is a folder, not a file.") : tr("This is not a regular file."));
    }
    auto file = std::make_unique<QFile>(info.filePath());
    if (!file->open(QIODevice::ReadOnly)) {
        throw Error(path, tr("The file cannot be read: %1.").arg(asClause(file->errorString())));
    }
    if (file->peek(64).startsWith("version https://git-lfs")) {
        throw Error(path, tr("This is only a Git LFS pointer. Fetch the file itself with \"git lfs pull\"."));
    }
    return file;
}

} // namespace

FileVersion FileVersion::of(const QString& path)
{
    const QFileInfo info(path);
    if (!info.isFile()) {
        return {};
    }
    return {info.size(), info.metadataChangeTime().toMSecsSinceEpoch(), system::fileId(path).number};
}

void confineReadingTo(const QString& folder)
{
    readableFolder() = QFileInfo(folder).canonicalFilePath() + '/';
}

bool mayRead(const QString& path)
{
    return readableFolder().isEmpty() || QFileInfo(path).canonicalFilePath().startsWith(readableFolder());
}

std::unique_ptr<QFile> openForReading(const QString& path)
{
    std::unique_ptr<QFile> file = openRegular(path);
    if (file->size() == 0) {
        throw Error(path, tr("The file is empty."));
    }
    return file;
}

QByteArray readFile(const QString& path, qint64 limit)
{
    const std::unique_ptr<QFile> file = openRegular(path);
    if (file->size() > limit) {
        const QString size = limit < 1'000'000 ? tr("%1 kB").arg(limit / 1000) : tr("%1 MB").arg(limit / 1'000'000);
        throw PastLimit(path, tr("The file is larger than %1, the limit for its kind.").arg(size));
    }
    QByteArray content = file->read(file->size());
    if (file->error() != QFile::NoError) {
        throw Error(path, tr("The file cannot be read: %1.").arg(asClause(file->errorString())));
    }
    return content;
}

bool fileHolds(const QString& path, const QByteArray& content)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.size() == content.size() &&
           file.readAll() == content;
}

bool isAbsoluteFilePath(const QString& path)
{
    // Qt takes a leading colon for one of its resources, and calls those absolute.
    return QDir::isAbsolutePath(path) && !path.startsWith(':');
}

QString absolutePath(const QString& path)
{
    const QFileInfo info(isAbsoluteFilePath(path) ? path : QDir::currentPath() + '/' + path);
    const QString folder = QFileInfo(info.path()).canonicalFilePath();
    return folder.isEmpty() ? info.absoluteFilePath()
                            : QDir(folder).filePath(info.fileName().prepend("./")).replace("/./", "/");
}

QString folderOf(const QString& path)
{
    return QFileInfo(absolutePath(path)).path();
}

QString fileNameOf(const QString& path)
{
    return path.mid(QDir::fromNativeSeparators(path).lastIndexOf('/') + 1);
}

QString dataFolder(const QString& name)
{
    // Qt heeds this variable only on Linux. On Windows, nothing else could move the folder.
    const QString moved = QDir::cleanPath(qEnvironmentVariable("XDG_DATA_HOME"));
    return (isAbsoluteFilePath(moved) ? moved : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) +
           "/burnish/" + name;
}

QString safeFileName(QString name)
{
    static const QRegularExpression unsafe(R"(^\.|[\x00-\x1f/\\:*?"<>|]+)");
    constexpr qsizetype longestName = 60;
    return name.isEmpty() ? QString("_") : name.replace(unsafe, "_").left(longestName);
}

QString identityOf(const QString& path)
{
    const auto [device, number] = system::fileId(path);
    // Some network drives number no files.
    return number != 0 ? QString("%1:%2").arg(device).arg(number) : QFileInfo(path).canonicalFilePath();
}

bool isSameFile(const QString& one, const QString& other)
{
    const QString identity = identityOf(one);
    return !identity.isEmpty() && identity == identityOf(other);
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace burnish
