#pragma once

#include "core/assets/path_resolver.h"
#include "core/base/progress.h"

#include <assimp/IOSystem.hpp>

namespace burnish {

/// A file's content as Assimp can take it: text comes as UTF-8 or a code page, with line feeds and a final one.
QByteArray contentForAssimp(const QString& path);

/// Gives Assimp only regular files, for reading, found as all other files of a model are.
class AssimpFiles : public Assimp::IOSystem {
public:
    /// Unless `repairedContent` is empty, it stands in for the model's own file.
    AssimpFiles(const QString& modelPath, QByteArray repairedContent, const Progress& progress);

    bool Exists(const char* name) const override;
    char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

    /// All that have been opened.
    QStringList paths() const { return m_paths; }

    /// Call it once Assimp has read the model.
    void releaseContent() { m_repairedContent = {}; }

private:
    ResolvedPath resolve(const char* name) const;

    QString m_folder;
    mutable PathResolver m_resolver;
    QByteArray m_repairedContent;
    const Progress& m_progress;
    QStringList m_paths; ///< The model's own comes first.
};

} // namespace burnish
