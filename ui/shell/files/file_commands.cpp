#include "ui/shell/files/file_commands.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/starting_file.h"
#include "core/formats/native/preset_file.h"
#include "ui/common/messages.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/shell/files/recent_files.h"

#include <QDir>
#include <QLocale>

namespace burnish {

FileCommands::FileCommands(Document& document, const Selection& selection, Viewport& viewport, QWidget& window)
    : m_document(document), m_selection(selection), m_dialogs(window), m_exporter(m_context, viewport)
{
    connect(&m_loader, &LongWork::failed, &m_feedback, &Feedback::failed);
    connect(&m_journal, &Journal::failed, &m_feedback, &Feedback::statusMessage);
    connect(&m_saver, &Saver::wrote, &m_reloader, &Reloader::acknowledge);
    for (const auto signal : {&Document::replaced, &Document::saved}) {
        connect(&document, signal, this, [this] { noteRecentFile(m_document.path()); });
    }
}

void FileCommands::startAnew()
{
    if (m_saver.resolveUnsaved()) {
        m_loader.cancel();
        m_document.replace(startingFile());
    }
}

void FileCommands::askAndOpen()
{
    const QString path =
        m_dialogs.askToOpen(tr("Open"), tr("Models, presets and scenes (%1)").arg(patternsWhere(&Format::opens)));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path, const std::function<void(Stage&)>& adjust,
                        std::optional<Importer> importer)
{
    const auto load = [path, importer](const Progress& progress) {
        return openFile(path, progress, MissingModel::UsePlaceholder, importer);
    };
    m_loader.start(tr("Opening %1").arg(fileNameOf(path)), load,
                   [this, adjust, start = QDateTime::currentDateTimeUtc()](OpenedFile opened) {
                       const FileStamps asRead = stampsAsRead(opened.files(), start);
                       if (!m_saver.resolveUnsaved()) {
                           return;
                       }
                       Scene& scene = opened.stage.scene;
                       const bool hasOwnPanes = m_document.format().isRobot ||
                                                (m_document.format().hasScene() && isBuiltIn(m_document.path()));
                       // The save just now may have written the scene beside the model, so this comes after it.
                       prepareForEditor(opened);
                       if (!formatOf(opened.path).hasScene() && !formatOf(opened.path).isRobot && !hasOwnPanes &&
                           opened.sceneBeside.isEmpty()) {
                           scene.panes = m_document.scene().panes;
                           scene.layout = m_document.scene().layout;
                           for (Pane& pane : scene.panes) {
                               pane.pinned.clear();
                           }
                       }
                       if (adjust) {
                           adjust(opened.stage);
                       }
                       FileDialogs::startBeside(opened.path);
                       m_document.replace(std::move(opened));
                       m_reloader.measureFrom(asRead); // The save just now may have changed them.
                       announceOpened();
                   });
}

void FileCommands::reopenWithOtherImporter()
{
    const Scene& shown = m_document.scene();
    open(
        m_document.path(), [shown](Stage& stage) { stage.scene = withViewOf(stage.scene, shown); },
        shown.importer == Importer::Assimp ? Importer::Burnish : Importer::Assimp);
}

void FileCommands::announceOpened()
{
    const QString& scene = m_document.file().sceneBeside;
    Q_EMIT m_feedback.statusMessage(
        scene.isEmpty() ? tr("Opened %1").arg(m_document.path())
                        : tr("Opened %1, with the lights of %2").arg(m_document.path(), fileNameOf(scene)));
}

bool FileCommands::offerRecovery()
{
    for (std::unique_ptr<RecoveryEntry>& entry : abandonedWork()) {
        UnsavedWork work;
        try {
            work = readRecoveryFile(entry->path());
        } catch (const Error& error) {
            Q_EMIT m_feedback.statusMessage(tr("Some unsaved work cannot be recovered. %1").arg(error.message()));
            continue;
        }
        const MessageText question{
            {tr("Burnish ended with unsaved changes to %1. Recover them?").arg(displayName(work.path)),
             work.path + ", " + QLocale().toString(entry->time(), QLocale::ShortFormat)}};
        const std::optional<int> choice =
            askToChoose(m_dialogs.window(), question, {tr("&Recover"), tr("&Discard")}, tr("&Not Now"));
        if (choice == 0) {
            recover(work, std::move(entry));
            return true;
        }
        if (choice) {
            entry->remove();
        }
    }
    return false;
}

void FileCommands::recover(const UnsavedWork& work, const std::shared_ptr<RecoveryEntry>& entry)
{
    const auto load = [work](const Progress& progress) { return openForWork(work.path, work.edits, progress); };
    m_loader.start(tr("Opening %1").arg(fileNameOf(work.path)), load, [this, work, entry](OpenedFile opened) {
        if (!m_saver.resolveUnsaved()) {
            return;
        }
        FileDialogs::startBeside(opened.path);
        prepareForEditor(opened);
        m_document.resume(std::move(opened), work);
        if (m_journal.flush()) {
            entry->remove();
            Q_EMIT m_feedback.statusMessage(
                tr("Recovered the unsaved changes to %1").arg(displayName(m_document.path())));
        }
    });
}

bool FileCommands::close()
{
    const bool mayClose = m_saver.resolveUnsaved();
    if (mayClose) {
        m_loader.cancel();
        m_journal.end();
    }
    return mayClose;
}

void FileCommands::askAndLoadPreset()
{
    const QString path = m_dialogs.askToOpen(tr("Load Preset"), tr("Burnish presets (*.bmat)"));
    if (!path.isEmpty()) {
        loadPreset(path);
    }
}

void FileCommands::loadPreset(const QString& path)
{
    m_feedback.attempt([&] {
        Report report;
        const Material preset = readPreset(absolutePath(path), report);
        m_document.addToReport(report);
        return applyPreset(m_document, preset, m_selection, m_feedback);
    });
}

void FileCommands::locateImage(const QString& missing)
{
    const QString chosen = m_dialogs.askToOpen(tr("Locate %1").arg(printable(fileNameOf(missing))),
                                               tr("Images (%1)").arg(imagePatterns()));
    if (chosen.isEmpty()) {
        return;
    }
    m_feedback.attempt([&] {
        const QString found = absolutePath(chosen);
        m_document.loadImage(found);
        const Stage& stage = m_document.stage();
        m_document.editAllMaterials(tr("Locate Images"),
                                    withImageLocated(stage.materials.values(), missing, found, stage.images));
        return tr("Looked for the missing images in %1").arg(folderOf(found));
    });
}

void FileCommands::locateModel()
{
    const QString chosen = m_dialogs.askToOpen(tr("Locate %1").arg(printable(fileNameOf(m_document.scene().model))),
                                               tr("Models (%1)").arg(patternsWhere(&Format::isModel)));
    if (chosen.isEmpty()) {
        return;
    }
    SceneFile work = sceneFileOf(m_document.stage());
    work.scene.model = absolutePath(chosen);
    const auto load = [path = m_document.path(), work](const Progress& progress) {
        return openForWork(path, work, progress);
    };
    m_loader.start(tr("Opening %1").arg(fileNameOf(chosen)), load, [this](OpenedFile opened) {
        if (opened.lacksModel()) {
            Q_EMIT m_feedback.failed(opened.report.front().toText());
            return;
        }
        m_document.reload(std::move(opened));
        Q_EMIT m_feedback.statusMessage(tr("The model is now %1").arg(m_document.scene().model));
    });
}

} // namespace burnish
