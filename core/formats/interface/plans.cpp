#include "core/formats/interface/plans.h"

#include "core/base/text.h"

namespace burnish {

void FileChange::note(ChangedLine line)
{
    constexpr std::size_t mostListed = 5000;
    ++(line.isAdded ? addedLines : removedLines);
    if (lines.size() < mostListed) {
        lines.push_back(std::move(line));
    }
}

QString SavePlan::describeChanges(const QString& materialFile) const
{
    QStringList counts;
    for (const FileChange& change : files) {
        const std::size_t count = std::max(change.addedLines, change.removedLines);
        counts << (count == 1 ? tr("1 line in %1").arg(change.path)
                              : tr("%1 lines in %2").arg(formatCount(count), change.path));
    }
    if (!sceneWritten.isEmpty()) {
        counts << tr("the scene %1").arg(sceneWritten);
    }
    if (counts.isEmpty()) {
        return tr("No line of the %1 had to change").arg(materialFile);
    }
    return copiedImages.isEmpty()
               ? tr("Changed %1").arg(counts.join(", "))
               : tr("Changed %1, and copied %2 beside it").arg(counts.join(", "), copiedImages.join(", "));
}

ReportLine unseenValue(const QString& path, const QString& material, const QString& key)
{
    return {ReportLine::LeftOut, {path}, material, tr("Other programs will not see: %1.").arg(key)};
}

Report withRepeatsMerged(const Report& lines)
{
    Report merged;
    QHash<QString, QStringList> materialsByText;
    for (const ReportLine& line : lines) {
        if (!materialsByText.contains(line.text)) {
            merged.push_back(line);
        }
        materialsByText[line.text] << line.material;
    }
    for (ReportLine& line : merged) {
        QStringList materials = materialsByText[line.text];
        materials.removeDuplicates();
        if (materials.size() > 1) {
            line.material.clear();
            line.text += ' ' + tr("This concerns the materials %1.").arg(quotedList(materials));
        }
    }
    return merged;
}

} // namespace burnish
