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

void WritePlan::replace(const QString& path, ContentWriter write)
{
    m_files.push_back({path, std::move(write)});
}

void WritePlan::replace(const QString& path, const QByteArray& content)
{
    replace(path, writerOf(content));
}

void WritePlan::rewrite(const QString& path, const FileVersion& version, ContentWriter write)
{
    m_files.push_back({.path = path, .write = std::move(write), .expectedVersion = version});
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
        const auto isAddedAlike = [&](const std::pair<QString, QByteArray>& addition) {
            return addition.first == file.path && std::ranges::count(other.m_additions, addition) > 0;
        };
        if (!paths().contains(file.path)) {
            m_files.push_back(std::move(file));
        } else if (std::ranges::none_of(m_additions, isAddedAlike)) {
            throw Error(file.path, tr("Two of the open models have edits for this file. Nothing was written."));
        }
    }
    m_additions.insert(m_additions.end(), other.m_additions.begin(), other.m_additions.end());
    m_sources << other.m_sources;
}

QStringList WritePlan::paths() const
{
    QStringList all;
    std::ranges::transform(m_files, std::back_inserter(all), &PlannedFile::path);
    return all;
}

QString WritePlan::addUnderFreeName(const QString& path, const QByteArray& content)
{
    const QFileInfo wanted(path);
    for (int number = 1;; ++number) {
        const QString numbered = wanted.completeBaseName() + '-' + QString::number(number) + '.' + wanted.suffix();
        QString candidate = number == 1 ? path : wanted.dir().filePath(numbered);
        const QFileInfo info(candidate);
        if (std::ranges::count(m_additions, std::pair(candidate, content)) > 0 || fileHolds(candidate, content)) {
            return candidate;
        }
        const bool isTaken = info.exists() || info.isSymLink() || m_sources.contains(candidate) ||
                             std::ranges::count(m_files, candidate, &PlannedFile::path) > 0;
        if (!isTaken) {
            replace(candidate, content);
            m_files.back().expected = QByteArray();
            m_additions.emplace_back(candidate, content);
            return candidate;
        }
    }
}

} // namespace burnish
