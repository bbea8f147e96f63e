#include "core/document/file_watch.h"

#include "core/base/system.h"
#include "core/formats/registry.h"

#include <QFileInfo>
#include <QSet>

namespace burnish {
namespace {

QString nearestExistingFolder(const QString& file)
{
    QFileInfo folder(QFileInfo(file).path());
    while (!folder.isDir() && folder.path() != folder.filePath()) {
        folder = QFileInfo(folder.path());
    }
    return folder.filePath();
}

} // namespace

FileStamp FileStamp::of(const QString& path)
{
    FileStamp stamp{FileVersion::of(path)};
    if (QFile file(path); stamp.size > 0 && formatOf(path).endsWithLineEnd && file.open(QIODevice::ReadOnly)) {
        file.seek(std::max<qint64>(0, stamp.size - 2)); // Two bytes, for UTF-16.
        const QByteArray last = file.read(2).replace('\0', "");
        stamp.endsLine = last.endsWith('\n') || last.endsWith('\r');
    }
    return stamp;
}

FileStamps stampsOf(const QStringList& files)
{
    FileStamps stamps;
    for (const QString& path : files) {
        stamps[path] = FileStamp::of(path);
    }
    return stamps;
}

FileStamps stampsAsRead(const QStringList& files, const QDateTime& start)
{
    FileStamps stamps = stampsOf(files);
    for (FileStamp& stamp : stamps) {
        if (stamp.changedAt > start.toMSecsSinceEpoch()) {
            stamp.changedAt = 0;
        }
    }
    return stamps;
}

FileWatch::FileWatch()
{
    constexpr std::chrono::milliseconds rest(120);
    m_timer.setSingleShot(true);
    m_timer.setInterval(rest);
    connect(&m_timer, &QTimer::timeout, this, &FileWatch::look);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, &FileWatch::scheduleLook);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, &FileWatch::scheduleLook);
}

void FileWatch::watch(const QStringList& files)
{
    FileStamps accepted;
    for (const QString& path : files) {
        accepted[path] = m_accepted.contains(path) ? m_accepted[path] : FileStamp::of(path);
    }
    if (std::exchange(m_accepted, accepted) != accepted) {
        renewWatches();
    }
}

void FileWatch::accept(const FileStamps& stamps)
{
    m_accepted.insert(stamps);
    m_told.clear();
    scheduleLook();
}

/// A running timer is left to run, so that a busy folder cannot put the look off for ever.
void FileWatch::scheduleLook()
{
    if (!m_timer.isActive()) {
        m_timer.start();
    }
}

void FileWatch::look()
{
    renewWatches();
    FileStamps differing = stampsOf(m_accepted.keys());
    differing.removeIf([this](const FileStamps::iterator& file) { return *file == m_accepted.value(file.key()); });
    if (std::exchange(m_lastSeen, differing) != differing ||
        std::ranges::any_of(differing.keys(), system::isBeingWritten)) {
        scheduleLook();
        return;
    }
    if (std::exchange(m_told, differing) == differing || differing.isEmpty()) {
        return;
    }
    if (const QString path = fileCutShort(); !path.isEmpty()) {
        Q_EMIT cutShort(path);
    } else {
        Q_EMIT changed(differing);
    }
}

QString FileWatch::fileCutShort() const
{
    for (const auto& [path, was] : m_accepted.asKeyValueRange()) {
        if (const FileStamp now = FileStamp::of(path);
            was.endsLine && !now.endsLine && now.size >= 0 && now.size < was.size) {
            return path;
        }
    }
    return {};
}

/// The folders tell of files that come or are renamed into place, whose own watches are then set again.
/// While a folder is gone, the one above it tells of its return.
void FileWatch::renewWatches()
{
    QSet<QString> wanted;
    for (const QString& path : m_accepted.keys()) {
        wanted << path << nearestExistingFolder(path);
    }
    for (const QString& path : m_watcher.files() + m_watcher.directories()) {
        if (!wanted.remove(path)) {
            m_watcher.removePath(path);
        }
    }
    for (const QString& path : wanted) {
        if (QFileInfo::exists(path)) {
            m_watcher.addPath(path);
        }
    }
}

} // namespace burnish
