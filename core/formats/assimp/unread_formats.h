#pragma once

#include <QString>

namespace burnish {

/// The name of the file's format, if that is a common one which Assimp does not read, or reads only in some versions.
/// It goes by the file's first bytes, and then by its extension.
QString unreadFormatOf(const QString& path);

} // namespace burnish
