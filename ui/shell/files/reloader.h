#pragma once

#include "core/document/file_watch.h"
#include "ui/common/long_work.h"
#include "ui/shell/files/file_context.h"

namespace burnish {

/// Keeps the document in step with its files. Whatever goes wrong, the last good picture stays.
class Reloader : public QObject {
    Q_OBJECT

public:
    explicit Reloader(const FileContext& context);

    /// Also takes files that look half written.
    void reloadAll();

    /// The document knows what these hold now, having just written them.
    void acknowledge(const QStringList& files);

    /// The document holds the files as they were then, so any change since is taken in.
    void measureFrom(const FileStamps& stamps) { m_watch.accept(stamps); }

    /// Throws an Error if one of the files looks half written.
    void checkNoneIsCutShort() const;

private:
    void reload(const FileStamps& changed, Fallback fallback);
    void watchFiles();

    FileContext m_context;
    FileWatch m_watch;
    LongWork m_loader;
};

} // namespace burnish
