#include "ui/shell/files/saver.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/export.h"
#include "core/library/presets.h"
#include "ui/common/editors/value_box.h"
#include "ui/shell/files/changes_dialog.h"
#include "ui/shell/files/preset_dialog.h"

#include <QFileInfo>

namespace burnish {
namespace {

bool savesScene(const Document& document)
{
    return document.format().info().savesScene();
}

QString savingLabel(const QString& path)
{
    return tr("Saving %1").arg(fileNameOf(path));
}

/// Returns `message` with any warning.
QString commitWithMessage(const WritePlan& plan, const QString& message, const Progress& progress)
{
    QStringList parts{message};
    for (const ReportLine& warning : commit(plan, progress)) {
        parts << warning.text.chopped(1);
    }
    return parts.join(". ");
}

/// Throws Cancelled if the user would rather not save.
bool askWhetherToKeepShared(QWidget* window, const SavePlan& plan)
{
    MessageText question{{tr("Other models use the file in which materials are to be renamed or removed.")}};
    for (const ReportLine& line : plan.sharing) {
        question.items << fileNameOf(line.place.file) + ": " + line.text;
    }
    QStringList choices{tr("&Save")};
    if (plan.concernsSharedMaterials) {
        question.paragraphs << tr("The old definitions can stay for them. Otherwise they lose those materials.");
        choices = {tr("&Keep for Them"), tr("Change &Anyway")};
    }
    const std::optional<int> choice = askToChoose(window, question, choices);
    if (!choice) {
        throw Cancelled();
    }
    return choice == 0;
}

/// It names the open file only if saving would write that.
MessageText questionAboutUnsaved(const Document& document, bool needsScene)
{
    const QString name = displayName(document.path());
    if (needsScene) {
        return {{tr("Save the lights and panes as a scene?"),
                 tr("Saving %1 keeps only its materials, so otherwise they are lost.").arg(name)}};
    }
    if (!canSaveInPlace(document.file()) && !isBuiltIn(document.path())) {
        return {{tr("Save your changes as an export or a scene?"), tr("Otherwise they are lost.")}};
    }
    return {{tr("Save the changes to %1?").arg(name), tr("Otherwise they are lost.")}};
}

} // namespace

bool Saver::save()
{
    const Document& document = m_context.document;
    if (canSaveInPlace(document.file())) {
        return saveInPlace(document.format());
    }
    if (!document.stage().hasParts()) {
        return saveSceneAs();
    }
    return offerExportOrScene({{tr("Burnish cannot write this format in place.")}});
}

bool Saver::saveToModel()
{
    return saveInPlace(formatOf(m_context.document.scene().model));
}

bool Saver::saveSceneAs()
{
    finishTyping();
    const QString path = m_context.dialogs.askToSave(tr("Save Scene"), tr("Burnish scenes"), "bscene",
                                                     baseNameOf(m_context.document.path()));
    if (path == m_context.document.path()) {
        return save();
    }
    return !path.isEmpty() && m_context.feedback.attempt([&] {
        QString message;
        runModal(savingLabel(path), [&](const OpenedFile& file, const Progress& progress) {
            message = commitWithMessage(planExport(file, path).writes, tr("Saved the scene %1").arg(path), progress);
        });
        m_context.document.markSavedAsScene(path);
        Q_EMIT wrote({path});
        return message;
    });
}

bool Saver::saveInPlace(const Format& format, SaveOptions options)
{
    finishTyping();
    const Document& document = m_context.document;
    const bool isModel = format.info().isModel();
    const QString label = savingLabel(isModel ? document.scene().model : document.path());
    SavePlan plan;
    const auto makePlan = [&](OpenedFile& file, const Progress& progress) {
        options.progress = progress;
        file.content = m_mergedContent;
        plan = format.planSave(file, options);
    };
    const auto write = [&] {
        runModal(label, makePlan);
        if (plan.isBlocked) {
            return plan.summary;
        }
        if (!plan.sharing.empty() && !askWhetherToKeepShared(m_context.dialogs.window(), plan)) {
            options.keepsSharedMaterials = false;
            runModal(label, makePlan);
        }
        QString message;
        runModal(label, [&](const OpenedFile& /*file*/, const Progress& progress) {
            message = commitWithMessage(plan.writes, plan.summary, progress);
        });
        takeInSave(format, plan);
        return withSceneHint(
            plan.lossy.empty() ? message : tr("%1. The report says what other programs will not see").arg(message));
    };
    if (!catchUp(!isModel) || !m_context.feedback.attempt(write)) {
        return false;
    }
    MessageText question{{plan.isBlocked ? tr("The model's file cannot hold these edits, so nothing was written.")
                                         : tr("Some edits are still unsaved.")}};
    for (const ReportLine& line : plan.unwritable) {
        question.items << '"' + line.material + "\": " + line.text;
    }
    const bool offersDefinitions = !options.mayAddDefinitions && !plan.isBlocked;
    return plan.unwritable.empty() || offerExportOrScene(question, offersDefinitions ? &format : nullptr);
}

void Saver::takeInSave(const Format& format, const SavePlan& plan)
{
    Document& document = m_context.document;
    if (format.info().isModel()) {
        OpenedFile fresh;
        runModal(tr("Reading the saved files"), [&](const OpenedFile& file, const Progress& /*progress*/) {
            fresh = reopenAfterSave(file, plan, {}); // The files are written, so it is too late to cancel.
        });
        document.takeInSave(std::move(fresh));
    }
    if (format.info().hasScene) {
        document.markSavedAsScene(QString(document.path()));
    } else if (plan.unwritable.empty() && &format == &document.format()) {
        document.markMaterialsSaved();
    }
    const QStringList written = plan.writes.paths();
    Q_EMIT wrote(written);
    document.addToReport(plan.lossy);
}

bool Saver::offerExportOrScene(MessageText question, const Format* definer)
{
    std::vector<std::function<bool()>> ways;
    QStringList choices;
    if (definer != nullptr) {
        const QString& materialFile = definer->info().materialFile;
        question.paragraphs
            << tr("Burnish can define them in the %1, and add the lines that name them to the model's own file.")
                   .arg(materialFile);
        choices << tr("&Add to the %1").arg(materialFile);
        ways.emplace_back([this, definer] { return saveInPlace(*definer, {.mayAddDefinitions = true}); });
    }
    question.paragraphs << tr("An export is a new model that other programs can open. A scene also keeps the lights, "
                              "but only Burnish reads it.");
    for (const Format* format : allFormats()) {
        if (format->info().exports && format->info().hasGeometry) {
            choices << tr("Export &%1…").arg(format->info().extensions.front().toUpper());
            ways.emplace_back([this, format] { return exportAndOpen(*format); });
        }
    }
    choices << tr("&Save Scene…");
    ways.emplace_back([this] { return saveSceneAs(); });
    const std::optional<int> choice = askToChoose(m_context.dialogs.window(), question, choices);
    return choice && ways[*choice]();
}

bool Saver::exportAndOpen(const Format& format)
{
    Document& document = m_context.document;
    const std::optional<ExportPlan> exported = m_exporter.askAndExport(format);
    if (!exported || savesScene(document)) {
        return exported.has_value();
    }
    const QString path = exported->files.front();
    return m_context.feedback.attempt([&] {
        OpenedFile opened;
        LongWork::runModal(m_context.dialogs.window(), tr("Opening %1").arg(fileNameOf(path)),
                           [&](const Progress& progress) { opened = openFile(path, progress); });
        opened.stage.scene.up = exported->up;
        document.moveTo(std::move(opened));
        return withSceneHint(tr("Exported %1, which is now the open file").arg(path));
    });
}

void Saver::showChanges()
{
    finishTyping();
    const Format& format = formatOf(m_context.document.scene().model);
    bool wanted = false;
    m_context.feedback.attempt([&] {
        SavePlan plan;
        runModal(tr("Finding the changes"), [&](const OpenedFile& file, const Progress& progress) {
            plan = format.planSave(file, {.progress = progress});
            progress.checkpoint();
        });
        wanted = askToWriteChanges(m_context.dialogs.window(), plan, format.info().materialFile);
        return QString();
    });
    if (wanted) {
        saveToModel();
    }
}

void Saver::savePreset()
{
    finishTyping();
    Document& document = m_context.document;
    const std::size_t material = m_context.selection.material();
    const std::optional<PresetDestination> destination =
        askWhereToSavePreset(m_context.dialogs.window(), document.stage().materials[material].name);
    if (!destination) {
        return;
    }
    const QString& name = destination->name;
    QString path = destination->isMyPresets
                       ? presetFolder()
                       : m_context.dialogs.askToSave(tr("Save Preset"), tr("Burnish presets"), "bmat", name);
    if (path.isEmpty()) {
        return;
    }
    m_context.feedback.attempt([&] {
        QString message = tr("Saved \"%1\" to My Presets").arg(name);
        runModal(savingLabel(path), [&](OpenedFile& file, const Progress& progress) {
            file.stage.materials.edit(material).name = name;
            if (destination->isMyPresets) {
                path = addPreset(file.stage.materials[material], *file.stage.model);
            } else {
                message = commitWithMessage(planExport(file, path, {material}).writes,
                                            tr("Saved \"%1\" as the preset %2").arg(name, path), progress);
            }
        });
        if (destination->isMyPresets) {
            Q_EMIT addedPreset(path);
        }
        const bool hasNoOtherFile = isBuiltIn(document.path()) || path == document.path();
        if (hasNoOtherFile && document.stage().materials.size() == 1) {
            document.markMaterialsSaved();
            Q_EMIT wrote({path});
        }
        return message;
    });
}

bool Saver::resolveUnsaved()
{
    finishTyping();
    const Document& document = m_context.document;
    while (document.isModified()) {
        const bool needsScene =
            canSaveInPlace(document.file()) && !savesScene(document) && !document.areMaterialsModified();
        const MessageText question = questionAboutUnsaved(document, needsScene);
        const std::optional<int> choice = askToChoose(m_context.dialogs.window(), question,
                                                      {needsScene ? tr("&Save Scene…") : tr("&Save"), tr("&Discard")});
        if (choice != 0) {
            return choice.has_value();
        }
        if (!(needsScene ? saveSceneAs() : save())) {
            return false;
        }
    }
    return true;
}

bool Saver::catchUp(bool replacesOwnFile)
{
    Document& document = m_context.document;
    const auto check = [this] {
        m_reloader.checkFilesAreWhole();
        return QString();
    };
    for (;;) {
        m_mergedContent.reset();
        if (!m_context.feedback.attempt(check)) {
            return false;
        }
        try {
            OpenedFile fresh;
            runModal(tr("Looking for changes by others"),
                     [&](const OpenedFile& file, const Progress& progress) { fresh = reopenFile(file, {}, progress); });
            document.reload(std::move(fresh));
            m_mergedContent = document.file().content;
        } catch (const Cancelled&) {
            return false;
        } catch (const Error& error) {
            const MessageText question{{tr("%1 has been changed by someone else, and cannot be merged. Replace it?")
                                            .arg(fileNameOf(document.path())),
                                        error.message()}};
            return !replacesOwnFile || !QFileInfo::exists(document.path()) ||
                   askToChoose(m_context.dialogs.window(), question, {tr("&Replace")}).has_value();
        }
        MessageText question{{tr(
            "Someone else has changed values that you have changed too. Their other changes are kept either way.")}};
        for (const Conflict& conflict : document.conflicts()) {
            question.items << tr("%1, %2: yours is %3, and theirs is %4")
                                  .arg(conflict.subject, conflict.field, conflict.ours, conflict.theirs);
        }
        if (question.items.isEmpty()) {
            return true;
        }
        const std::optional<int> choice =
            askToChoose(m_context.dialogs.window(), question, {tr("Keep &Mine"), tr("Keep &Theirs")});
        if (!choice) {
            return false;
        }
        document.settleConflicts(choice == 0 ? Merge::Outcome::OursWins : Merge::Outcome::TheirsWins);
    }
}

void Saver::runModal(const QString& label, const std::function<void(OpenedFile&, const Progress&)>& work) const
{
    OpenedFile file = m_context.document.file();
    LongWork::runModal(m_context.dialogs.window(), label, [&](const Progress& progress) { work(file, progress); });
}

QString Saver::withSceneHint(const QString& message) const
{
    const bool isAtRisk = !savesScene(m_context.document) && m_context.document.isSceneModified();
    return isAtRisk ? tr("%1. Lights and panes need a scene: Ctrl+Shift+S").arg(message) : message;
}

} // namespace burnish
