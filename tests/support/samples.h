#pragma once

#include "tests/support/scratch.h"

// Small files of each format that Burnish reads.
namespace burnish::test {

/// The numbers as a binary file has them on this machine.
template <class... Numbers>
QByteArray packed(Numbers... numbers)
{
    QByteArray bytes;
    (bytes.append(reinterpret_cast<const char*>(&numbers), sizeof(numbers)), ...);
    return bytes;
}

/// Writes a square in every format into `scratch`, mostly with Assimp's exporters, and returns the paths.
QStringList writeSampleOfEachFormat(const Scratch& scratch);

/// One square that as many nodes share as there are materials. Assimp cannot read back the binary FBX that it writes.
QByteArray binaryFbx(const QByteArrayList& materials);

/// An archive of these names and contents.
QByteArray zipOf(const std::vector<std::pair<QByteArray, QByteArray>>& files);

/// Opens a file of tests/cases/import with some of its text replaced, and without the files beside it.
OpenedFile openedVariant(const QString& name, const std::vector<std::pair<QByteArray, QByteArray>>& replacements);

/// A text STL that keeps the child process busy for a while.
QByteArray largeTextStl();

/// A text PLY of a square grid with `side` squares along each edge.
QByteArray gridPly(int side);

} // namespace burnish::test
