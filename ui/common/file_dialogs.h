#pragma once

#include <QString>

class QWidget;

namespace burnish {

/// Asks for paths, starting where the user last was, also before a restart. An empty result means that they cancelled.
class FileDialogs {
public:
    explicit FileDialogs(QWidget& window) : m_window(window) {}

    QWidget* window() const { return &m_window; }

    /// Makes the folder of `path` the place to start, unless it is a built-in shape.
    static void startBeside(const QString& path);

    QString askToOpen(const QString& title, const QString& filter);

    /// `extension` is added where the name has another, before the user is asked about replacing a file.
    QString askToSave(const QString& title, const QString& kind, const QString& extension,
                      const QString& suggestedName);

private:
    QWidget& m_window;
};

/// Opens it in the file manager, after making it if need be.
void showFolder(const QString& folder);

/// A document's name for people: its file's, or "Untitled" for a shape.
QString displayName(const QString& path);

/// What to suggest for a file that is made from the document at `path`.
QString baseNameOf(const QString& path);

} // namespace burnish
