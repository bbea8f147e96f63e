#include "core/document/journal.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/error.h"

#include <QDir>
#include <QUuid>

namespace burnish {

RecoveryEntry::RecoveryEntry(const QString& path) : m_path(path), m_lock(path + ".lock")
{
    m_lock.setStaleLockTime(0); // A lock lapses with its process, and never by age.
}

std::unique_ptr<RecoveryEntry> RecoveryEntry::claim(const QString& path)
{
    auto entry = std::make_unique<RecoveryEntry>(path);
    return entry->m_lock.tryLock() ? std::move(entry) : nullptr;
}

QDateTime RecoveryEntry::time() const
{
    return QFileInfo(m_path).lastModified();
}

void RecoveryEntry::remove()
{
    QFile::remove(m_path);
    m_lock.unlock();
}

QString recoveryFolder()
{
    return dataFolder("recovery");
}

std::vector<std::unique_ptr<RecoveryEntry>> abandonedWork()
{
    std::vector<std::unique_ptr<RecoveryEntry>> entries;
    for (const QFileInfo& file : QDir(recoveryFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        if (std::unique_ptr<RecoveryEntry> entry = RecoveryEntry::claim(file.filePath())) {
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

Journal::Journal(const Document& document) : m_document(document)
{
    constexpr std::chrono::milliseconds longestWait(800);
    m_timer.setSingleShot(true);
    m_timer.setInterval(longestWait);
    connect(&m_timer, &QTimer::timeout, this, &Journal::flush);
    connect(&document, &Document::saved, this, &Journal::flush);
    connect(&document, &Document::changed, this, [this] {
        if (!m_timer.isActive()) { // Not restarted, or a long drag would go unrecorded.
            m_timer.start();
        }
    });
    m_poseTimer.setSingleShot(true);
    m_poseTimer.setInterval(longestWait);
    connect(&m_poseTimer, &QTimer::timeout, this, &Journal::flush);
    connect(&document, &Document::poseChanged, this, [this] {
        if (m_entry) { // The view is recorded with the edits, but only once the camera has come to rest.
            m_poseTimer.start();
        }
    });
}

bool Journal::flush()
try {
    m_timer.stop();
    m_poseTimer.stop();
    if (!m_document.isModified()) {
        removeEntry();
        return true;
    }
    if (!m_entry) {
        QDir().mkpath(recoveryFolder());
        m_entry = RecoveryEntry::claim(recoveryFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".json");
    }
    if (!m_entry) {
        throw Error(recoveryFolder(), tr("The folder cannot be written."));
    }
    writeAtomically(m_entry->path(), formatRecoveryFile(m_document.unsavedWork(), m_entry->path()));
    m_isFailing = false;
    return true;
} catch (const Error& error) {
    if (!std::exchange(m_isFailing, true)) {
        Q_EMIT failed(tr("Unsaved changes would not survive a crash. %1").arg(error.message()));
    }
    return false;
}

void Journal::end()
{
    m_document.disconnect(this);
    m_timer.stop();
    m_poseTimer.stop();
    removeEntry();
}

void Journal::removeEntry()
{
    if (m_entry) {
        std::exchange(m_entry, nullptr)->remove();
    }
}

} // namespace burnish
