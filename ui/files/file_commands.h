#pragma once

#include "ui/files/background_loader.h"
#include "ui/files/file_dialogs.h"
#include "ui/outline/selection.h"

namespace burnish {

class Viewport;

/// What the File menu does. A failure leaves the document as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, const Selection& selection, Viewport& viewport, QWidget& window);

    BackgroundLoader& loader() { return m_loader; }

    void askAndOpen();

    /// `adjust` may change the scene before it is shown. Any file but a scene is shown in the panes of the last.
    void open(const QString& path, const std::function<void(Scene&)>& adjust = {});

    /// Returns whether the document may go: it is saved, or the user has given it up.
    bool resolveUnsaved();

    // These return whether the file was written.
    bool save();
    bool saveSceneAs();

    void savePreset();
    void askAndLoadPreset();
    void loadPreset(const QString& path);
    void exportImage();
    void locateImage(const QString& missing);

Q_SIGNALS:
    /// What was done, for the status bar.
    void done(const QString& message);
    void failed(const QString& message);

private:
    /// Runs `work`, and reports the message that it returns or the Error that it throws.
    bool attempt(const std::function<QString()>& work);
    bool saveScene(const QString& path);
    void adoptWhenIdle(const std::shared_ptr<OpenedFile>& opened, const std::function<void(Scene&)>& adjust);

    Document& m_document;
    const Selection& m_selection;
    Viewport& m_viewport;
    FileDialogs m_dialogs;
    BackgroundLoader m_loader;
};

/// The document's name for people: its file's, or its shape's.
QString displayName(const Document& document);

} // namespace burnish
