#pragma once

#include <QStringList>

#include <optional>

class QWidget;

// Modal messages. Their text is always plain.
namespace burnish {

void showFailure(QWidget* parent, const QString& message);

/// Each of `paragraphs` and `items` starts a new line. Only the first few items are shown.
struct MessageText {
    QStringList paragraphs;
    QStringList items;
};

void showNotes(QWidget* parent, const MessageText& text);

/// Returns the index of the choice that was clicked, or null for `refusal` and for Esc. The first is the default.
std::optional<int> askToChoose(QWidget* parent, const MessageText& text, const QStringList& choices,
                               const QString& refusal = {});

/// A question with two answers, and a box by which the user has the answer stored in `setting`. While that is set, it
/// is returned without asking.
bool askUnlessRemembered(QWidget* parent, const MessageText& text, const QString& yes, const QString& no,
                         const QString& setting);

bool askToReplace(QWidget* parent, const QString& path);

/// Empty if the user cancels.
QString askForName(QWidget* parent, const QString& title, const QString& suggestion);

/// Leaves room for the whole title, in bold, between the buttons of a title bar.
int widthForTitle(const QWidget& dialog);

} // namespace burnish
