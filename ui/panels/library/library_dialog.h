#pragma once

#include <QDialog>

namespace burnish {

class LibraryPanel;

/// The library at a size to browse in, with the user's first preset ready to be applied. It closes once one has been.
class LibraryDialog : public QDialog {
    Q_OBJECT

public:
    /// It owns `library`.
    LibraryDialog(LibraryPanel* library, QWidget& window);

Q_SIGNALS:
    /// The user would rather pick a preset's file, and the dialog has closed.
    void fileWanted();
};

} // namespace burnish
