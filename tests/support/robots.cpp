#include "tests/support/robots.h"

#include "core/assets/files.h"
#include "core/edit/assigning.h"

#include <QDirIterator>

namespace burnish::test {

QString Robots::replace(const QString& name, const QByteArray& before, const QByteArray& after) const
{
    return write(name, read(name).replace(before, after));
}

QStringList Robots::changedLines() const
{
    QStringList changes;
    for (QDirIterator files(path({}), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString name = QDir(path({})).relativeFilePath(files.next());
        const QString fixture = sourcePath("tests/fixtures/robots/" + name);
        if (!QFileInfo::exists(fixture)) {
            changes << files.fileName();
            continue;
        }
        QByteArrayList before = openForReading(fixture)->readAll().split('\n');
        for (const QByteArray& line : read(name).split('\n')) {
            if (!before.removeOne(line)) {
                changes << files.fileName() + ": " + line.trimmed();
            }
        }
    }
    changes.sort();
    return changes;
}

TriangleSet facesOfPart(const EditableStage& stage, const QString& part)
{
    const FileLayout& layout = stage.model->mesh.layout;
    return layout.parts.sets().at(layout.partNames.indexOf(part));
}

Material wornBy(const EditableStage& stage, const QString& part)
{
    return stage.materials[materialsOn(stage, facesOfPart(stage, part)).front()];
}

} // namespace burnish::test
