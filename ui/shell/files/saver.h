#pragma once

#include "core/document/saving.h"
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

    // The three functions return whether the save went through.
    bool save(); ///< For a model, the materials go into its files, and all else into the scene beside it.
    bool saveSceneAs();
    bool saveToModel(); ///< The materials alone, also if a scene is open.

    void showChanges();
    void savePreset();

    /// Returns whether the document may go: it is saved, or the user has given it up.
    bool resolveUnsaved();

    /// Whether `save` writes the scene beside a model without asking.
    static bool alwaysSavesSceneBeside();
    static void setAlwaysSavesSceneBeside(bool always);

Q_SIGNALS:
    void addedPreset(const QString& file);

    /// The files are the document's, and the document knows what they hold.
    void wrote(const QStringList& files);

private:
    bool saveOpenFile();
    bool needsSceneBeside() const;
    bool writeSceneBeside();
    bool saveInPlace(SaveTarget target, const SaveOptions& options = {});

    /// For edits that the models' files cannot hold. With `definable`, saving that target with new definitions is
    /// offered too.
    bool offerExportOrScene(MessageText question, std::optional<SaveTarget> definable = {});

    /// The export becomes the open file, unless that is a scene.
    bool exportAndOpen(const Format& format);

    /// Has the save sequence show its progress and ask its questions in the window.
    SaveHooks hooks() const;

    /// Does `work` with a copy of the open file, while the document stays as it is.
    void runModal(const QString& label, const std::function<void(OpenedFile&, const Progress&)>& work) const;

    FileContext m_context;
    Exporter& m_exporter;
    const Reloader& m_reloader;
    QString m_lastSummary; ///< What the step before the scene beside the model has written.
};

} // namespace burnish
