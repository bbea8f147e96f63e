#pragma once

#include "ui/common/messages.h"
#include "ui/shell/files/exporter.h"
#include "ui/shell/files/reloader.h"

namespace burnish {

/// Puts the document's edits into files. After a failure they are still in the window, and the old file is whole.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(const FileContext& context, Exporter& exporter, const Reloader& reloader)
        : m_context(context), m_exporter(exporter), m_reloader(reloader)
    {
    }

    // These return whether they went through.
    bool save();
    bool saveSceneAs();
    bool saveToModel(); ///< The materials alone, also if a scene is open.

    void showChanges();
    void savePreset();

    /// Returns whether the document may go: it is saved, or the user has given it up.
    bool resolveUnsaved();

Q_SIGNALS:
    void addedPreset(const QString& file);

    /// These are files of the document, and it knows what they hold.
    void wrote(const QStringList& files);

private:
    /// `format` is that of the open file, or of its model.
    bool saveInPlace(const Format& format, SaveOptions options = {});

    /// Brings the document in line with the files that `plan` has just written.
    void takeInSave(const Format& format, const SavePlan& plan);

    /// For edits that the model's files cannot hold. `definer` is a format that could if it may add definitions.
    bool offerExportOrScene(MessageText question, const Format* definer = nullptr);

    /// The export becomes the open file, unless that is a scene.
    bool exportAndOpen(const Format& format);

    /// Takes in what others have changed, and asks about conflicts. Returns whether the save is to go on.
    bool catchUp(bool replacesOwnFile);

    /// Does `work` with a copy of the open file, while the document stays as it is.
    void runModal(const QString& label, const std::function<void(OpenedFile&, const Progress&)>& work) const;

    /// `message`, and a hint if more than the materials is unsaved.
    QString withSceneHint(const QString& message) const;

    FileContext m_context;
    Exporter& m_exporter;
    const Reloader& m_reloader;
    std::optional<QByteArray> m_mergedContent; ///< The open file as `catchUp` read it. Null if it is to be replaced.
};

} // namespace burnish
