#pragma once

#include <QStringList>

namespace burnish {

struct NamedFile {
    QString path;
    bool isFromFolder = false;
};

/// `names`, with each folder replaced by the files in and below it that Burnish opens. Those are in the order of their
/// paths, with the MTLs last. Hidden files and folders, and links to folders, are passed over.
std::vector<NamedFile> withFoldersListed(const QStringList& names);

} // namespace burnish
