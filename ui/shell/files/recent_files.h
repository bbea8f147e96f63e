#pragma once

#include <QStringList>

// The files that were opened or saved last, by any window.
namespace burnish {

/// The newest first. Those that are not there just now are left out.
QStringList recentFiles();

/// A built-in shape is not noted.
void noteRecentFile(const QString& path);
void forgetRecentFiles();

} // namespace burnish
