#include "ui/shell/files/reloader.h"

#include "core/assets/files.h"

namespace burnish {

Reloader::Reloader(const FileContext& context) : m_context(context)
{
    connect(&m_watch, &FileWatch::changed, this,
            [this](const FileStamps& changed) { reload(changed, Fallback::None); });
    connect(&m_watch, &FileWatch::cutShort, this, [this](const QString& path) {
        m_loader.cancel();
        Q_EMIT m_context.feedback.statusMessage(
            tr("%1 looks half written, so the last good picture stays. F5 takes it as it is.").arg(fileNameOf(path)));
    });
    connect(&m_loader, &LongWork::failed, this, [this](const QString& message) {
        Q_EMIT m_context.feedback.statusMessage(tr("The last good picture stays. %1").arg(message));
    });
    connect(&context.document, &Document::reportChanged, this, &Reloader::watchFiles);
    connect(&context.document, &Document::replaced, this, [this] { acknowledge(m_context.document.file().files()); });
    watchFiles();
}

void Reloader::reloadAll()
{
    if (const QStringList files = m_context.document.file().files(); !files.isEmpty()) {
        reload(stampsOf(files), Fallback::ToAssimp);
    }
}

void Reloader::acknowledge(const QStringList& files)
{
    m_loader.cancel(); // What it has read is out of date. The watch signals any other change again.
    m_watch.accept(stampsOf(files));
    watchFiles();
}

void Reloader::checkNoneIsCutShort() const
{
    if (const QString path = m_watch.fileCutShort(); !path.isEmpty()) {
        throw Error(path, tr("The file looks half written, so nothing was saved. Save again once it is whole, or take "
                             "it as it is with F5."));
    }
}

void Reloader::reload(const FileStamps& changed, Fallback fallback)
{
    const QStringList files = changed.keys();
    const auto open = [earlier = m_context.document.file(), files, fallback](const Progress& progress) {
        return reopenFile(earlier, files, progress, fallback);
    };
    m_loader.start(
        tr("Opening %1").arg(fileNameOf(m_context.document.path())), open, [this, changed](OpenedFile fresh) {
            m_watch.accept(changed);
            m_context.document.reload(std::move(fresh));
            const QString name = fileNameOf(changed.size() == 1 ? changed.firstKey() : m_context.document.path());
            Q_EMIT m_context.feedback.statusMessage(
                m_context.document.conflicts().empty()
                    ? tr("Reloaded %1").arg(name)
                    : tr("Reloaded %1. Your edits stay where it changed the same values, and saving will ask.")
                          .arg(name));
        });
}

void Reloader::watchFiles()
{
    m_watch.watch(m_context.document.file().files());
}

} // namespace burnish
