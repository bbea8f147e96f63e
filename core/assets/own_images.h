#pragma once

#include <QString>

// Images that have no place among the user's files yet, such as those of a packed preset or of a new colour. They are
// kept in Burnish's data folder, where unsaved work finds them after a crash. Whatever is saved gets a copy beside it.

namespace burnish {

/// Whether the file is in Burnish's own data folder, which a user's file should not point into.
bool isInDataFolder(const QString& file);

/// Returns the path of a file with that name and content. Throws an Error if it cannot be written.
QString keepOwnImage(const QString& fileName, const QByteArray& content);

} // namespace burnish
