#include "ui/files/file_commands.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/image_file.h"
#include "core/io/map_images.h"
#include "core/io/model_file.h"
#include "core/io/preset_file.h"
#include "core/io/scene_file.h"
#include "ui/editors/value_box.h"
#include "ui/files/image_export.h"
#include "ui/messages.h"

#include <QApplication>
#include <QFileInfo>
#include <QTimer>

namespace burnish {
namespace {

QString baseNameOf(const Document& document)
{
    return kindOfFile(document.path()) == FileKind::Shape ? "untitled" : QFileInfo(document.path()).completeBaseName();
}

} // namespace

QString displayName(const Document& document)
{
    return kindOfFile(document.path()) == FileKind::Shape ? tr("Untitled") : printable(fileNameOf(document.path()));
}

FileCommands::FileCommands(Document& document, const Selection& selection, Viewport& viewport, QWidget& window)
    : m_document(document), m_selection(selection), m_viewport(viewport), m_dialogs(window)
{
    connect(&m_loader, &BackgroundLoader::failed, this, &FileCommands::failed);
}

void FileCommands::askAndOpen()
{
    const QString path =
        m_dialogs.askToOpen(tr("Open"), tr("Models, presets and scenes (*.bscene *.bmat %1)").arg(modelPatterns()));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path, const std::function<void(Scene&)>& adjust)
{
    m_loader.start(path, [this, adjust](OpenedFile opened) {
        adoptWhenIdle(std::make_shared<OpenedFile>(std::move(opened)), adjust);
    });
}

/// The document must not be replaced under a dialog, a menu or a drag that is about to change it.
void FileCommands::adoptWhenIdle(const std::shared_ptr<OpenedFile>& opened, const std::function<void(Scene&)>& adjust)
{
    if (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr) {
        constexpr std::chrono::milliseconds pause(100);
        QTimer::singleShot(pause, this, [=, this] { adoptWhenIdle(opened, adjust); });
        return;
    }
    if (!resolveUnsaved()) {
        return;
    }
    Scene& scene = opened->stage.scene;
    if (kindOfFile(opened->path) != FileKind::Scene) {
        scene.panes = m_document.scene().panes;
        scene.layout = m_document.scene().layout;
    }
    if (adjust) {
        adjust(scene);
    }
    m_dialogs.startBeside(opened->path);
    m_document.replace(std::move(*opened));
    Q_EMIT done(tr("Opened %1").arg(m_document.path()));
}

bool FileCommands::resolveUnsaved()
{
    finishTyping();
    if (!m_document.isModified()) {
        return true;
    }
    const UnsavedChoice choice = askAboutUnsaved(
        m_dialogs.window(), tr("Save the changes to %1?").arg(displayName(m_document)), tr("Otherwise they are lost."));
    return choice == UnsavedChoice::Discard || (choice == UnsavedChoice::Save && save());
}

bool FileCommands::save()
{
    finishTyping();
    const QString path = m_document.path();
    if (kindOfFile(path) == FileKind::Preset && !m_document.isSceneModified()) {
        return attempt([&] {
            writePreset(path, m_document.stage().materials.front(), *m_document.stage().model);
            m_document.markMaterialsSaved();
            return tr("Saved the preset %1").arg(path);
        });
    }
    return kindOfFile(path) == FileKind::Scene ? saveScene(path) : saveSceneAs();
}

bool FileCommands::saveSceneAs()
{
    finishTyping();
    const QString path = m_dialogs.askToSave(tr("Save Scene"), tr("Burnish scenes"), "bscene", baseNameOf(m_document));
    return !path.isEmpty() && saveScene(path);
}

bool FileCommands::saveScene(const QString& path)
{
    return attempt([&] {
        writeScene(path, m_document.stage());
        m_document.markSavedAsScene(path);
        return tr("Saved the scene %1").arg(path);
    });
}

void FileCommands::savePreset()
{
    finishTyping();
    const Material material = m_document.stage().materials.at(m_selection.material());
    const QString path = m_dialogs.askToSave(tr("Save Preset"), tr("Burnish presets"), "bmat", material.name);
    if (path.isEmpty()) {
        return;
    }
    attempt([&] {
        writePreset(path, material, *m_document.stage().model);
        const FileKind kind = kindOfFile(m_document.path());
        if (kind == FileKind::Shape || path == m_document.path()) {
            m_document.markMaterialsSaved(); // The document has no other material.
        }
        return tr("Saved \"%1\" as the preset %2").arg(material.name, path);
    });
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
    attempt([&] {
        Report report;
        const std::size_t index = m_selection.material();
        const Material material =
            withPreset(m_document.stage().materials.at(index), readPreset(absolutePath(path), report));
        m_document.addToReport(report);
        m_document.editMaterials(tr("Load Preset"), {{index, material}});
        return tr("Applied %1 to \"%2\"").arg(fileNameOf(path), material.name);
    });
}

void FileCommands::exportImage()
{
    finishTyping();
    const std::optional<PictureOptions> options = askPictureOptions(m_viewport);
    const QString path =
        options ? m_dialogs.askToSave(tr("Export Image"), tr("PNG images"), "png", baseNameOf(m_document)) : QString();
    if (!options || path.isEmpty()) {
        return;
    }
    attempt([&] {
        const QImage picture = renderWithProgress(m_viewport, m_document.stage(), *options);
        if (picture.isNull()) {
            return tr("The export was cancelled");
        }
        writePng(path, picture);
        return tr("Exported %1").arg(path);
    });
}

void FileCommands::locateImage(const QString& missing)
{
    const QString chosen = m_dialogs.askToOpen(tr("Locate %1").arg(printable(fileNameOf(missing))),
                                               tr("Images (%1)").arg(imagePatterns()));
    if (chosen.isEmpty()) {
        return;
    }
    attempt([&] {
        const QString found = absolutePath(chosen);
        m_document.loadImage(found);
        const Stage& stage = m_document.stage();
        const std::vector<Material> materials = withImageLocated(stage.materials, missing, found, stage.images);
        Document::MaterialChanges changes;
        for (std::size_t index = 0; index < materials.size(); ++index) {
            changes[index] = materials[index];
        }
        m_document.editMaterials(tr("Locate Images"), std::move(changes));
        return tr("Looked for the missing images in %1").arg(folderOf(found));
    });
}

bool FileCommands::attempt(const std::function<QString()>& work)
{
    try {
        Q_EMIT done(work());
        return true;
    } catch (const Error& error) {
        Q_EMIT failed(error.message());
        return false;
    }
}

} // namespace burnish
