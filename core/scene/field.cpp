#include "core/scene/field.h"

#include "core/base/text.h"

#include <algorithm>

namespace burnish {
namespace {

bool hasType(FieldKind kind, const Value& value)
{
    switch (kind) {
    case FieldKind::Toggle:
        return std::holds_alternative<bool>(value);
    case FieldKind::Number:
        return std::holds_alternative<double>(value);
    case FieldKind::Pair:
        return std::holds_alternative<glm::dvec2>(value);
    case FieldKind::Vector:
    case FieldKind::Rgb:
        return std::holds_alternative<glm::dvec3>(value);
    case FieldKind::Choice:
    case FieldKind::Text:
    case FieldKind::ImageFile:
        break;
    }
    return std::holds_alternative<QString>(value);
}

QString describeRange(const Range& range)
{
    if (range.max != Range{}.max) {
        return tr(" from %1 to %2").arg(formatNumber(range.min), formatNumber(range.max));
    }
    return range.min != Range{}.min ? tr(" of %1 or more").arg(formatNumber(range.min)) : QString();
}

QString describeType(const FieldInfo& field)
{
    switch (field.kind) {
    case FieldKind::Toggle:
        return tr("true or false");
    case FieldKind::Number:
        return tr("a number%1").arg(describeRange(field.legal));
    case FieldKind::Pair:
        return tr("two numbers%1").arg(describeRange(field.legal));
    case FieldKind::Vector:
        return tr("three numbers%1").arg(describeRange(field.legal));
    case FieldKind::Rgb:
        return tr("three numbers%1, one for grey, or \"#rrggbb\"").arg(describeRange(field.legal));
    case FieldKind::Text:
        return tr("text");
    case FieldKind::ImageFile:
        return tr("the path of an image");
    case FieldKind::Choice:
        break;
    }
    QStringList keys;
    for (const Choice& choice : field.choices) {
        keys << '"' + choice.key + '"';
    }
    return tr("one of %1").arg(keys.join(", "));
}

} // namespace

bool FieldInfo::accepts(const Value& value) const
{
    if (std::holds_alternative<std::monostate>(value)) {
        return nullable;
    }
    if (!hasType(kind, value)) {
        return false;
    }
    if (kind == FieldKind::Choice) {
        return choiceIndex(std::get<QString>(value)) >= 0;
    }
    // NaN and the infinities fail these comparisons too.
    return std::ranges::all_of(componentsOf(value), [this](double x) { return x >= legal.min && x <= legal.max; });
}

QString FieldInfo::allowed() const
{
    return nullable ? tr("%1, or null").arg(describeType(*this)) : describeType(*this);
}

int FieldInfo::choiceIndex(const QString& choiceKey) const
{
    const auto found = std::ranges::find(choices, choiceKey, &Choice::key);
    return found == choices.end() ? -1 : static_cast<int>(found - choices.begin());
}

std::vector<double> componentsOf(const Value& value)
{
    if (const auto* number = std::get_if<double>(&value)) {
        return {*number};
    }
    if (const auto* pair = std::get_if<glm::dvec2>(&value)) {
        return {pair->x, pair->y};
    }
    if (const auto* vector = std::get_if<glm::dvec3>(&value)) {
        return {vector->x, vector->y, vector->z};
    }
    return {};
}

Value fromComponents(const std::vector<double>& components)
{
    switch (components.size()) {
    case 1:
        return components[0];
    case 2:
        return glm::dvec2(components[0], components[1]);
    case 3:
        return glm::dvec3(components[0], components[1], components[2]);
    default:
        return {};
    }
}

} // namespace burnish
