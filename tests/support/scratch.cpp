#include "tests/support/scratch.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"

#include <QDirIterator>
#include <QSettings>
#include <QStandardPaths>

namespace burnish::test {

Scratch::Scratch() : m_folder(m_parent.filePath("burnish тест 木-XXXXXX")) {}

QString Scratch::path(const QString& name) const
{
    return absolutePath(m_folder.filePath(name));
}

QString Scratch::write(const QString& name, const QByteArray& content) const
{
    QDir().mkpath(folderOf(path(name)));
    writeAtomically(path(name), content);
    return path(name);
}

QString Scratch::writeImage(const QString& name, const QImage& image) const
{
    return write(name, encodePng(image));
}

void Scratch::copyFolder(const QString& folder) const
{
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString file = files.next();
        write(QDir(folder).relativeFilePath(file), readFile(file, limits::textBytes));
    }
}

QByteArray Scratch::read(const QString& name) const
{
    return readFile(path(name), limits::textBytes);
}

QStringList Scratch::entries() const
{
    return QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
}

QString Scratch::writeSquare(const QByteArray& materialLines) const
{
    write("lib.mtl", "newmtl paint\n" + materialLines);
    return write("model.obj", "mtllib lib.mtl\n" + squareVertices + "usemtl paint\n" + squareFace);
}

OwnHome::OwnHome()
{
#ifdef Q_OS_WIN
    // No variable moves Windows's cache. Qt's own for tests is shared, so the suites run one at a time there.
    QStandardPaths::setTestModeEnabled(true);

    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/burnish").removeRecursively();
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path("settings"));
#endif
    // Mesa keeps its cache where it was, or else every suite would compile the same shaders again.
    if (!qEnvironmentVariableIsSet("MESA_SHADER_CACHE_DIR")) {
        qputenv("MESA_SHADER_CACHE_DIR",
                QFile::encodeName(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation)));
    }
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME"}) {
        QDir().mkpath(m_folder.path(name));
        qputenv(name, m_folder.path(name).toUtf8());
    }
}

QByteArray sceneText(const QByteArray& members)
{
    return R"({"format": "burnish-scene", "version": 1, )" + members + '}';
}

QString sourcePath(const QString& relative)
{
    return absolutePath(BURNISH_SOURCE_DIR "/" + relative); // Under Wine, this adds the drive.
}

QStringList sourceFiles(const QString& folder, const QString& pattern)
{
    QStringList files;
    for (QDirIterator walker(sourcePath(folder), {pattern}, QDir::Files, QDirIterator::Subdirectories);
         walker.hasNext();) {
        files << walker.next();
    }
    files.sort();
    return files;
}

OpenedFile opened(const QString& path)
{
    return openFile(path, {});
}

QString warningsIn(const Report& report)
{
    return warningsOf(report).join('\n');
}

QImage stripes(std::initializer_list<QColor> colors)
{
    QImage image(static_cast<int>(colors.size()), 1, QImage::Format_ARGB32);
    int x = 0;
    for (const QColor& color : colors) {
        image.setPixelColor(x++, 0, color);
    }
    return image;
}

} // namespace burnish::test
