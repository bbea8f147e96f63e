#include "ui/panels/library/library_dialog.h"

#include "ui/panels/library/library_panel.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace burnish {

LibraryDialog::LibraryDialog(LibraryPanel* library, QWidget& window) : QDialog(&window)
{
    setWindowTitle(tr("Load Preset"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(tr("&Apply"), QDialogButtonBox::AcceptRole)->setDefault(true);
    const QPushButton* fromFile = buttons->addButton(tr("From a &File…"), QDialogButtonBox::ResetRole);
    auto* column = new QVBoxLayout(this);
    column->addWidget(library, 1);
    column->addWidget(buttons);
    resize((QSize(52, 34) * fontMetrics().height()).boundedTo(window.size() * 0.9));
    library->focusFirstPreset();

    connect(buttons, &QDialogButtonBox::accepted, library, &LibraryPanel::applyCurrent);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(library, &LibraryPanel::applied, this, &QDialog::accept);
    connect(fromFile, &QPushButton::clicked, this, [this] {
        reject();
        Q_EMIT fileWanted();
    });
}

} // namespace burnish
