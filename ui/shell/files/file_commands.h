#pragma once

#include "core/document/journal.h"
#include "ui/shell/files/reloader.h"
#include "ui/shell/files/saver.h"
#include "ui/shell/files/shader_commands.h"

namespace burnish {

/// Brings files into the document, and holds the parts that save, export, watch and journal it.
/// A failure leaves the document as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, const Selection& selection, Viewport& viewport, QWidget& window);

    Feedback& feedback() { return m_feedback; }
    LongWork& loader() { return m_loader; }
    Exporter& exporter() { return m_exporter; }
    Saver& saver() { return m_saver; }
    Reloader& reloader() { return m_reloader; }
    ShaderCommands& shaders() { return m_shaders; }

    void startAnew();
    void askAndOpen();

    /// `adjust` may change the scene before it is shown. Any file but a scene is shown in the panes of the last.
    void open(const QString& path, const std::function<void(Stage&)>& adjust = {},
              std::optional<Importer> importer = {});

    /// Opens the file again through Assimp, or through Burnish's own reader if Assimp has been asked for.
    void reopenWithOtherImporter();

    /// Asks about each piece of work that a crash has left, until one is taken. Returns whether one was.
    bool offerRecovery();

    /// Returns whether the window may close.
    bool close();

    void askAndLoadPreset();
    void loadPreset(const QString& path);
    void locateImage(const QString& missing);
    void locateModel();

Q_SIGNALS:
    /// The user wants to pick a preset from the library.
    void libraryWanted();

private:
    void announceOpened();
    void recover(const UnsavedWork& work, const std::shared_ptr<RecoveryEntry>& entry);

    Document& m_document;
    const Selection& m_selection;
    FileDialogs m_dialogs;
    Feedback m_feedback;
    FileContext m_context{m_document, m_selection, m_dialogs, m_feedback};
    Exporter m_exporter;
    Reloader m_reloader{m_context};
    Saver m_saver{m_context, m_exporter, m_reloader};
    ShaderCommands m_shaders{m_context};
    Journal m_journal{m_document};
    LongWork m_loader;
};

} // namespace burnish
