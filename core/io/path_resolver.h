#pragma once

#include "core/io/text_decoding.h"

#include <QHash>
#include <QString>

namespace burnish {

struct ResolvedPath {
    enum Way { AsWritten, Respelled, ByCase, Elsewhere, NotFound };

    QString path; ///< Absolute. For a file that was not found, it is where the name points.
    Way way = NotFound;

    bool found() const { return way != NotFound; }

    /// Whether another program may well fail to find it.
    bool guessed() const { return way == ByCase || way == Elsewhere; }
};

/// Finds the libraries and images that one model names. It only ever returns regular files.
class PathResolver {
public:
    explicit PathResolver(QString modelFolder) : m_modelFolder(std::move(modelFolder)) {}

    /// `folder` is that of the file in which `name` stands.
    ResolvedPath find(const QString& name, const QString& folder);

    /// For a name in an unknown encoding. The code page that finds the file is the model's from then on.
    ResolvedPath findEncoded(const QByteArray& name, const QString& folder);

    const char* codePage() const { return m_codePage; }

private:
    QString findInAnyCase(const QString& name, const QString& folder);
    QString findBareName(const QString& fileName, const QString& folder);
    const QHash<QString, QString>& entriesOf(const QString& folder);

    QString m_modelFolder;
    const char* m_codePage = defaultCodePage;
    QHash<QString, QHash<QString, QString>> m_entries; ///< Of each folder, by their folded names.
};

} // namespace burnish
