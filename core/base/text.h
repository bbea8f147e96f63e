#pragma once

#include <QHash>
#include <QStringList>

namespace burnish {

/// Translates text outside a QObject.
QString tr(const char* text);

/// The shortest text that reads back as exactly `number`, whatever the locale.
QString formatNumber(double number);

/// The double that a person would write for `number`: 0.2f gives 0.2, not 0.200000003.
double widen(float number);

double roundToDigits(double number, int significantDigits);

/// `text` on one line, with control characters spelled out so that a terminal or label does not act on them.
QString printable(const QString& text);

/// The first `most` of `names` in quotes, and how many more there are.
QString quotedList(const QStringList& names, qsizetype most = 5);

/// A system's text for an error, without the full stop that Windows gives it.
QString asClause(const QString& error);

} // namespace burnish
