#pragma once

#include "tests/support/scratch.h"

// The two robots in tests/fixtures/robots, and ways to see what has become of them.
namespace burnish::test {

/// A folder with a copy of both.
struct Robots : Scratch {
    static constexpr auto urdfName = "rover/urdf/rover.urdf";
    static constexpr auto mjcfName = "arm/arm.xml";

    Robots() { copyFolder(sourcePath("tests/fixtures/robots")); }

    QString urdf() const { return path(urdfName); }
    QString mjcf() const { return path(mjcfName); }

    /// Replaces every `before` in that file, and returns its path.
    QString replace(const QString& name, const QByteArray& before, const QByteArray& after) const;

    /// Each line that differs from the fixture's, trimmed and after its file's name. A new file is its name alone.
    QStringList changedLines() const;
};

/// The faces of the first part of that name.
TriangleSet facesOfPart(const EditableStage& stage, const QString& part);

/// The first material on the first part of that name.
Material wornBy(const EditableStage& stage, const QString& part);

} // namespace burnish::test
