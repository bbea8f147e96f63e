#include "ui/messages.h"

#include "core/base/text.h"
#include "ui/look.h"

#include <QApplication>
#include <QMessageBox>

namespace burnish {
namespace {

int showPlain(QWidget* parent, QMessageBox::Icon icon, const QString& text, QMessageBox::StandardButtons buttons)
{
    // The informative text has no setting for its format, so all goes into the main one.
    QMessageBox box(icon, QApplication::applicationDisplayName(), text, buttons, parent);
    box.setIconPixmap(namedIcon(icon == QMessageBox::Question ? "note" : "warning").pixmap(32));
    box.setTextFormat(Qt::PlainText);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    return box.exec();
}

} // namespace

void showFailure(QWidget* parent, const QString& message)
{
    showPlain(parent, QMessageBox::Warning, printable(message), QMessageBox::Ok);
}

UnsavedChoice askAboutUnsaved(QWidget* parent, const QString& question, const QString& detail)
{
    const int answer = showPlain(parent, QMessageBox::Question, printable(question) + "\n\n" + printable(detail),
                                 QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Save) {
        return UnsavedChoice::Save;
    }
    return answer == QMessageBox::Discard ? UnsavedChoice::Discard : UnsavedChoice::Cancel;
}

bool askToReplace(QWidget* parent, const QString& path)
{
    return showPlain(parent, QMessageBox::Warning, tr("%1 exists already. Replace it?").arg(printable(path)),
                     QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
}

void showAbout(QWidget* parent)
{
    QMessageBox::about(parent, tr("About"),
                       tr("<h3>Burnish %1</h3><p>An editor for Phong and Blinn-Phong materials.</p>"
                          "<p>Free software under the MIT licence.</p>")
                           .arg(QApplication::applicationVersion()));
}

void showControls(QWidget* parent)
{
    const std::vector<std::pair<QString, QString>> controls{
        {tr("Left drag"), tr("Orbit")},
        {tr("Middle drag, or Shift + left drag"), tr("Pan")},
        {tr("Wheel"), tr("Zoom")},
        {"F", tr("Frame the model")},
        {tr("Drop a file on the window"), tr("Open it, or apply a preset")},
        {tr("Drop an image on a map"), tr("Use it as that map")},
        {"F2", tr("Rename the selected light")},
        {"Esc", tr("Cancel a load, or a colour being picked")},
    };
    QString table = "<table cellpadding=4>";
    for (const auto& [gesture, effect] : controls) {
        table += "<tr><td nowrap><b>" + gesture + "</b></td><td nowrap>" + effect + "</td></tr>";
    }
    QMessageBox(QMessageBox::NoIcon, tr("Mouse and Keys"), table + "</table>", QMessageBox::Ok, parent).exec();
}

} // namespace burnish
