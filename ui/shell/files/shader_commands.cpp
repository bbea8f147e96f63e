#include "ui/shell/files/shader_commands.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/shader_files.h"
#include "core/document/document.h"
#include "ui/common/feedback.h"
#include "ui/common/file_dialogs.h"

#include <QDesktopServices>
#include <QUrl>

namespace burnish {

void ShaderCommands::askAndCreate(std::size_t pane, const QString& original)
{
    const QString name = original.sliced(builtinPrefix.size()).section('.', 0, 0);
    const QString path = m_context.dialogs.askToSave(tr("New Shader"), tr("Shaders"), "glsl", "my-" + name);
    const auto write = [&] {
        writeAtomically(path, readShaderText(original));
        return tr("Saved the shader %1").arg(path);
    };
    if (!path.isEmpty() && m_context.feedback.attempt(write)) {
        use(pane, absolutePath(path));
        Q_EMIT m_context.feedback.offered(
            {tr("Pane %1 is redrawn whenever you save %2.").arg(pane + 1).arg(fileNameOf(path)),
             tr("Open in Text Editor"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }});
    }
}

void ShaderCommands::askAndOpen(std::size_t pane)
{
    if (const QString path = m_context.dialogs.askToOpen(tr("Open Shader"), tr("Shaders (*.glsl)")); !path.isEmpty()) {
        use(pane, absolutePath(path));
    }
}

void ShaderCommands::use(std::size_t pane, const QString& file)
{
    Document& document = m_context.document;
    Scene scene = document.scene();
    if (pane >= scene.panes.size()) {
        return;
    } // The scene's file has changed while a dialog was open.
    Pane shaded = paneForShader(file);
    shaded.pinned = scene.panes[pane].pinned;
    scene.panes[pane] = shaded;
    document.editScene(tr("Change Shader"), scene);
    if (!document.stage().shaders.value(file)->sliders.empty()) {
        Q_EMIT slidersWanted(pane);
    }
}

} // namespace burnish
