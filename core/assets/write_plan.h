#pragma once

#include "core/assets/files.h"
#include "core/base/progress.h"

#include <QHash>
#include <QSet>
#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

class QFileInfo;
class QIODevice;

namespace burnish {

/// Writes a file's content, and returns whether that succeeded.
using ContentWriter = std::function<bool(QIODevice&, const Progress&)>;

ContentWriter writerOf(const QByteArray& content);

struct PlannedFile {
    QString path;
    ContentWriter write;

    /// What the file must still hold. A missing file counts as empty. If it is null, whatever is there is replaced.
    std::optional<QByteArray> expected;

    /// The same for a file that is too large to keep in memory.
    std::optional<FileVersion> expectedVersion;
    /// What the file holds while the files after it in the plan are replaced, so that it suits both their old and their
    /// new content. Where it is empty, the file gets its own content at once.
    QByteArray interim;
    bool isAddition = false; ///< Nothing refers to the file until the others are in place.
};

/// The files that one save or export is to write. Making a plan changes nothing on disk; `commit` carries it out.
class WritePlan {
public:
    /// For a file that the user has named. What `write` refers to must outlive the plan.
    void replace(const QString& path, ContentWriter write);
    void replace(const QString& path, const QByteArray& content);

    /// For a file that `write` makes from its old content. The commit fails if that is no longer of `version`.
    void rewrite(const QString& path, const FileVersion& version, ContentWriter write);

    /// For a text file that Burnish must be able to open again, so it throws an Error if `content` is past that limit.
    /// With `expected`, the commit fails if the file no longer holds that.
    void replaceText(const QString& path, const QByteArray& content, std::optional<QByteArray> expected = {});

    /// As PlannedFile::interim, for the file that was planned last.
    void setInterim(const QByteArray& content) { m_files.back().interim = content; }

    /// For a file that goes beside another. It gets a numbered name if `path` holds something else or differs from a
    /// file's only in letter case, and is not written if that holds it already. Returns the path at which it will be.
    QString addUnderFreeName(const QString& path, const QByteArray& content);

    /// The commit fails rather than replace any of these, by whatever links.
    void protect(const QStringList& sources);

    /// Takes in all of `other`. Throws an Error if both plans write one file, unless both add the same new file.
    void append(WritePlan other);

    const std::vector<PlannedFile>& files() const { return m_files; }
    QStringList paths() const;
    const QStringList& sources() const { return m_sources; }

private:
    /// The numbered names that have been tried for one wanted name.
    struct NumberedNames {
        int tried = 0;
        QHash<QByteArray, QString> byContent;
    };

    void add(PlannedFile file);
    bool isTaken(const QFileInfo& file);

    std::vector<PlannedFile> m_files;
    QSet<QString> m_paths; ///< Of those.
    QHash<QString, QByteArray> m_additions;
    QHash<QString, NumberedNames> m_numberedNames;
    QSet<QString> m_listedFolders;
    QSet<QString>
        m_takenPaths; ///< Without letter case: the plan's files, its sources, and what the listed folders hold.
    QStringList m_sources;
};

} // namespace burnish
