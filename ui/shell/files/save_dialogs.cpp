#include "ui/shell/files/save_dialogs.h"

#include "core/base/text.h"
#include "ui/common/messages.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace burnish {
namespace {

void listChanges(QPlainTextEdit& view, const SavePlan& changes, const QString& materialFile)
{
    const QColor plain = view.palette().color(QPalette::Text);
    const QColor faint = view.palette().color(QPalette::PlaceholderText);
    const bool isDark = plain.lightnessF() > 0.5;
    const QColor added(isDark ? 0x8fd18a : 0x1a7f37);
    const QColor removed(isDark ? 0xf09a8f : 0xc0281c);
    QTextCursor cursor(view.document());
    cursor.beginEditBlock();
    const auto write = [&](QString text, const QColor& color) {
        QTextCharFormat format;
        format.setForeground(color);
        cursor.insertText(printable(text.replace('\t', "    ")) + '\n', format);
    };
    for (const FileChange& file : changes.files) {
        write(file.path, plain);
        std::optional<QString> material;
        for (const ChangedLine& line : file.lines) {
            if (std::exchange(material, line.material) != line.material) {
                write({}, faint);
                write(line.material, faint);
            }
            write(QString::number(line.number).rightJustified(5) + (line.isAdded ? " + " : " − ") + line.text,
                  line.isAdded ? added : removed);
        }
        if (const std::size_t unlisted = file.addedLines + file.removedLines - file.lines.size(); unlisted > 0) {
            write(tr("Further lines: %1").arg(formatCount(unlisted)), faint);
        }
        write({}, plain);
    }
    if (changes.files.empty()) {
        write(tr("No line of the %1 has to change.").arg(materialFile), plain);
    }
    for (const QString& name : changes.copiedImages) {
        write(tr("%1 is written beside the %2.").arg(name, materialFile), plain);
    }
    for (const ReportLine& line : changes.sharing) {
        write(line.place.file + ": " + line.text, plain);
    }
    for (const ReportLine& line : changes.lossy) {
        write(line.material + ": " + line.text, plain);
    }
    for (const ReportLine& line : changes.unwritable) {
        write(tr("%1: %2 Saving asks where its edits should go.").arg(line.material, line.text), plain);
    }
    cursor.endEditBlock();
    view.moveCursor(QTextCursor::Start);
}

} // namespace

bool askToWriteChanges(QWidget* parent, const SavePlan& changes, const QString& materialFile)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Changes to the Model's Files"));
    auto* view = new QPlainTextEdit;
    view->setAccessibleName(dialog.windowTitle());
    view->setReadOnly(true);
    view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    listChanges(*view, changes, materialFile);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(tr("&Write"), QDialogButtonBox::AcceptRole)->setEnabled(!changes.files.empty());
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(view);
    column->addWidget(buttons);
    dialog.resize(QSize(48, 26) * dialog.fontMetrics().height());
    return dialog.exec() == QDialog::Accepted;
}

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
