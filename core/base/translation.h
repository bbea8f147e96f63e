#pragma once

#include <QTranslator>

#include <memory>

namespace burnish {

// Burnish's texts are looked up by their wording alone, since most of them stand outside any QObject. Set the
// translation before any text is used or any thread is started: the field tables keep what they are given first.

/// Takes burnish_LANGUAGE.qm from the folder burnish/translations among the user's data or the system's.
void loadTranslation(const QLocale& locale);
void setTranslation(std::unique_ptr<QTranslator> translator);

/// Null if there is none.
QString translationOf(const char* text);

/// Gives the application Qt's own translation for `locale`, and has QObject::tr follow Burnish's.
void installTranslators(const QLocale& locale);

} // namespace burnish
