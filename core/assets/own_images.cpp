#include "core/assets/own_images.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>

#include <mutex>

namespace burnish {
namespace {

/// Only unsaved work names these images, so they can go once there is none.
void removeOldImages()
{
    constexpr int keptDays = 30;
    if (!QDir(dataFolder("recovery")).entryList(QDir::Files).isEmpty()) {
        return;
    }
    for (const QFileInfo& folder : QDir(dataFolder("images")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (folder.lastModified().daysTo(QDateTime::currentDateTime()) > keptDays) {
            QDir(folder.filePath()).removeRecursively();
        }
    }
}

} // namespace

bool isInDataFolder(const QString& file)
{
    const QString folder = folderOf(dataFolder("images"));
    return file.startsWith(folder + '/') ||
           file.startsWith(absolutePath(folder + "/images").chopped(qstrlen("images")));
}

QString keepOwnImage(const QString& fileName, const QByteArray& content)
{
    static std::once_flag tidied;
    std::call_once(tidied, removeOldImages);
    const QString folder =
        dataFolder("images") + '/' + QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex().left(16);
    QDir().mkpath(folder);
    QString path = absolutePath(folder + '/' + fileName);
    if (!fileHolds(path, content)) {
        writeAtomically(path, content);
    }
    return path;
}

} // namespace burnish
