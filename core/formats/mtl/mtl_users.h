#pragma once

#include "core/base/progress.h"

#include <QSet>
#include <QString>

#include <vector>

namespace burnish {

/// An OBJ that is read with a library.
struct LibraryUser {
    QString path;
    QSet<QByteArray> materialNames; ///< As its usemtl statements have them.
};

/// The OBJs beside `library` or beside `model` that name the library or find it by their own name, but for `model`.
std::vector<LibraryUser> otherUsersOf(const QString& library, const QString& model, const Progress& progress);

} // namespace burnish
