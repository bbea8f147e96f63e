#include "core/assets/commit.h"

#include "core/assets/files.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <QDir>
#include <QSaveFile>
#include <QScopeGuard>
#include <QSet>
#include <QUuid>

#include <filesystem>
#include <list>
#include <set>

namespace burnish {
namespace {

/// The file that writing to `path` replaces, which is another if that is a symbolic link.
QString targetOf(const QString& path)
{
    const QString resolved = QFileInfo(path).canonicalFilePath();
    return resolved.isEmpty() ? absolutePath(path) : resolved;
}

std::filesystem::path nativePath(const QString& path)
{
    return QFile(path).filesystemFileName();
}

[[noreturn]] void refuseAsChanged(const QString& path)
{
    throw ChangedMeanwhile(path, tr("Another program has just changed the file, so it was left alone. Save again."));
}

/// The sources, both as they are named and as the files that they are.
QSet<QString> withIdentities(const QStringList& sources)
{
    QSet<QString> all;
    for (const QString& source : sources) {
        all << source << targetOf(source) << identityOf(source);
    }
    all.remove({});
    return all;
}

void checkReplaceable(const PlannedFile& file, const QSet<QString>& sources)
{
    const QFileInfo info(file.path);
    if (info.exists() && !info.isFile()) {
        throw Error(file.path, tr("The file cannot be written: something other than a file has that name."));
    }
    if (sources.contains(absolutePath(file.path)) || sources.contains(identityOf(file.path))) {
        throw Error(file.path, tr("The model is read from this file, or uses it as a map. Choose another name."));
    }
    if (file.expectedVersion) {
        checkUnchanged(file.path, *file.expectedVersion);
    }
    if (!file.expected) {
        return;
    }
    checkNotBeingWritten(file.path);
    if (info.exists() ? !fileHolds(file.path, *file.expected) : !file.expected->isEmpty()) {
        refuseAsChanged(file.path);
    }
}

/// One file on its way: written under another name, then renamed into place, and put back unless it is kept.
class Replacement {
public:
    explicit Replacement(const QString& path)
        : m_path(path), m_target(targetOf(path)), m_nativeTarget(nativePath(m_target)), m_file(path)
    {
    }

    ~Replacement()
    {
        std::error_code failure;
        if (m_isToBeUndone && m_backup.empty()) {
            std::filesystem::remove(m_nativeTarget, failure);
        } else if (m_isToBeUndone) {
            system::waitIfReadersBlock(m_target);
            std::filesystem::rename(m_backup, m_nativeTarget, failure);
        }
        // A backup that could not be put back stays. Renaming leaves one that is the very same file, too.
        if (!m_backup.empty() && !failure) {
            std::filesystem::remove(m_backup, failure);
        }
    }
    Q_DISABLE_COPY_MOVE(Replacement)

    void writeTemporary(const ContentWriter& write, const Progress& progress, Report& warnings)
    {
        if (!m_file.open(QIODevice::WriteOnly)) {
            fail(m_file.errorString());
        }
        // Qt 6.4 does not see a failure of the flush that commit() makes, and has no text for a write that ends early.
        if (!write(m_file, progress) || !m_file.flush()) {
            fail(qt_error_string());
        }
        const auto warn = [&](const QString& text) {
            warnings.push_back({.kind = ReportLine::LeftOut, .place = {m_path}, .text = text});
        };
        if (!system::copyOwnership(m_target, m_file.handle())) {
            warn(tr("You are not in the file's group, so it now has yours. Others may be unable to open it."));
        }
        if (system::linkCount(m_target) > 1) {
            warn(tr("The file had hard links. Its other names keep the old content."));
        }
    }

    /// Only a file that is followed by another can have to be put back.
    void backUp()
    {
        if (!QFileInfo::exists(m_target)) {
            return;
        }
        m_backup = nativePath(folderOf(m_target) + "/.burnish-" + QUuid::createUuid().toString(QUuid::Id128));
        std::error_code failure;
        std::filesystem::create_hard_link(m_nativeTarget, m_backup, failure);
        if (failure && !std::filesystem::copy_file(m_nativeTarget, m_backup, failure)) {
            fail(QString::fromLocal8Bit(failure.message().c_str()));
        }
    }

    void renameIntoPlace()
    {
        const bool readersBlock = system::waitIfReadersBlock(m_target);
        if (!m_file.commit()) {
            if (readersBlock) {
                throw ChangedMeanwhile(
                    m_path,
                    tr("Another program has the file open, so it cannot be replaced. Close it there, and save again."));
            }
            fail(m_file.errorString());
        }
        m_isToBeUndone = true;
    }

    void keep() { m_isToBeUndone = false; }

private:
    [[noreturn]] void fail(const QString& cause) const
    {
        throw Error(m_path, tr("The file cannot be written: %1.").arg(asClause(cause)));
    }

    QString m_path;
    QString m_target;
    std::filesystem::path m_nativeTarget;
    QSaveFile m_file;
    std::filesystem::path m_backup;
    bool m_isToBeUndone = false;
};

} // namespace

void checkNotBeingWritten(const QString& path)
{
    if (system::isBeingWritten(path)) {
        throw ChangedMeanwhile(path, tr("Another program is still writing the file, so it was left alone. Save again "
                                        "once that is done."));
    }
}

void checkUnchanged(const QString& path, const FileVersion& version)
{
    checkNotBeingWritten(path);
    if (FileVersion::of(path) != version) {
        refuseAsChanged(path);
    }
}

Report commit(const WritePlan& plan, const Progress& progress)
{
    Report warnings;
    std::list<system::FolderLock> locks; // The locks outlive the replacements, which may have files to put back.
    std::list<Replacement> replacements; // In the order of their renaming.
    std::list<Replacement> lastSteps;
    const auto undoInReverse = qScopeGuard([&] {
        while (!replacements.empty()) {
            replacements.pop_back();
        }
    });
    const QSet<QString> sources = withIdentities(plan.sources());
    std::vector<const PlannedFile*> files;
    std::set<QString> folders; // In one order for all, so that two commits cannot wait for each other.

    // An addition takes its place at once, since each file that waits stays open, and there may be thousands of them.
    for (const PlannedFile& file : plan.files()) {
        progress.checkpoint();
        checkReplaceable(file, sources);
        if (!file.isAddition) {
            files.push_back(&file);
            continue;
        }
        replacements.emplace_back(file.path).writeTemporary(file.write, progress, warnings);
        progress.checkpoint();
        const system::FolderLock lock(folderOf(file.path));
        checkReplaceable(file, sources);
        progress.checkpoint();
        replacements.back().renameIntoPlace();
    }
    const auto additions = std::ssize(replacements);
    for (const PlannedFile* file : files) {
        progress.checkpoint();
        const bool hasInterim = !file->interim.isEmpty() && file != files.back();
        if (Report repeated; hasInterim) {
            replacements.emplace_back(file->path).writeTemporary(writerOf(file->interim), progress, repeated);
        }
        (hasInterim ? lastSteps : replacements)
            .emplace_back(file->path)
            .writeTemporary(file->write, progress, warnings);
        folders.insert(folderOf(targetOf(file->path)));
    }
    replacements.splice(replacements.end(), lastSteps);
    const auto firstWaiting = std::next(replacements.begin(), additions);

    // The slow part is done. Others now wait only for a second check and the renaming.
    for (const QString& folder : folders) {
        locks.emplace_back(folder);
    }
    for (const PlannedFile* file : files) {
        progress.checkpoint();
        checkReplaceable(*file, sources);
    }
    for (auto step = firstWaiting; step != replacements.end() && std::next(step) != replacements.end(); ++step) {
        progress.checkpoint();
        step->backUp();
    }
    for (auto step = firstWaiting; step != replacements.end(); ++step) {
        progress.checkpoint();
        step->renameIntoPlace();
    }
    std::ranges::for_each(replacements, &Replacement::keep);
    return warnings;
}

void writeAtomically(const QString& path, const QByteArray& content)
{
    WritePlan plan;
    plan.replace(path, content);
    commit(plan);
}

} // namespace burnish
