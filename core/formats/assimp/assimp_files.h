#pragma once

#include "core/assets/path_resolver.h"

#include <assimp/IOSystem.hpp>

#include <functional>
#include <memory>

class QIODevice;

namespace burnish {

/// Opens a file as Assimp can take it: text comes as UTF-8 or a code page, with line feeds and a final one.
std::unique_ptr<QIODevice> openForAssimp(const QString& path);

/// Gives Assimp only regular files, for reading, found as all other files of a model are.
class AssimpFiles : public Assimp::IOSystem {
public:
    /// `opened` is told the bytes of all files so far, before another is read.
    AssimpFiles(const QString& modelPath, std::function<void(qint64)> opened);

    bool Exists(const char* name) const override;
    char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

    /// All that have been opened.
    QStringList paths() const { return m_sizes.keys(); }

private:
    ResolvedPath resolve(const char* name) const;

    QString m_folder;
    mutable PathResolver m_resolver;
    std::function<void(qint64)> m_opened;
    QHash<QString, qint64> m_sizes;
};

} // namespace burnish
