#include "ui/shell/files/saver.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/starting_file.h"
#include "core/formats/export.h"
#include "core/formats/scene_beside.h"
#include "core/library/presets.h"
#include "ui/common/editors/value_box.h"
#include "ui/shell/files/save_dialogs.h"

#include <QSettings>

namespace burnish {
namespace {

const QString sceneBesideSetting = "saving/sceneBesideModel";

QString savingLabel(const QString& path)
{
    return tr("Saving %1").arg(fileNameOf(path));
}

QString withWarnings(const QString& message, const Report& warnings)
{
    QStringList parts{message};
    for (const ReportLine& warning : warnings) {
        parts << warning.text.chopped(1);
    }
    return parts.join(". ");
}

/// Returns the index of the choice. Throws Cancelled if the user makes none.
int chooseOrCancel(QWidget* window, const MessageText& question, const QStringList& choices)
{
    const std::optional<int> choice = askToChoose(window, question, choices);
    if (!choice) {
        throw Cancelled();
    }
    return *choice;
}

Merge::Outcome askAboutConflicts(QWidget* window, std::span<const Conflict> conflicts)
{
    MessageText question{
        {tr("Someone else has changed what you have changed too. Their other changes are kept either way.")}};
    for (const Conflict& conflict : conflicts) {
        question.items << tr("%1, %2: yours is %3, and theirs is %4")
                              .arg(conflict.subject, conflict.field, conflict.ours, conflict.theirs);
    }
    return chooseOrCancel(window, question, {tr("Keep &Mine"), tr("Keep &Theirs")}) == 0 ? Merge::Outcome::OursWins
                                                                                         : Merge::Outcome::TheirsWins;
}

void askWhetherToSave(QWidget* window, const Report& cautions)
{
    for (const ReportLine& line : cautions) {
        chooseOrCancel(window, {{tr("Save %1 all the same?").arg(fileNameOf(line.place.file)), line.text}},
                       {tr("&Save")});
    }
}

bool askWhetherToKeepShared(QWidget* window, const SavePlan& plan)
{
    MessageText question{{tr("Materials are to be renamed or removed in a file that others may need.")}};
    for (const ReportLine& line : plan.sharing) {
        question.items << fileNameOf(line.place.file) + ": " + line.text;
    }
    QStringList choices{tr("&Save")};
    if (plan.concernsSharedMaterials) {
        question.paragraphs << tr("The old definitions can stay for them. Otherwise they lose those materials.");
        choices = {tr("&Keep for Them"), tr("Change &Anyway")};
    }
    return chooseOrCancel(window, question, choices) == 0;
}

/// The question names the open file only if saving would write that.
MessageText questionAboutUnsaved(const Document& document, bool needsScene)
{
    const QString name = displayName(document.path());
    if (needsScene) {
        return {{tr("Save the lights and panes as a scene?"),
                 tr("Saving %1 keeps only its materials, so otherwise they are lost.").arg(name)}};
    }
    const QString scene = takesSceneBeside(document.file()) && document.isSceneModified()
                              ? fileNameOf(pathOfSceneBeside(document.path()))
                              : QString();
    if (!scene.isEmpty() && (canSaveInPlace(document.file()) || !document.areMaterialsModified())) {
        return {{tr("Save the changes to %1?").arg(name),
                 tr("The lights and the surroundings go into %1, beside it.").arg(scene)}};
    }
    if (!canSaveInPlace(document.file()) && !isBuiltIn(document.path())) {
        return {{tr("Save your changes as an export or a scene?"), tr("Otherwise they are lost.")}};
    }
    return {{tr("Save the changes to %1?").arg(name), tr("Otherwise they are lost.")}};
}

} // namespace

bool Saver::alwaysSavesSceneBeside()
{
    return QSettings().value(sceneBesideSetting).toBool();
}

void Saver::setAlwaysSavesSceneBeside(bool always)
{
    always ? QSettings().setValue(sceneBesideSetting, true) : QSettings().remove(sceneBesideSetting);
}

bool Saver::save()
{
    if (!saveOpenFile()) {
        return false;
    }
    if (!needsSceneBeside()) {
        return true;
    }
    const QString scene = pathOfSceneBeside(m_context.document.path());
    const MessageText question{{tr("Save the lights and the surroundings too?"),
                                tr("A model's files cannot hold them, so they go into %1, beside it. They come back "
                                   "when you open the model in Burnish.")
                                    .arg(fileNameOf(scene))}};
    if (scene == m_context.document.file().sceneBeside ||
        askUnlessRemembered(m_context.dialogs.window(), question, tr("&Save Them"), tr("&Materials Only"),
                            sceneBesideSetting)) {
        return writeSceneBeside();
    }
    Q_EMIT m_context.feedback.statusMessage(m_lastSummary + tr("The lights and the surroundings are not saved"));
    return true;
}

bool Saver::needsSceneBeside() const
{
    return takesSceneBeside(m_context.document.file()) && m_context.document.isSceneModified();
}

bool Saver::writeSceneBeside()
{
    return m_context.feedback.attempt([this] {
        const Report warnings = saveSceneBeside(m_context.document, hooks());
        const QString scene = fileNameOf(m_context.document.file().sceneBeside);
        return withWarnings(m_lastSummary + tr("Saved the lights and the surroundings in %1").arg(scene), warnings);
    });
}

bool Saver::saveOpenFile()
{
    finishTyping();
    m_lastSummary.clear();
    const Document& document = m_context.document;
    if (needsSceneBeside() && !document.areMaterialsModified()) {
        return true;
    }
    if (canSaveInPlace(document.file())) {
        return saveInPlace(SaveTarget::OpenFile);
    }
    if (!document.stage().hasParts()) {
        return saveSceneAs();
    }
    return offerExportOrScene(
        {{document.format().savesInPlace() ? tr("Assimp has read this file, so Burnish does not write it in place.")
                                           : tr("Burnish cannot write this format in place.")}});
}

bool Saver::saveToModel()
{
    return saveInPlace(SaveTarget::Models);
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
            message = withWarnings(tr("Saved the scene %1").arg(path), commit(planExport(file, path).writes, progress));
        });
        m_context.document.markSavedAsScene(path);
        Q_EMIT wrote({path});
        return message;
    });
}

bool Saver::saveInPlace(SaveTarget target, const SaveOptions& options)
{
    finishTyping();
    SaveResult plan;
    const auto write = [&] {
        plan = saveDocument(m_context.document, target, options, hooks());
        if (plan.isBlocked) {
            return plan.summary;
        }
        Q_EMIT wrote(plan.writes.paths());
        QString message = withWarnings(plan.summary, plan.warnings);
        message =
            plan.lossy.empty() ? message : tr("%1. The report says what other programs will not see").arg(message);
        m_lastSummary = message + ". ";
        return message;
    };
    if (!m_context.feedback.attempt(write)) {
        return false;
    }
    MessageText question{{plan.isBlocked ? tr("The model's file cannot hold these edits, so nothing was written.")
                                         : tr("Some edits are still unsaved.")}};
    for (const ReportLine& line : plan.unwritable) {
        question.items << '"' + line.material + "\": " + line.text;
    }
    const bool offersDefinitions = !options.mayAddDefinitions && !plan.isBlocked;
    return plan.unwritable.empty() ||
           offerExportOrScene(question, offersDefinitions ? std::optional(target) : std::nullopt);
}

SaveHooks Saver::hooks() const
{
    QWidget* window = m_context.dialogs.window();
    const auto confirmReplacing = [window, name = fileNameOf(m_context.document.path())](const Error& error) {
        const QString question = tr("%1 has been changed by someone else, and cannot be merged. Replace it?").arg(name);
        chooseOrCancel(window, {{question, error.message()}}, {tr("&Replace")});
    };
    return {.run = std::bind_front(LongWork::runModal, window),
            .checkFiles = [this] { m_reloader.checkNoneIsCutShort(); },
            .confirmReplacing = confirmReplacing,
            .resolveConflicts = std::bind_front(askAboutConflicts, window),
            .review =
                [window](const SavePlan& plan) {
                    askWhetherToSave(window, plan.cautions);
                    return plan.sharing.empty() || askWhetherToKeepShared(window, plan);
                }};
}

bool Saver::offerExportOrScene(MessageText question, std::optional<SaveTarget> definable)
{
    std::vector<std::function<bool()>> ways;
    QStringList choices;
    if (definable) {
        const QString& materialFile = m_context.document.modelFormat().editor.materialFile;
        question.paragraphs
            << tr("Burnish can define them in the %1, and add the lines that name them to the model's own file.")
                   .arg(materialFile);
        choices << tr("&Add to the %1").arg(materialFile);
        ways.emplace_back([this, target = *definable] { return saveInPlace(target, {.mayAddDefinitions = true}); });
    }
    question.paragraphs << tr(
        "An export is a new model that other programs can open. A scene leaves the model as it is, "
        "but only Burnish reads it.");
    for (const Format& format : allFormats()) {
        if (format.exports() && format.hasGeometry()) {
            choices << tr("Export &%1…").arg(format.extensions.front().toUpper());
            ways.emplace_back([this, &format] { return exportAndOpen(format); });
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
    if (!exported || document.format().savesScene()) {
        return exported.has_value();
    }
    const QString path = exported->files.front();
    return m_context.feedback.attempt([&] {
        OpenedFile opened;
        LongWork::runModal(m_context.dialogs.window(), tr("Opening %1").arg(fileNameOf(path)),
                           [&](const Progress& progress) { opened = openFile(path, progress); });
        prepareForEditor(opened);
        opened.stage.scene.up = exported->up;
        document.moveTo(std::move(opened));
        QString message = tr("Exported %1, which is now the open file").arg(path);
        m_lastSummary = message + ". ";
        return message;
    });
}

void Saver::showChanges()
{
    finishTyping();
    const Format& format = m_context.document.modelFormat();
    bool wanted = false;
    m_context.feedback.attempt([&] {
        SavePlan plan;
        runModal(tr("Finding the changes"), [&](const OpenedFile& file, const Progress& progress) {
            plan = planSave(file, SaveTarget::Models, {.progress = progress});
            progress.checkpoint();
        });
        wanted = askToWriteChanges(m_context.dialogs.window(), plan, format.editor.materialFile);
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
        QString message;
        runModal(savingLabel(path), [&](OpenedFile& file, const Progress& progress) {
            file.stage.materials.edit(material).name = name;
            if (destination->isMyPresets) {
                path = addPreset(file.stage.materials[material], *file.stage.model);
                message = tr("Saved \"%1\" to My Presets, as %2").arg(name, path);
            } else {
                message = withWarnings(
                    tr("Saved \"%1\" as the preset %2").arg(name, path),
                    commit(planExport(file, path, {.material = material, .packsImages = true}).writes, progress));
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
            canSaveInPlace(document.file()) && document.format().hasOneMaterial() && !document.areMaterialsModified();
        const MessageText question = questionAboutUnsaved(document, needsScene);
        const std::optional<int> choice = askToChoose(m_context.dialogs.window(), question,
                                                      {needsScene ? tr("&Save Scene…") : tr("&Save"), tr("&Discard")});
        if (choice != 0) {
            return choice.has_value();
        }
        if (!(needsScene ? saveSceneAs() : saveOpenFile() && (!needsSceneBeside() || writeSceneBeside()))) {
            return false;
        }
    }
    return true;
}

void Saver::runModal(const QString& label, const std::function<void(OpenedFile&, const Progress&)>& work) const
{
    OpenedFile file = m_context.document.file();
    LongWork::runModal(m_context.dialogs.window(), label, [&](const Progress& progress) { work(file, progress); });
}

} // namespace burnish
