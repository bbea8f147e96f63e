#include "ui/common/file_dialogs.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/formats/native/examples.h"
#include "core/formats/open_file.h"
#include "ui/common/messages.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QSettings>

namespace burnish {

namespace {

const QString folderSetting = "files/folder";

QString lastFolder()
{
    return QSettings().value(folderSetting).toString();
}

} // namespace

void FileDialogs::startBeside(const QString& path)
{
    if (!path.isEmpty() && !isBuiltIn(path)) {
        QSettings().setValue(folderSetting, folderOf(path));
    }
}

QString FileDialogs::askToOpen(const QString& title, const QString& filter)
{
    QString path = QFileDialog::getOpenFileName(&m_window, title, lastFolder(), filter + ";;" + tr("All files (*)"));
    startBeside(path);
    return path;
}

QString FileDialogs::askToSave(const QString& title, const QString& kind, const QString& extension,
                               const QString& suggestedName)
{
    QFileDialog dialog(&m_window, title, lastFolder(), kind + " (*." + extension + ')');
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.selectFile(safeFileName(suggestedName) + '.' + extension);
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        path += extensionOf(path) == extension ? QString() : '.' + extension;
        if (!QFileInfo::exists(path) || askToReplace(&m_window, path)) {
            startBeside(path);
            return absolutePath(path);
        }
    }
    return {};
}

void showFolder(const QString& folder)
{
    QDir().mkpath(folder);
    QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
}

QString displayName(const QString& path)
{
    for (const Example& example : examples()) {
        if (path == examplePrefix + example.name) {
            return example.title;
        }
    }
    return isBuiltIn(path) ? tr("Untitled") : fileNameOf(path);
}

QString baseNameOf(const QString& path)
{
    return isBuiltIn(path) ? "untitled" : QFileInfo(path).completeBaseName();
}

} // namespace burnish
