#pragma once

#include "core/formats/open_file.h"

#include <QTemporaryDir>

namespace burnish::test {

/// A folder that goes when the test ends. Its name has a space and letters that are not Latin.
class Scratch {
public:
    Scratch();

    QString path(const QString& name) const;

    // The two functions make any folders in `name`, and return the path.
    QString write(const QString& name, const QByteArray& content) const;
    QString writeImage(const QString& name, const QImage& image) const;

    /// Copies in all that `folder` holds.
    void copyFolder(const QString& folder) const;

    QByteArray read(const QString& name) const;
    QStringList entries() const;

    /// Writes `squareObj` as model.obj, with the material "paint" in lib.mtl, and returns the model's path.
    QString writeSquare(const QByteArray& materialLines) const;

private:
    QTemporaryDir m_parent; ///< A missing image is also looked for here, so it must not be the system's folder.
    QTemporaryDir m_folder;
};

/// Sends settings, presets and caches to a scratch folder instead of the user's, for as long as the object lives.
class OwnHome {
public:
    OwnHome();

private:
    Scratch m_folder;
};

/// The square from (0, 0, 0) to (1, 1, 0), with those UVs and a normal, but without its face.
inline const QByteArray squareVertices =
    "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nvn 0 0 1\n";
inline const QByteArray squareFace = "f 1/1/1 2/2/1 3/3/1 4/4/1\n";

/// A scene's file with these members.
QByteArray sceneText(const QByteArray& members);

/// A path in the repository.
QString sourcePath(const QString& relative);

/// The files below a folder of the repository that match `pattern`, in order.
QStringList sourceFiles(const QString& folder, const QString& pattern);

OpenedFile opened(const QString& path);

/// All warnings, one on each line.
QString warningsIn(const Report& report);

/// An image of one row.
QImage stripes(std::initializer_list<QColor> colors);

} // namespace burnish::test
