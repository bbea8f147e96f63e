#pragma once

#include "core/assets/files.h"
#include "core/base/report.h"
#include "core/mesh/triangle_map.h"

namespace burnish {

/// The files behind a model, and what it takes to read its materials again or to write them without its geometry.
struct ModelSources {
    FileVersion version; ///< Of the model's own file, when it was read.
    QStringList libraries;
    QStringList dependencies; ///< The other files on which it depends, but for images. Some may be missing.
    Report ownReport;         ///< The lines that depend on no library.

    QString libraryForNew;     ///< Where a material that no library defines may be added. Empty if there is no such.
    bool namesLibrary = false; ///< Otherwise any library has been guessed.

    /// Of materials that are not the libraries' to change or to call unused: those that the model's file defines
    /// itself, and those of its points and lines.
    QByteArrayList reservedNames;

    /// Where a format is edited in place, the primitive of each triangle: the least that its file can give a material.
    TriangleLabels primitives;

    /// The faces of the model's file that gave no triangle, counted from 0 and in order.
    std::vector<std::size_t> skippedFaces;
};

} // namespace burnish
