#pragma once

#include <QSet>
#include <QString>

#include <functional>
#include <vector>

namespace burnish {

/// An OBJ that names a library.
struct LibraryUser {
    QString path;
    QSet<QByteArray> materialNames; ///< As its usemtl statements have them.
};

/// The OBJs beside `library` or beside `model` that name the library, but for `model` itself.
/// `advance` is as in SaveOptions.
std::vector<LibraryUser> otherUsersOf(const QString& library, const QString& model,
                                      const std::function<void(double)>& advance);

} // namespace burnish
