#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace burnish {

/// The manual, which is built into the program, with a list of its pages.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

private:
    /// `link` is relative to the manual's folder.
    void follow(const QUrl& link);

    QListWidget* m_pages;
    QTextBrowser* m_text;
};

} // namespace burnish
