#include "ui/shell/files/recent_files.h"

#include "core/formats/open_file.h"

#include <QFileInfo>
#include <QSettings>

namespace burnish {
namespace {

const QString recentSetting = "files/recent";

} // namespace

QStringList recentFiles()
{
    QStringList paths = QSettings().value(recentSetting).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void noteRecentFile(const QString& path)
{
    constexpr qsizetype mostKept = 10;
    if (!isBuiltIn(path)) {
        QSettings settings;
        QStringList paths = QStringList{path} + settings.value(recentSetting).toStringList();
        paths.removeDuplicates();
        settings.setValue(recentSetting, paths.mid(0, mostKept));
    }
}

void forgetRecentFiles()
{
    QSettings().remove(recentSetting);
}

} // namespace burnish
