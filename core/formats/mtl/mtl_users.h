#pragma once

#include "core/base/progress.h"

#include <QSet>
#include <QString>

#include <vector>

namespace burnish {

/// An OBJ that names a library.
struct LibraryUser {
    QString path;
    QSet<QByteArray> materialNames; ///< As its usemtl statements have them.
};

/// The OBJs beside `library` or beside `model` that name the library, but for `model` itself.
std::vector<LibraryUser> otherUsersOf(const QString& library, const QString& model, const Progress& progress);

} // namespace burnish
