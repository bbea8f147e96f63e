#include "ui/shell/files/exporter.h"

#include "core/analysis/turntable.h"
#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/formats/export.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/long_work.h"
#include "ui/common/messages.h"
#include "ui/shell/files/image_export.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QScopeGuard>

namespace burnish {
namespace {

/// The open file's own, unless the model has a file of that name, as chair.obj may have the map chair.png.
QString suggestedName(const OpenedFile& file, const QString& extension)
{
    const QString name = baseNameOf(file.path);
    const bool isTaken = std::ranges::any_of(file.files(), [&](const QString& own) {
        return fileNameOf(own).compare(name + '.' + extension, Qt::CaseInsensitive) == 0;
    });
    return isTaken ? name + "-export" : name;
}

} // namespace

std::optional<ExportPlan> Exporter::askAndExport(const Format& format)
{
    finishTyping();
    const QString extension = format.extensions.front();
    const QString path = m_context.dialogs.askToSave(tr("Export"), format.exporter.fileType, extension,
                                                     suggestedName(m_context.document.file(), extension));
    ExportPlan exported;
    const auto write = [&] {
        const auto work = [&, file = m_context.document.file()](const Progress& progress) {
            exported = planExport(file, path, {.progress = progress});
            std::ranges::move(commit(std::exchange(exported.writes, {}), progress),
                              std::back_inserter(exported.leftOut));
        };
        LongWork::runModal(m_context.dialogs.window(), tr("Exporting %1").arg(fileNameOf(path)), work);
        QStringList beside;
        std::ranges::transform(exported.files.mid(1), std::back_inserter(beside), fileNameOf);
        return beside.isEmpty() ? tr("Exported %1").arg(path) : tr("Exported %1, with %2").arg(path, beside.join(", "));
    };
    if (path.isEmpty() || !m_context.feedback.attempt(write)) {
        return std::nullopt;
    }
    MessageText notes{{tr("%1 is written. This is how it differs from what you see:").arg(fileNameOf(path))}};
    for (const ReportLine& line : exported.leftOut) {
        notes.items << (line.material.isEmpty() ? line.text : line.material + ": " + line.text);
    }
    if (!notes.items.isEmpty()) {
        showNotes(m_context.dialogs.window(), notes);
    }
    return exported;
}

void Exporter::exportImage()
{
    finishTyping();
    const Document& document = m_context.document;
    const std::optional<PictureChoice> options = askPictureOptions(m_viewport, m_context.selection.materials());
    if (!options) {
        return;
    }
    const QString& extension = options->extension;
    const QString path =
        m_context.dialogs.askToSave(tr("Export Image"), extension == "png" ? tr("PNG images") : tr("WebP animations"),
                                    extension, suggestedName(document.file(), extension));
    const bool isSeries = options->turntableFrames > 0 && extension == "png";
    const QString first = isSeries ? pathOfFrame(path, 0) : path;
    if (path.isEmpty() || (isSeries && QFileInfo::exists(first) && !askToReplace(&m_viewport, first))) {
        return;
    }
    m_context.feedback.attempt([&] {
        QImage picture;
        WritePlan turntable;
        const auto draw = [&, stage = m_viewport.stage()](Renderer& renderer, const Progress& progress) {
            if (options->turntableFrames > 0) {
                turntable =
                    planTurntable(renderer, stage, {options->options, options->explanations, options->turntableFrames},
                                  path, progress);
            } else {
                picture = renderExplainedPicture(renderer, stage, options->options, options->explanations, progress);
            }
        };
        m_viewport.drawModal(options->turntableFrames > 0 ? tr("Drawing the turntable") : tr("Drawing the picture"),
                             draw);

        Report warnings;
        const auto write = [&, file = document.file()](const Progress& progress) {
            warnings = picture.isNull() ? exportPictures(file, std::move(turntable), progress)
                                        : exportPicture(file, path, picture, progress);
        };
        LongWork::runModal(m_context.dialogs.window(), tr("Exporting %1").arg(fileNameOf(path)), write);
        m_context.document.addToReport(warnings);
        return isSeries ? tr("Exported %1 pictures, from %2 on").arg(options->turntableFrames).arg(first)
                        : tr("Exported %1").arg(path);
    });
}

void Exporter::copyAsCode(const CodeKind& kind)
{
    finishTyping();
    const Stage& stage = m_context.document.stage();
    const Material& material = stage.materials[m_context.selection.material()];
    const Pane& selected = stage.scene.panes.at(m_context.selection.pane());
    const std::span shown = stage.scene.shownPanes();
    const auto native = std::ranges::find(shown, kind.convention, &Pane::convention);
    const Pane& pane = selected.convention == kind.convention || native == shown.end() ? selected : *native;
    const Code code = kind.write(stage, material, pane);
    QApplication::clipboard()->setText(QString::fromLatin1(code.text));
    const QString copied =
        tr("Copied \"%1\" and the lights: %2, for the %3 pane").arg(material.name, kind.label, paneLabel(pane));
    Q_EMIT m_context.feedback.statusMessage(
        code.leftOut.isEmpty() ? copied : tr("%1. Its first comment says what differs.").arg(copied));
}

} // namespace burnish
