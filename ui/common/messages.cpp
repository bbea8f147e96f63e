#include "ui/common/messages.h"

#include "core/base/text.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QCheckBox>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace burnish {
namespace {

/// The informative text has no setting for its format, so all goes into the main one.
void setPlain(QMessageBox& box, const char* icon, const MessageText& text)
{
    constexpr qsizetype mostItems = 10;
    constexpr qsizetype longestItem = 300;
    QStringList paragraphs;
    std::ranges::transform(text.paragraphs, std::back_inserter(paragraphs), printable);
    QStringList items;
    for (const QString& item : text.items.mid(0, mostItems)) {
        items << "• " + printable(item.left(longestItem));
    }
    if (text.items.size() > mostItems) {
        items << tr("…and %1 more.").arg(text.items.size() - mostItems);
    }
    if (!items.isEmpty()) {
        paragraphs << items.join('\n');
    }
    box.setWindowTitle(QApplication::applicationDisplayName());
    box.setIconPixmap(namedIcon(icon).pixmap(32));
    box.setTextFormat(Qt::PlainText);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.setText(paragraphs.join("\n\n"));
}

} // namespace

void showFailure(QWidget* parent, const QString& message)
{
    QMessageBox box(parent);
    setPlain(box, "warning", {{message}});
    box.exec();
}

void showNotes(QWidget* parent, const MessageText& text)
{
    QMessageBox box(parent);
    setPlain(box, "note", text);
    box.exec();
}

std::optional<int> askToChoose(QWidget* parent, const MessageText& text, const QStringList& choices,
                               const QString& refusal)
{
    QMessageBox box(parent);
    setPlain(box, "note", text);
    QList<QAbstractButton*> buttons;
    for (const QString& choice : choices) {
        buttons << box.addButton(choice, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
    }
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(box.addButton(refusal.isEmpty() ? tr("Cancel") : refusal, QMessageBox::RejectRole));
    box.exec();
    const auto index = static_cast<int>(buttons.indexOf(box.clickedButton()));
    return index < 0 ? std::nullopt : std::optional(index);
}

bool askUnlessRemembered(QWidget* parent, const MessageText& text, const QString& yes, const QString& no,
                         const QString& setting)
{
    if (const QVariant remembered = QSettings().value(setting); remembered.isValid()) {
        return remembered.toBool();
    }
    QMessageBox box(parent);
    setPlain(box, "note", text);
    box.setCheckBox(new QCheckBox(tr("&Remember my answer")));
    box.setDefaultButton(box.addButton(yes, QMessageBox::AcceptRole));
    box.setEscapeButton(box.addButton(no, QMessageBox::RejectRole));
    box.exec();
    const bool answer = box.clickedButton() == box.defaultButton();
    if (box.checkBox()->isChecked()) {
        QSettings().setValue(setting, answer);
    }
    return answer;
}

bool askToReplace(QWidget* parent, const QString& path)
{
    return askToChoose(parent, {{tr("%1 exists already. Replace it?").arg(path)}}, {tr("&Replace")}).has_value();
}

QString askForName(QWidget* parent, const QString& title, const QString& suggestion)
{
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(tr("&Name:"));
    dialog.setTextValue(suggestion);
    dialog.resize(widthForTitle(dialog), dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? dialog.textValue().trimmed() : QString();
}

int widthForTitle(const QWidget& dialog)
{
    const QFontMetrics metrics = dialog.fontMetrics();
    const int title = metrics.horizontalAdvance(dialog.windowTitle() + " — " + QApplication::applicationDisplayName());
    return std::max(dialog.sizeHint().width(), title * 5 / 4 + 12 * metrics.height());
}

} // namespace burnish
