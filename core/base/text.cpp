#include "core/base/text.h"

#include "core/base/translation.h"

#include <QStringList>

#include <array>
#include <charconv>

namespace burnish {
namespace {

template <class Number>
QString shortestText(Number number)
{
    std::array<char, 32> buffer{};
    const char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr;
    return QString::fromLatin1(buffer.data(), end - buffer.data());
}

} // namespace

QString tr(const char* text)
{
    const QString translated = translationOf(text);
    return translated.isEmpty() ? QString::fromUtf8(text) : translated;
}

QString formatNumber(double number)
{
    return shortestText(number == 0 ? 0.0 : number); // No "-0".
}

double widen(float number)
{
    return shortestText(number).toDouble();
}

double roundToDigits(double number, int significantDigits)
{
    return QString::number(number, 'g', significantDigits).toDouble();
}

QString asClause(const QString& error)
{
    return error.endsWith('.') ? error.chopped(1) : error;
}

QString printable(const QString& text)
{
    QString result;
    for (const QChar character : text) {
        if (character.category() == QChar::Other_Control) {
            result += "\\x" + QString::number(character.unicode(), 16).rightJustified(2, '0');
        } else {
            result += character;
        }
    }
    return result;
}

QString quotedList(const QStringList& names, qsizetype most)
{
    const QString listed = '"' + names.mid(0, most).join("\", \"") + '"';
    return names.size() > most ? tr("%1 and %2 more").arg(listed, QString::number(names.size() - most)) : listed;
}

} // namespace burnish
