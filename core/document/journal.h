#pragma once

#include "core/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace burnish {

/// A recovery file, which no other window takes for as long as this lives. It stays on disk unless it is removed.
class RecoveryEntry {
public:
    /// Null if a running program holds it.
    static std::unique_ptr<RecoveryEntry> claim(const QString& path);

    explicit RecoveryEntry(const QString& path);

    const QString& path() const { return m_path; }
    QDateTime time() const;
    void remove();

private:
    QString m_path;
    QLockFile m_lock;
};

/// Where recovery files are kept.
QString recoveryFolder();

/// The recovery files of programs that have ended, the newest first.
std::vector<std::unique_ptr<RecoveryEntry>> abandonedWork();

/// Keeps a recovery file for as long as the document has unsaved changes.
class Journal : public QObject {
    Q_OBJECT

public:
    explicit Journal(const Document& document);

    /// Brings the file up to date now, rather than within the second. Returns whether it is.
    bool flush();

    /// The document is going, and the user has given up what is unsaved.
    void end();

Q_SIGNALS:
    /// Once, until a write has succeeded again.
    void failed(const QString& message);

private:
    void removeEntry();

    const Document& m_document;
    QTimer m_timer;
    QTimer m_poseTimer;
    std::unique_ptr<RecoveryEntry> m_entry;
    bool m_isFailing = false;
};

} // namespace burnish
