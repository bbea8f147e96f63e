#include "core/assets/write_plan.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <QDir>

namespace burnish {

ContentWriter writerOf(const QByteArray& content)
{
    return [content](QIODevice& file, const Progress& /*progress*/) { return file.write(content) == content.size(); };
}

void WritePlan::add(PlannedFile file)
{
    m_paths << file.path;
    m_takenPaths << file.path.toCaseFolded();
    m_files.push_back(std::move(file));
}

void WritePlan::protect(const QStringList& sources)
{
    m_sources << sources;
    for (const QString& source : sources) {
        m_takenPaths << source.toCaseFolded();
    }
}

void WritePlan::replace(const QString& path, ContentWriter write)
{
    add({path, std::move(write)});
}

void WritePlan::replace(const QString& path, const QByteArray& content)
{
    replace(path, writerOf(content));
}

void WritePlan::rewrite(const QString& path, const FileVersion& version, ContentWriter write)
{
    add({.path = path, .write = std::move(write), .expectedVersion = version});
}

void WritePlan::replaceText(const QString& path, const QByteArray& content, std::optional<QByteArray> expected)
{
    if (content.size() > limits::textBytes) {
        throw Error(path, tr("The file would be larger than %1 MB, and could not be opened again. Nothing was written.")
                              .arg(limits::textBytes / 1'000'000));
    }
    replace(path, content);
    m_files.back().expected = std::move(expected);
}

void WritePlan::append(WritePlan other)
{

    for (PlannedFile& file : other.m_files) {
        if (!m_paths.contains(file.path)) {
            add(std::move(file));
        } else if (!file.isAddition || m_additions.value(file.path) != other.m_additions[file.path]) {
            throw Error(file.path, tr("Two models have edits of their own for this file. Nothing was written."));
        }
    }
    m_additions.insert(other.m_additions);
    protect(other.m_sources);
}

QStringList WritePlan::paths() const
{
    QStringList all;
    std::ranges::transform(m_files, std::back_inserter(all), &PlannedFile::path);
    return all;
}

bool WritePlan::isTaken(const QFileInfo& file)
{
    if (const QDir folder = file.dir(); !m_listedFolders.contains(folder.path())) {
        m_listedFolders << folder.path();
        for (const QString& entry : folder.entryList(QDir::AllEntries | QDir::Hidden | QDir::System, QDir::Unsorted)) {
            m_takenPaths << folder.filePath(entry).toCaseFolded();
        }
    }
    return m_takenPaths.contains(file.filePath().toCaseFolded());
}

QString WritePlan::addUnderFreeName(const QString& path, const QByteArray& content)
{
    const QFileInfo wanted(path);
    NumberedNames& names = m_numberedNames[path];
    while (!names.byContent.contains(content)) {
        const QString numbered =
            wanted.completeBaseName() + '-' + QString::number(++names.tried) + '.' + wanted.suffix();
        const QString candidate = names.tried == 1 ? path : wanted.dir().filePath(numbered);
        if (const QFileInfo info(candidate); !isTaken(info)) {
            add({.path = candidate, .write = writerOf(content), .expected = QByteArray(), .isAddition = true});
            m_additions[candidate] = content;
            names.byContent[content] = candidate;
        } else if (m_additions.contains(candidate)) {
            names.byContent[m_additions[candidate]] = candidate;
        } else if (QFile file(candidate); info.isFile() &&
                                          info.size() <= std::max<qint64>(content.size(), limits::textBytes) &&
                                          file.open(QIODevice::ReadOnly)) {
            names.byContent[file.readAll()] = candidate; // A later call may have just that to add.
        }
    }
    return names.byContent[content];
}

} // namespace burnish
