#include "core/scene/value_text.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <cmath>

namespace burnish {
namespace {

std::optional<std::vector<double>> parseSplit(const QString& text, const QRegularExpression& separator)
{
    std::vector<double> numbers;
    for (const QString& word : text.split(separator, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(word);
        if (!number) {
            return std::nullopt;
        }
        numbers.push_back(*number);
    }
    return numbers;
}

/// Commas part the numbers. Where that does not give `count` of them, they are tried as decimal commas.
std::optional<Value> parseNumbers(QString text, std::size_t count)
{
    static const QRegularExpression brackets(R"(^\s*[\[(]|[\])]\s*$)");
    static const QRegularExpression commasOrSpaces(R"([\s,;]+)");
    static const QRegularExpression spaces(R"(,?[\s;]+)");
    text.remove(brackets);
    for (const QRegularExpression* separator : {&commasOrSpaces, &spaces}) {
        if (const auto numbers = parseSplit(text, *separator); numbers && numbers->size() == count) {
            return fromComponents(*numbers);
        }
    }
    return std::nullopt;
}

std::optional<Value> parseToggle(const QString& text)
{
    if (QStringList{"true", "on", "yes", "1"}.contains(text, Qt::CaseInsensitive)) {
        return true;
    }
    if (QStringList{"false", "off", "no", "0"}.contains(text, Qt::CaseInsensitive)) {
        return false;
    }
    return std::nullopt;
}

std::optional<Value> parseKind(FieldKind kind, const QString& text)
{
    switch (kind) {
    case FieldKind::Toggle:
        return parseToggle(text.trimmed());
    case FieldKind::Number:
        return parseNumber(text);
    case FieldKind::Pair:
        return parseNumbers(text, 2);
    case FieldKind::Vector:
        return parseNumbers(text, 3);
    case FieldKind::Rgb:
        return parseColor(text);
    case FieldKind::Choice:
        return text.trimmed().toLower();
    case FieldKind::Text:
    case FieldKind::ImageFile:
        break;
    }
    return text;
}

} // namespace

std::optional<double> parseNumber(const QString& text)
{
    bool valid = false;
    const double number = QString(text).replace(',', '.').replace(u'−', '-').toDouble(&valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<Color> parseHexColor(const QString& text)
{
    static const QRegularExpression hex("^#([[:xdigit:]]{3}){1,2}$");
    const QString code = text.trimmed();
    if (!hex.match(code).hasMatch()) {
        return std::nullopt;
    }
    const qsizetype digits = code.size() / 3;
    Color color{0};
    for (int channel = 0; channel < 3; ++channel) {
        color[channel] = code.mid(1 + channel * digits, digits).toInt(nullptr, 16) / (digits == 1 ? 15.0 : 255.0);
    }
    return color;
}

std::optional<Color> parseColor(const QString& text)
{
    const QString trimmed = text.trimmed();
    const bool mayLackItsHash = trimmed.size() == 6;
    if (const auto color = parseHexColor(mayLackItsHash ? '#' + trimmed : trimmed)) {
        constexpr double steps = 1e6; // Six decimals keep the level, and are as many as exporters write.
        return glm::round(*color * steps) / steps;
    }
    if (const auto channels = parseNumbers(trimmed, 3)) {
        return std::get<Color>(*channels);
    }
    if (const auto grey = parseNumber(trimmed)) {
        return Color(*grey);
    }
    return std::nullopt;
}

std::optional<Value> parseValue(const FieldInfo& field, const QString& text)
{
    std::optional<Value> value = parseKind(field.kind, text);
    return value && field.accepts(*value) ? value : std::nullopt;
}

QString formatValue(const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value)) {
        return *text;
    }
    if (const auto* toggle = std::get_if<bool>(&value)) {
        return *toggle ? "true" : "false";
    }
    QStringList numbers;
    for (const double component : componentsOf(value)) {
        numbers << formatNumber(component);
    }
    return numbers.isEmpty() ? "null" : numbers.join(", ");
}

} // namespace burnish
