#pragma once

#include <QSet>
#include <QStringList>

namespace burnish {

struct ModelFile;

struct NamedFile {
    QString path;
    bool isFromFolder = false;
};

/// `names`, with each folder replaced by the files in and below it that Burnish opens. Those are in the order of their
/// paths, with the MTLs last. Hidden files and folders, and links to folders, are passed over.
std::vector<NamedFile> withFoldersListed(const QStringList& names);

/// The MTLs that the models so far were read with. One that lies in a folder is taken by itself only if it is not here.
class UsedLibraries {
public:
    void addThoseOf(const ModelFile& model);
    bool passesOver(const NamedFile& file) const;

private:
    QSet<QString> m_identities;
};

} // namespace burnish
