#include "ui/shell/files/saver.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/native/preset_file.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/messages.h"
#include "ui/shell/files/changes_dialog.h"

#include <QFileInfo>

namespace burnish {
namespace {

bool isScene(const Document& document)
{
    return kindOfFile(document.path()) == FileKind::Scene;
}

/// Whether saving writes the materials alone.
bool savesOnlyMaterials(const Document& document)
{
    return kindOfFile(document.path()) == FileKind::Preset || (!isScene(document) && isObjOrMtl(document.file()));
}

void reloadNow(Document& document, const QStringList& changed = {})
{
    Progress unwatched;
    document.reload(reopenFile(document.file(), changed, unwatched));
}

} // namespace

bool Saver::save()
{
    finishTyping();
    const Document& document = m_context.document;
    if (isScene(document)) {
        return catchUp(true) && saveScene(QString(document.path()), m_mergedContent);
    }
    if (!savesOnlyMaterials(document)) {
        return saveSceneAs();
    }
    return kindOfFile(document.path()) == FileKind::Preset ? saveOpenPreset() : writeMtl();
}

bool Saver::saveSceneAs()
{
    finishTyping();
    const QString path = m_context.dialogs.askToSave(tr("Save Scene"), tr("Burnish scenes"), "bscene",
                                                     baseNameOf(m_context.document.path()));
    if (path == m_context.document.path()) {
        return save();
    }
    return !path.isEmpty() && saveScene(path);
}

bool Saver::saveScene(const QString& path, const std::optional<QByteArray>& stored)
{
    return m_context.feedback.attempt([&] {
        WritePlan plan = planScene(path, m_context.document.stage(), stored);
        plan.protect(m_context.document.file().sourceFiles());
        QString message = commitAndSay(plan, tr("Saved the scene %1").arg(path));
        m_context.document.markSavedAsScene(path);
        Q_EMIT wrote({path});
        return message;
    });
}

bool Saver::saveOpenPreset()
{
    Document& document = m_context.document;
    return catchUp(true) && m_context.feedback.attempt([&] {
        const QString message = commitAndSay(
            planPreset(document.path(), document.stage().materials.front(), *document.stage().model, m_mergedContent),
            tr("Saved the preset %1").arg(document.path()));
        document.markMaterialsSaved();
        Q_EMIT wrote({document.path()});
        return withSceneHint(message);
    });
}

bool Saver::writeMtl()
{
    finishTyping();
    Document& document = m_context.document;
    if (!hasMtl(document.file())) {
        return offerOtherHome(
            tr("%1 names no MTL that could hold its materials.").arg(fileNameOf(document.scene().model)));
    }
    MtlChanges changes;
    const auto write = [&] {
        changes = planMtlChanges(document.file());
        const QString message = commitAndSay(changes.plan, changes.summary());
        reloadNow(document, changes.paths());
        if (changes.unwritable.isEmpty() && !isScene(document)) {
            document.markMaterialsSaved();
        }
        Q_EMIT wrote(changes.paths());
        document.addToReport(changes.lossy);
        const QString lossy =
            changes.lossy.empty() ? QString() : ". " + tr("The report says what other programs will not see");
        return withSceneHint(message + lossy);
    };
    if (!catchUp(false) || !m_context.feedback.attempt(write)) {
        return false;
    }
    return changes.unwritable.isEmpty() ||
           offerOtherHome(tr("No MTL can define \"%1\", and the OBJ itself is never changed.")
                              .arg(changes.unwritable.join("\", \"")));
}

bool Saver::offerOtherHome(const QString& reason)
{
    Document& document = m_context.document;
    const std::optional<int> choice =
        askToChoose(m_context.dialogs.window(),
                    {{reason, tr("Export a new OBJ with an MTL of its own, or keep the edits in a scene?")}},
                    {tr("&Export OBJ…"), tr("&Save Scene…")});
    if (choice != 0) {
        return choice.has_value() && saveSceneAs();
    }
    const QString path = m_exporter.askAndExport("obj");
    if (path.isEmpty() || isScene(document)) {
        return !path.isEmpty();
    }
    return m_context.feedback.attempt([&] {
        Progress unwatched;
        document.moveTo(openFile(path, unwatched));
        return withSceneHint(tr("Exported %1, which is now the open file").arg(path));
    });
}

void Saver::showChanges()
{
    finishTyping();
    bool wanted = false;
    m_context.feedback.attempt([&] {
        wanted = showMtlChanges(m_context.dialogs.window(), planMtlChanges(m_context.document.file()));
        return QString();
    });
    if (wanted) {
        writeMtl();
    }
}

void Saver::savePreset()
{
    finishTyping();
    Document& document = m_context.document;
    const Material material = document.stage().materials.at(m_context.selection.material());
    const QString path = m_context.dialogs.askToSave(tr("Save Preset"), tr("Burnish presets"), "bmat", material.name);
    if (path.isEmpty()) {
        return;
    }
    m_context.feedback.attempt([&] {
        WritePlan plan = planPreset(path, material, *document.stage().model);
        plan.protect(document.file().sourceFiles());
        QString message = commitAndSay(plan, tr("Saved \"%1\" as the preset %2").arg(material.name, path));
        const bool hasNoOtherFile = kindOfFile(document.path()) == FileKind::Shape || path == document.path();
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
        const bool needsScene = savesOnlyMaterials(document) && !document.areMaterialsModified();
        const MessageText question =
            needsScene ? MessageText{{tr("Save the lights and panes as a scene?"),
                                      tr("%1 holds only materials, so otherwise they are lost.")
                                          .arg(isObjOrMtl(document.file()) ? tr("An MTL") : tr("A preset"))}}
                       : MessageText{{tr("Save the changes to %1?").arg(displayName(document.path())),
                                      tr("Otherwise they are lost.")}};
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
            reloadNow(document);
            m_mergedContent = document.file().content;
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

QString Saver::commitAndSay(const WritePlan& plan, const QString& message)
{
    QStringList parts{message};
    for (const ReportLine& warning : commit(plan)) {
        parts << warning.text.chopped(1);
    }
    return parts.join(". ");
}

QString Saver::withSceneHint(const QString& message) const
{
    const bool isAtRisk = !isScene(m_context.document) && m_context.document.isSceneModified();
    return isAtRisk ? tr("%1. Lights and panes need a scene: Ctrl+Shift+S").arg(message) : message;
}

} // namespace burnish
