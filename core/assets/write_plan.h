#pragma once

#include "core/assets/files.h"
#include "core/base/progress.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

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

    /// For a file that goes beside another. It gets a numbered name if `path` holds something else, and is not written
    /// if that holds it already. Returns the path at which it will be.
    QString addUnderFreeName(const QString& path, const QByteArray& content);

    /// The commit fails rather than replace any of these, by whatever links.
    void protect(const QStringList& sources) { m_sources << sources; }

    /// Takes in all of `other`. Throws an Error if both plans write one file, unless both add the same new file.
    void append(WritePlan other);

    const std::vector<PlannedFile>& files() const { return m_files; }
    QStringList paths() const;
    const QStringList& sources() const { return m_sources; }

private:
    std::vector<PlannedFile> m_files;
    std::vector<std::pair<QString, QByteArray>> m_additions;
    QStringList m_sources;
};

} // namespace burnish
