#include "ui/shell/files/preset_dialog.h"

#include "core/base/text.h"
#include "ui/common/messages.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace burnish {

std::optional<PresetDestination> askWhereToSavePreset(QWidget* parent, const QString& name)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Save Preset"));
    auto* nameBox = new QLineEdit(name);
    nameBox->selectAll();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* mine = buttons->addButton(tr("Save to &My Presets"), QDialogButtonBox::AcceptRole);
    QPushButton* file = buttons->addButton(tr("Save as &File…"), QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Name"), nameBox);
    form->addRow(buttons);
    mine->setDefault(true);

    bool isMyPresets = false;
    QObject::connect(buttons, &QDialogButtonBox::clicked, &dialog,
                     [&](const QAbstractButton* button) { isMyPresets = button == mine; });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(nameBox, &QLineEdit::textChanged, &dialog, [&](const QString& text) {
        mine->setDisabled(text.trimmed().isEmpty());
        file->setDisabled(text.trimmed().isEmpty());
    });
    dialog.resize(widthForTitle(dialog), dialog.sizeHint().height());
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return PresetDestination{nameBox->text().trimmed(), isMyPresets};
}

} // namespace burnish
