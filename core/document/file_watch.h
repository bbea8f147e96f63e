#pragma once

#include "core/assets/files.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QMap>
#include <QTimer>

namespace burnish {

struct FileStamp : FileVersion {
    bool endsLine = false; ///< For a format of lines: whether its last is ended.

    static FileStamp of(const QString& path);
    bool operator==(const FileStamp&) const = default;
};

using FileStamps = QMap<QString, FileStamp>;

/// Tells when files have changed and come to rest, however they were replaced. It does nothing while they do not.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// Files that were watched already are still compared with their accepted state.
    void watch(const QStringList& files);

    /// Makes this the state that changes are measured from. Files that still differ from it are signalled again.
    void accept(const FileStamps& stamps);

    /// A file that has shrunk since its accepted state and now breaks off within a line. It is empty if there is none.
    QString fileCutShort() const;

Q_SIGNALS:
    /// All files that differ from their accepted state, as they are now.
    void changed(const burnish::FileStamps& stamps);

    /// Takes the place of `changed` while a file has shrunk and breaks off within a line.
    void cutShort(const QString& path);

private:
    void scheduleLook();
    void look();
    void renewWatches();

    QFileSystemWatcher m_watcher;
    QTimer m_timer;
    FileStamps m_accepted;
    FileStamps m_lastSeen;
    FileStamps m_told;
};

/// The files as they are now.
FileStamps stampsOf(const QStringList& files);

/// For files that have been read since `start`. One that has changed since then gets a stamp that matches no state of
/// it.
FileStamps stampsAsRead(const QStringList& files, const QDateTime& start);

} // namespace burnish
