#pragma once

#include "core/assets/text_codec.h"

#include <QHash>
#include <QSet>
#include <QStringList>

namespace burnish {

struct ResolvedPath {
    enum Way { AsWritten, Respelled, ByCase, Elsewhere, NotFound };

    QString path; ///< Absolute. For a file that was not found, it is where the name points.
    Way way = NotFound;
    QString name; ///< As it was written.

    bool found() const { return way != NotFound; }

    /// Whether another program may well fail to find it.
    bool guessed() const { return way == ByCase || way == Elsewhere; }
    /// Why its name would not lead to the file on every computer, such as "is absolute". Empty if it would.
    QString unportability() const;
};

/// Finds the libraries and images that one model names. It only ever returns regular files.
class PathResolver {
public:
    /// `planned` are files that are about to be written, and count as there.
    explicit PathResolver(QString modelFolder, QSet<QString> planned = {})
        : m_modelFolder(std::move(modelFolder)), m_planned(std::move(planned))
    {
    }

    /// `folder` is that of the file in which `name` stands.
    ResolvedPath find(const QString& name, const QString& folder);

    /// Finds a name in an unknown encoding. OBJ, MTL and 3DS files never state their code page, so this is the one
    /// place that guesses it: the code page that finds the file becomes that of `codec()`.
    ResolvedPath findEncoded(const QByteArray& name, const QString& folder);

    const TextCodec& codec() const { return m_codec; }
    void setCodec(const TextCodec& codec) { m_codec = codec; }

private:
    /// The names in a folder, by their spelling without letter case.
    using Entries = QHash<QString, QStringList>;

    ResolvedPath search(const QString& name, const QString& folder);
    /// For Gazebo's "model://NAME/…" and ROS's "package://NAME/…".
    ResolvedPath findInPackage(const QString& name);
    QString findInAnyCase(const QString& name, const QString& folder);
    QString findBareName(const QString& fileName, const QString& folder);
    const Entries& entriesOf(const QString& folder);

    QString m_modelFolder;
    QSet<QString> m_planned;
    TextCodec m_codec;
    QHash<QString, Entries> m_entries;
    QHash<QString, QStringList> m_imageFolders;
};

} // namespace burnish
